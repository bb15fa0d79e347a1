// The workbook libraries either unzip without a limit or build a dense array from the farthest cell's address,
// so a few hundred bytes can exhaust memory. Hence a streaming unzip and an XML tokenizer instead.
import { LinsetsError } from "../engine/engine";
import type { Sheet } from "./cells";
import { sheetsOfContent } from "./ods";
import { cellsOf, numberFormats, sharedStrings, type Workbook } from "./sheet";
import { type InputFile, mostBytes, type Source } from "./source";
import { TooLarge, xmlParts } from "./unzip";
import { walk } from "./xml";

type Parts = Map<string, Uint8Array>;

/** A preview and each change of options read the same bytes again. */
const unpacked = new WeakMap<Uint8Array, Sheet[]>();

/** The worksheets of an .xlsx or .ods file, in their order. */
export function sheetsOf({ name, bytes }: InputFile): Source[] {
  const sheets = unpacked.get(bytes) ?? unpackOrRefuse(name, bytes);
  unpacked.set(bytes, sheets);
  return sheets.map((sheet) => ({ name, ...sheet }));
}

function unpackOrRefuse(name: string, bytes: Uint8Array): Sheet[] {
  let fault =
    "This archive is not an .xlsx workbook, nor an .ods one. Unpack it, or save the sheet as .xlsx or CSV.";
  try {
    const parts = xmlParts(bytes);
    const sheets = parts.has("content.xml") ? sheetsOfContent(parts.get("content.xml")) : unpack(parts);
    if (sheets.length > 0) return sheets;
  } catch (error) {
    fault =
      error instanceof TooLarge
        ? `The workbook unpacks to more than ${mostBytes / 1e6} MB. Delete stray cells, or save the sheet as CSV.`
        : `The workbook is damaged (${(error as Error).message}). Open it and save it again, or save it as CSV.`;
  }
  throw new LinsetsError("input", `${name}: ${fault}`);
}

function unpack(parts: Parts): Sheet[] {
  const main = relations(parts, "").find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  const related = relations(parts, main);
  const byId = new Map(related.map((relation) => [relation.id, relation]));
  const partOf = (type: string): Uint8Array | undefined =>
    parts.get(related.find((to) => to.type === type)?.path ?? "");
  const workbook: Workbook = {
    strings: sharedStrings(partOf("sharedStrings")),
    formats: numberFormats(partOf("styles")),
    mac: false,
    written: 0,
  };
  const sheets: Sheet[] = [];
  walk(parts.get(main), {
    open(tag, attribute) {
      if (tag === "workbookPr") workbook.mac ||= ["1", "true"].includes(attribute("date1904") ?? "");
      const target = tag === "sheet" ? byId.get(attribute("id")) : undefined;
      if (target?.type !== "worksheet") return;
      const sheet = attribute("name") ?? "";
      if (!parts.has(target.path)) throw new Error(`the sheet "${sheet}" is missing`);
      const cells = cellsOf(parts.get(target.path), workbook);
      parts.delete(target.path);
      sheets.push(cells.finish(sheet, (attribute("state") ?? "visible") !== "visible"));
    },
  });
  return sheets;
}

/** The parts that the part at `path` refers to. */
function relations(parts: Parts, path: string): { id?: string; type?: string; path: string }[] {
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const found: ReturnType<typeof relations> = [];
  walk(parts.get(`${folder}_rels/${path.slice(folder.length)}.rels`), {
    open(tag, attribute) {
      if (tag !== "Relationship") return;
      const target = new URL(attribute("Target") ?? "", `file:///${folder}`).pathname.slice(1).toLowerCase();
      found.push({ id: attribute("Id"), type: attribute("Type")?.split("/").at(-1), path: target });
    },
  });
  return found;
}
