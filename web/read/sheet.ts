// Cells of a worksheet, after ECMA-376 part 1, section 18.3.
import { type Budget, SheetCells } from "./cells";
import { walk, type XmlListener } from "./xml";

/** What all sheets of a workbook refer to. */
export interface Workbook extends Budget {
  strings: string[];
  /** Per cell style, its number format. */
  formats: string[];
  /** Days count from 1904, not 1900. */
  mac: boolean;
}

/** Collects the text of `<t>` and `<v>` elements, without the phonetic guides of Japanese. */
function textCollector(): Required<XmlListener> & { take(): string } {
  let collected = "";
  let inside = false;
  let phonetic = false;
  return {
    open(tag) {
      phonetic ||= tag === "rPh";
      inside = !phonetic && (tag === "t" || tag === "v");
    },
    close(tag) {
      phonetic &&= tag !== "rPh";
      inside = false;
    },
    text(text) {
      if (inside) collected += text;
    },
    take() {
      const text = collected.replace(/_x([\da-fA-F]{4})_/g, (_, hex) =>
        String.fromCharCode(Number(`0x${hex}`)),
      );
      collected = "";
      return text;
    },
  };
}

export function sharedStrings(xml: Uint8Array | undefined): string[] {
  const strings: string[] = [];
  const collector = textCollector();
  walk(xml, {
    ...collector,
    close(tag) {
      collector.close(tag);
      if (tag === "si") strings.push(collector.take());
    },
  });
  return strings;
}

/** The formats that show a date and need no code (section 18.8.30). Those from 27 are East Asian or Thai. */
const builtInDates = new Set([
  14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58, 71, 72, 73, 74, 77, 81,
]);
/** These show a date in some East Asian languages and a time of day in others. */
const datesOrTimes = new Set([34, 35, 55, 56]);

/** Per cell style: "date", a run of zeros that pads a whole number, or "". */
export function numberFormats(xml: Uint8Array | undefined): string[] {
  const custom = new Map<number, string>();
  const formats: string[] = [];
  let inCellStyles = false;
  walk(xml, {
    open(tag, attribute) {
      inCellStyles ||= tag === "cellXfs";
      const id = Number(attribute("numFmtId"));
      if (tag === "numFmt") {
        const code = (attribute("formatCode") ?? "").slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|\\./g, "");
        custom.set(id, /[dy年月日년월일]/i.test(code) ? "date" : /^0+$/.test(code) ? code : "");
      } else if (tag === "xf" && inCellStyles) {
        formats.push(custom.get(id) ?? (builtInDates.has(id) || datesOrTimes.has(id) ? "date" : ""));
      }
    },
    close(tag) {
      inCellStyles &&= tag !== "cellXfs";
    },
  });
  return formats;
}

function shownNumber(stored: string, format: string, mac: boolean): string {
  const number = Number(stored);
  if (format === "date" && number >= 1 && number < 3e6) {
    const epoch = mac ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
    const stamp = new Date(epoch + Math.round(number * 86400) * 1000).toISOString();
    return stamp.replace(/(T00:00:00)?\.000Z$/, "");
  }
  if (/^\d+$/.test(stored)) return stored.padStart(format === "date" ? 0 : format.length, "0");
  // A spreadsheet stores 17 digits and shows 15.
  return stored && Number.isFinite(number) ? String(Number(number.toPrecision(15))) : stored;
}

export function cellsOf(xml: Uint8Array | undefined, workbook: Workbook): SheetCells {
  const cells = new SheetCells(workbook);
  const collector = textCollector();
  let [row, column, type, style, formula, stored] = [0, 0, "", 0, false, false];
  walk(xml, {
    text: collector.text,
    open(tag, attribute) {
      collector.open(tag, attribute);
      const hidden = (): boolean => ["1", "true"].includes(attribute("hidden") ?? "");
      if (tag === "c") {
        column = Math.max(columnNumber(attribute("r") ?? ""), column + 1);
        [type, style, formula, stored] = [attribute("t") ?? "n", Number(attribute("s") ?? 0), false, false];
      } else if (tag === "row") {
        [row, column] = [Math.max(Math.trunc(Number(attribute("r"))) || 0, row + 1), 0];
        if (hidden()) cells.hideRow(row);
      } else if (tag === "col" && hidden()) {
        cells.hideColumns(Number(attribute("min")), Number(attribute("max")));
      } else if (tag === "mergeCell") {
        const [first = "", last = ""] = (attribute("ref") ?? "").split(":");
        cells.merge({
          top: rowNumber(first),
          left: columnNumber(first),
          bottom: rowNumber(last),
          right: columnNumber(last),
        });
      }
      formula ||= tag === "f";
      stored ||= tag === "v";
    },
    close(tag) {
      collector.close(tag);
      if (tag !== "c") return;
      const text = cellText(collector.take(), type, workbook.formats[style] ?? "", workbook);
      cells.set(Math.max(row, 1), column, text);
      // A formula may well give an empty text, but not an empty number.
      if (formula && !text && !(stored && type === "str")) cells.lacksValue(row, column);
    },
  });
  return cells;
}

function cellText(stored: string, type: string, format: string, workbook: Workbook): string {
  if (stored === "") return "";
  if (type === "b") return stored === "1" ? "TRUE" : "FALSE";
  if (type === "n") return shownNumber(stored.trim(), format, workbook.mac);
  const text = type === "s" ? workbook.strings[Number(stored)] : stored;
  if (text === undefined) throw new Error("a cell refers to a text that is missing");
  return text;
}

/** "AB12" is in column 28. */
function columnNumber(address: string): number {
  let number = 0;
  for (let at = 0; at < 3 && address.charCodeAt(at) >= 65; at++)
    number = number * 26 + address.charCodeAt(at) - 64;
  return number;
}

function rowNumber(address: string): number {
  return Number(address.replace(/^\D+/, ""));
}
