// Writes one set system in every shape and every form, sharing no code with the readers.
import { strToU8, zipSync } from "fflate";

const union = (sets) => [...new Set(Object.values(sets).flat())];
const pairsOf = (sets) =>
  Object.entries(sets).flatMap(([set, list]) => list.map((element) => [set, element]));
const holders = (sets, element) => Object.keys(sets).filter((set) => sets[set].includes(element));
const matrix = (corner, yes, no) => (sets) => [
  [corner, ...Object.keys(sets)],
  ...union(sets).map((element) => [
    element,
    ...Object.values(sets).map((list) => (list.includes(element) ? yes : no)),
  ]),
];

/** Each gives rows of cells. */
export const shapes = {
  "0/1 matrix": matrix("id", "1", "0"),
  "matrix of ticks": matrix("Wer", "x", ""),
  "matrix of truth words": matrix("", "TRUE", "FALSE"),
  columns: (sets) => [
    Object.keys(sets),
    ...Array.from({ length: Math.max(...Object.values(sets).map((list) => list.length)) }, (_, row) =>
      Object.values(sets).map((list) => list[row] ?? ""),
    ),
  ],
  pairs: (sets) => [["set", "element"], ...pairsOf(sets)],
  "reversed pairs": (sets) => [["person", "club"], ...pairsOf(sets).map((pair) => pair.reverse())],
  "bare pairs": pairsOf,
  "authors in a cell": (sets) => [
    ["paper", "authors"],
    ...Object.entries(sets).map(([set, list]) => [set, list.join("; ")]),
  ],
  "genres in a cell": (sets) => [
    ["title", "genres"],
    ...union(sets).map((element) => [element, holders(sets, element).join("|")]),
  ],
  lines: (sets) => Object.entries(sets).map(([set, list]) => [set, ...list]),
  gmt: (sets) => Object.entries(sets).map(([set, list]) => [set, "na", ...list]),
};

const escaped = (text) => text.replace(/[&<]|[^\0-\x7f]/gu, (c) => `&#${c.codePointAt(0)};`);

/** An .xlsx file from the XML within each sheet's sheetData, or within the whole sheet. */
export function workbookOfXml(sheets, parts = {}) {
  const names = Object.keys(sheets);
  const relation = (id, type, target) => `<Relationship Id="${id}" Type="urn:x/${type}" Target="${target}"/>`;
  const files = {
    "_rels/.rels": `<Relationships>${relation("w", "officeDocument", "xl/workbook.xml")}</Relationships>`,
    "xl/workbook.xml": `<workbook><sheets>${names.map((name, at) => `<sheet name="${escaped(name)}" r:id="s${at}"${name === "Hidden" ? ' state="hidden"' : ""}/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${relation("t", "sharedStrings", "strings.xml")}${relation("f", "styles", "/xl/styles.xml")}${names.map((_, at) => relation(`s${at}`, "worksheet", `sheets/${at}.xml`)).join("")}</Relationships>`,
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/sheets/${at}.xml`,
        sheets[name].includes("<sheetData>")
          ? `<worksheet>${sheets[name]}</worksheet>`
          : `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`,
      ]),
    ),
    ...parts,
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])));
}

/** An .xlsx file from each sheet's rows of cells. */
export function workbook(sheets) {
  const cell = (text) => `<c t="inlineStr"><is><t>${escaped(text)}</t></is></c>`;
  const xml = (rows) => rows.map((row) => `<row>${row.map(cell).join("")}</row>`).join("");
  return workbookOfXml(Object.fromEntries(Object.entries(sheets).map(([name, rows]) => [name, xml(rows)])));
}

export const forms = {
  delimiter: [",", ";", "\t", "|", "xlsx"],
  lineEnd: ["\n", "\r\n", "\r"],
  encoding: ["utf-8", "utf-8 with a mark", "utf-16le", "utf-16be", "windows-1252", "decomposed"],
  above: ["nothing", "sep=", "title", "title and gap", "comments", "gap"],
  spacing: ["none", "around cells", "empty rows", "empty columns", "quotes"],
};

export function save(rows, { delimiter, lineEnd, encoding, above, spacing }) {
  const title = {
    title: [["Survey of 2024"]],
    "title and gap": [["Survey of 2024"], []],
    comments: [["# made up"], ["# by a test"]],
    gap: [[], []],
  };
  let table = [...(title[above] ?? []), ...rows];
  if (spacing === "empty rows") table = [...table.slice(0, -2), [], ...table.slice(-2), ["", ""], []];
  if (spacing === "empty columns") {
    const width = Math.max(...rows.map((row) => row.length)) + 2;
    table = table.map((row) => Array.from({ length: width }, (_, at) => row[at] ?? ""));
  }
  if (delimiter === "xlsx") return workbook({ Sheet1: table });
  const cell = (text) => {
    const quoted =
      spacing === "quotes" || text.includes(delimiter) || text.includes('"')
        ? `"${text.replaceAll('"', '""')}"`
        : text;
    return spacing === "around cells" ? ` ${quoted}  ` : quoted;
  };
  const lines = table.map((row) => row.map(cell).join(delimiter));
  const text = [...(above === "sep=" ? [`sep=${delimiter}`] : []), ...lines].join(lineEnd);
  if (encoding.startsWith("utf-16")) {
    const bytes = Buffer.from(`\ufeff${text}`, "utf16le");
    return encoding === "utf-16be" ? bytes.swap16() : bytes;
  }
  if (encoding === "windows-1252") return Buffer.from(text.replaceAll("Š", "\x8a"), "latin1");
  return Buffer.from(
    encoding === "decomposed" ? text.normalize("NFD") : encoding === "utf-8" ? text : `\ufeff${text}`,
  );
}
