import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { previewTables } from "../../web/api/read";
import { engine } from "../support/engine";
import { fileOf, reading, setsOf } from "./reading";
import { workbook, workbookOfXml } from "./saving";

const open = (bytes, options?) => reading(fileOf(bytes, "book.xlsx"), options);
const lists = workbook({ A: [["p"], ["q"]], B: [["gene"], ["q"], ["r"]], Hidden: [["s"]], Sheet4: [] });

test("each sheet is a set, and hidden and empty sheets are named in a note", async () => {
  const { sets, notes } = await open(lists);
  expect(sets).toEqual(setsOf({ A: "p q", B: "q r" }));
  expect(notes).toContain('"Hidden", "Sheet4"');
});

test("sheets can be chosen, and a wrong name gets the right ones", async () => {
  expect((await open(lists, { sheet: ["Hidden"] })).sets).toEqual({ Hidden: ["s"] });
  await expect(open(lists, { sheet: ["C"] })).rejects.toMatchObject({
    kind: "usage",
    message: expect.stringContaining('"A", "B"'),
  });
  const previews = await previewTables(engine, [fileOf(lists, "book.xlsx")], { sheet: ["A"] });
  expect(previews.map(({ name }) => name)).toEqual(["A", "B", "Hidden"]);
});

test("cells read as the spreadsheet shows them", async () => {
  const cells = [
    '<c t="s"><v>0</v></c>',
    '<c t="s"><v>1</v></c>',
    '<c s="1"><v>45537</v></c>',
    '<c s="2"><v>7</v></c>',
    "<c><f>0.1+0.2</f><v>0.30000000000000004</v></c>",
    "<c><v>12345678901234567</v></c>",
    '<c t="b"><v>1</v></c>',
    '<c t="str"><f>X1</f><v>a &amp; &#128512;</v></c>',
  ];
  const { elements, notes } = await open(
    workbookOfXml(
      { A: cells.map((cell) => `<row>${cell}</row>`).join("") },
      {
        "xl/strings.xml":
          '<x:sst><x:si><x:r><x:t>ri</x:t></x:r> <x:r><x:t>ch</x:t></x:r></x:si><x:si><x:t>東"_x0041_</x:t><x:rPh><x:t>ひ</x:t></x:rPh></x:si></x:sst>',
        "xl/styles.xml":
          '<styleSheet><numFmt numFmtId="164" formatCode="000"/><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/><xf numFmtId="164"/></cellXfs></styleSheet>',
      },
    ),
  );
  expect(elements).toEqual([
    "rich",
    '東"A',
    "2024-09-02",
    "007",
    "0.3",
    "12345678901234567",
    "TRUE",
    "a & 😀",
  ]);
  expect(notes).toContain("turned a name into a date");
});

test("a table may begin anywhere, and a message names the sheet and the cell", async () => {
  const row = (number, ...texts) =>
    `<row r="${number}">${texts.map((text, at) => `<c r="${["Z", "AA"][at]}${number}" t="str"><v>${text.replace("&", "&amp;")}</v></c>`).join("")}</row>`;
  const sheet = (last) =>
    workbookOfXml({ Data: row(3, "sets", "count") + row(4, "A", "3") + row(7, "A&B", last) });
  expect((await open(sheet("2"))).sizes).toEqual({ A: 5, B: 2 });
  await expect(open(sheet("many"))).rejects.toThrow('book.xlsx, sheet "Data", cell AA7: The count "many"');
});

test("a workbook that unpacks past the limit is refused, whatever size it declares", async () => {
  const zip = Buffer.from(zipSync({ "xl/workbook.xml": new Uint8Array(201e6) }, { level: 1 }));
  await expect(open(zip)).rejects.toThrow("unpacks to more than 200 MB");
  zip.writeUInt32LE(100, 22);
  zip.writeUInt32LE(100, zip.lastIndexOf("PK\x01\x02") + 24);
  await expect(open(zip)).rejects.toThrow("unpacks to more than 200 MB");
});

test("a few cells far apart do not become billions", async () => {
  const far = '<row><c r="XFD1"><v>1</v></c></row>'.repeat(20000);
  await expect(open(workbookOfXml({ A: far }))).rejects.toThrow("Delete stray cells");
});

test("a damaged workbook and another archive are refused", async () => {
  await expect(open(lists.subarray(0, 300))).rejects.toThrow("book.xlsx: The workbook is damaged");
  await expect(open(zipSync({ "a.txt": strToU8("p") }))).rejects.toThrow("not an .xlsx workbook");
});

test("a sheet of sentences beside a table is no set", async () => {
  const Data = [
    ["A", "B"],
    ["p", "q"],
    ["q", "r"],
  ];
  const { sets, notes } = await open(
    workbook({ Cover: [["Exported on a Monday"]], Data, "Read me": [["hello"]] }),
  );
  expect(sets).toEqual(setsOf({ A: "p q", B: "q r" }));
  expect(notes).toContain('"Cover", "Read me"');
});

const textRow = (number, cells, extra = "") =>
  `<row r="${number}" ${extra}>${cells.map((text) => (text.startsWith("<") ? text : `<c t="str"><v>${text}</v></c>`)).join("")}</row>`;

test("a merged cell counts wherever it reaches, but a merged title stays a title", async () => {
  const rows = [["Clubs of 2024"], ["name", "A", "B"], ["p", "x"], ["q", "", "x"], ["r", "x"]];
  const merges = ["A1:C1", "B3:B4", "B5:C5"].map((range) => `<mergeCell ref="${range}"/>`).join("");
  const xml = `<sheetData>${rows.map((cells, at) => textRow(at + 1, cells)).join("")}</sheetData><mergeCells>${merges}</mergeCells>`;
  const { sets, notes } = await open(workbookOfXml({ Data: xml }));
  expect(sets).toEqual(setsOf({ A: "p q r", B: "q r" }));
  expect(notes).toContain("B3:B4, B5:C5");
  const huge = xml.replace("B3:B4", "B3:XFD1048576");
  await expect(open(workbookOfXml({ Data: huge }))).rejects.toThrow("Delete stray cells");
});

test("a formula without a value, and hidden rows and columns, get notes", async () => {
  const rows =
    textRow(1, ["name", "A", "B"]) +
    textRow(2, ["p", "1", "<c><f>B2</f><v/></c>"]) +
    textRow(3, ["q", "1", "1"], 'hidden="1"');
  const { sets, notes } = await open(
    workbookOfXml({ Data: `<cols><col min="3" max="3" hidden="1"/></cols><sheetData>${rows}</sheetData>` }),
  );
  expect(sets).toEqual(setsOf({ A: "p q", B: "q" }));
  expect(notes).toMatch(/read as blank: C2\..*\n.*rows were read too: 3\..*\n.*columns were read too: C\./);
});

test("East Asian date formats give dates", async () => {
  const styles =
    '<styleSheet><numFmt numFmtId="170" formatCode="m月d日"/><cellXfs><xf numFmtId="31"/><xf numFmtId="56"/><xf numFmtId="170"/></cellXfs></styleSheet>';
  const cells = [0, 1, 2].map((style) => `<row><c s="${style}"><v>${45537 + style}</v></c></row>`).join("");
  const { elements } = await open(workbookOfXml({ A: cells }, { "xl/styles.xml": styles }));
  expect(elements).toEqual(["2024-09-02", "2024-09-03", "2024-09-04"]);
});

test("an .ods file is read with its repeats, merges, comments and hidden sheets", async () => {
  const cell = (text, extra = "") => `<table:table-cell ${extra}><text:p>${text}</text:p></table:table-cell>`;
  const row = (...cells) =>
    `<table:table-row>${cells.join("")}<table:table-cell table:number-columns-repeated="16000"/></table:table-row>`;
  const comment =
    "<table:table-cell><office:annotation><text:p>why</text:p></office:annotation><text:p>q<text:s/><text:span>é</text:span></text:p></table:table-cell>";
  const content = `<office:document-content><style:style style:name="ta2"><style:table-properties table:display="false"/></style:style>
    <office:spreadsheet><table:table table:name="Data">
    ${row(cell("name"), cell("A"), cell("B"))}
    ${row(cell("007", 'office:value="7"'), cell("1,00", 'office:value="1" table:number-columns-repeated="2"'))}
    ${row(comment, cell("WAHR", 'office:boolean-value="true" table:number-rows-spanned="2"'), cell("0", 'office:value="0"'))}
    ${row(cell("2.9.24", 'office:date-value="2024-09-02"'), "<table:covered-table-cell/>", cell("1", 'office:value="1"'))}
    <table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row></table:table>
    <table:table table:name="Old" table:style-name="ta2">${row(cell("s"))}</table:table></office:spreadsheet></office:document-content>`;
  const { sets, notes } = await reading(fileOf(zipSync({ "content.xml": strToU8(content) }), "book.ods"));
  expect(sets).toEqual({ A: ["007", "2024-09-02", "q é"], B: ["007", "2024-09-02"] });
  expect(notes).toContain('"Old"');
});
