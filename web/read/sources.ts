import { checkSize, type InputFile, type Source } from "./source";

const zipSignature = [0x50, 0x4b, 0x03, 0x04];

/** The files, with each workbook replaced by its sheets. The code for workbooks loads on first use. */
export async function sourcesOf(files: InputFile[]): Promise<Source[]> {
  const sources: Source[] = [];
  let total = 0;
  for (const { name, bytes } of files) {
    checkSize(name, total + bytes.length);
    const zipped = zipSignature.every((byte, at) => bytes[at] === byte);
    const parts = zipped ? (await import("./workbook")).sheetsOf({ name, bytes }) : [{ name, bytes }];
    for (const part of parts) {
      total += part.bytes.length;
      checkSize(name, total);
      sources.push(part);
    }
  }
  return sources;
}
