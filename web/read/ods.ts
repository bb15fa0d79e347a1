// Sheets of an OpenDocument spreadsheet, after ODF 1.3 part 3, chapter 9.
import { type Budget, type Range, type Sheet, SheetCells } from "./cells";
import { walk } from "./xml";

type Attribute = (name: string) => string | undefined;

/** A longer run of spaces changes no reading, and could fill the memory. */
const mostSpaces = 8;

const times = (value: string | undefined): number => Math.max(Math.trunc(Number(value)) || 1, 1);

/** What a cell stores beside the text that it shows. A number padded with zeros is an id, so it stays as shown. */
function storedValue(attribute: Attribute): ((shown: string) => string) | undefined {
  const [number, date, truth] = ["value", "date-value", "boolean-value"].map(attribute);
  if (number !== undefined) return (shown) => (/^0\d+$/.test(shown) ? shown : number);
  if (date !== undefined) return () => date.replace(/T00:00:00$/, "");
  return truth === undefined ? undefined : () => truth.toUpperCase();
}

/** The sheets in the package's content.xml. */
export function sheetsOfContent(xml: Uint8Array | undefined): Sheet[] {
  const budget: Budget = { written: 0 };
  const sheets: Sheet[] = [];
  const hiddenStyles = new Set<string | undefined>();
  let cells = new SheetCells(budget);
  let sheet = { name: "", hidden: false };
  let range: Range = { top: 0, left: 0, bottom: 0, right: 0 };
  let cell: { paragraphs: string[]; formula: boolean; stored?: (shown: string) => string } | undefined;
  let style: string | undefined;
  let [columns, remarks, inParagraph, inSpreadsheet] = [0, 0, false, false];

  const add = (text: string): void => {
    if (cell && inParagraph && remarks === 0) cell.paragraphs[cell.paragraphs.length - 1] += text;
  };
  const openCell = (attribute: Attribute): void => {
    const { top, right } = range;
    range = { ...range, left: right + 1, right: right + times(attribute("number-columns-repeated")) };
    cell = { paragraphs: [], formula: attribute("formula") !== undefined, stored: storedValue(attribute) };
    const [down, across] = [
      times(attribute("number-rows-spanned")),
      times(attribute("number-columns-spanned")),
    ];
    if (down * across > 1)
      cells.merge({ top, left: right + 1, bottom: top + down - 1, right: right + across });
  };
  const isHidden = (attribute: Attribute): boolean => (attribute("visibility") ?? "visible") !== "visible";

  walk(xml, {
    text: add,
    open(tag, attribute) {
      inSpreadsheet ||= tag === "spreadsheet";
      if (tag === "style") style = attribute("name");
      if (tag === "table-properties" && attribute("display") === "false") hiddenStyles.add(style);
      if (tag === "annotation") remarks++;
      if (remarks > 0) return;
      if (tag === "table") {
        sheet = { name: attribute("name") ?? "", hidden: hiddenStyles.has(attribute("style-name")) };
        [cells, columns, range] = [new SheetCells(budget), 0, { top: 0, left: 0, bottom: 0, right: 0 }];
      } else if (tag === "table-column") {
        const first = columns + 1;
        columns += times(attribute("number-columns-repeated"));
        if (isHidden(attribute)) cells.hideColumns(first, columns);
      } else if (tag === "table-row") {
        const { bottom } = range;
        range = {
          top: bottom + 1,
          bottom: bottom + times(attribute("number-rows-repeated")),
          left: 0,
          right: 0,
        };
        if (isHidden(attribute)) cells.hideRow(range.top);
      } else if (tag === "table-cell" || tag === "covered-table-cell") {
        openCell(attribute);
      } else if (tag === "p") {
        inParagraph = true;
        cell?.paragraphs.push("");
      }
      if (tag === "s") add(" ".repeat(Math.min(times(attribute("c")), mostSpaces)));
      if (tag === "tab" || tag === "line-break") add(tag === "tab" ? "\t" : "\n");
    },
    close(tag) {
      if (tag === "annotation") remarks--;
      if (tag === "p") inParagraph = false;
      if (tag === "table-cell" && cell) {
        const shown = cell.paragraphs.join("\n");
        cells.fill(range, cell.stored?.(shown) ?? shown);
        if (cell.formula && !cell.stored && cell.paragraphs.length === 0)
          cells.lacksValue(range.top, range.left);
      }
      if (tag === "table" && inSpreadsheet) sheets.push(cells.finish(sheet.name, sheet.hidden));
    },
  });
  return sheets;
}
