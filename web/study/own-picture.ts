import { LinsetsError } from "../engine/engine";

/** How each kind of picture begins, read as Latin-1. A browser shows an SVG only if it names its namespace. */
const signatures = {
  png: /^.PNG\r\n/s,
  jpg: /^\xff\xd8\xff/,
  gif: /^GIF8[79]a/,
  webp: /^RIFF.{4}WEBP/s,
  svg: /^[^<]{0,20}<.*http:\/\/www\.w3\.org\/2000\/svg/s,
};

/** The kind of a researcher's picture, by its content, and a hash (FNV-1a) that goes into the study's id. */
export function digestOf(file: string, bytes: Uint8Array): { extension: string; hash: number } {
  const start = String.fromCharCode(...bytes.subarray(0, 8192));
  const [extension] = Object.entries(signatures).find(([, signature]) => signature.test(start)) ?? [];
  if (!extension) {
    throw new LinsetsError(
      "input",
      `${file} is not a picture that browsers show. Use SVG, PNG, JPEG, GIF or WebP.`,
    );
  }
  return {
    extension,
    hash: bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193) >>> 0, 0x811c9dc5),
  };
}
