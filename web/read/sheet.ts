// Cells of a worksheet, after ECMA-376 part 1, section 18.3.
import { mostBytes } from "./source";
import { TooLarge } from "./unzip";
import { walk, type XmlListener } from "./xml";

/** What all sheets of a workbook refer to. */
export interface Workbook {
  strings: string[];
  /** Per cell style, its number format. */
  formats: string[];
  /** Days count from 1904, not 1900. */
  mac: boolean;
  /** Characters written for all its sheets so far. A few cells far apart can make very many. */
  written: number;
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
        custom.set(id, /[dy]/i.test(code) ? "date" : /^0+$/.test(code) ? code : "");
      } else if (tag === "xf" && inCellStyles) {
        formats.push(custom.get(id) ?? ((id >= 14 && id <= 17) || id === 22 ? "date" : ""));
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
  if (format === "date" && number >= 0 && number < 3e6) {
    const epoch = mac ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
    const stamp = new Date(epoch + Math.round(number * 86400) * 1000).toISOString();
    return stamp.replace(/(T00:00:00)?\.000Z$/, "");
  }
  if (/^\d+$/.test(stored)) return stored.padStart(format === "date" ? 0 : format.length, "0");
  // A spreadsheet stores 17 digits and shows 15.
  return stored && Number.isFinite(number) ? String(Number(number.toPrecision(15))) : stored;
}

/** The cells as comma-separated text, with each in its own row and column. */
export function cellsAsText(xml: Uint8Array | undefined, workbook: Workbook): string {
  const pieces: string[] = [];
  const write = (text: string, times = 1): void => {
    workbook.written += text.length * times;
    if (workbook.written > mostBytes) throw new TooLarge();
    if (times > 0) pieces.push(text.repeat(times));
  };
  const collector = textCollector();
  const rows: { line: number; cells: string; width: number }[] = [];
  let row = { line: 0, cells: "", width: 0 };
  let [column, type, style, width] = [0, "", 0, 0];
  walk(xml, {
    text: collector.text,
    open(tag, attribute) {
      collector.open(tag, attribute);
      if (tag === "row") {
        row = { line: Math.max(Number(attribute("r")) || 0, row.line + 1), cells: "", width: 0 };
        column = 0;
      } else if (tag === "c") {
        column = Math.max(columnNumber(attribute("r") ?? ""), column + 1);
        type = attribute("t") ?? "n";
        style = Number(attribute("s") ?? 0);
      }
    },
    close(tag) {
      collector.close(tag);
      if (tag === "c") {
        const text = cellText(collector.take(), type, workbook.formats[style] ?? "", workbook);
        if (!text) return;
        write(",", column - Math.max(row.width, 1));
        write(`"${text.replaceAll('"', '""')}"`);
        row.width = column;
      } else if (tag === "row" && row.width > 0) {
        row.cells = pieces.splice(0).join("");
        width = Math.max(width, row.width);
        rows.push(row);
      }
    },
  });
  // Padded to one width, as a spreadsheet saves CSV.
  let line = 1;
  for (const next of rows) {
    write("\n", next.line - line);
    pieces.push(next.cells);
    write(",", width - next.width);
    line = next.line;
  }
  return pieces.join("");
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
