import { mostBytes, type Source } from "./source";
import { TooLarge } from "./unzip";

export type Sheet = Omit<Source, "name">;

/** Rows and columns count from 1, and the last ones belong to the range. */
export interface Range {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** Characters written for all sheets of a workbook so far. A few cells far apart can make very many. */
export interface Budget {
  written: number;
}

const mostExamples = 6;
/** What a cell is charged beyond its text, so that a repeated or merged cell cannot fill the memory. */
const bytesPerCell = 12;

/** "AB" for column 28. */
function lettersOf(column: number): string {
  return column > 0
    ? lettersOf(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26))
    : "";
}

/** Counts places of one kind for a single note, and keeps the first few. */
class Places {
  private count = 0;
  private readonly shown: string[] = [];

  add(place: string): void {
    if (this.count++ < mostExamples) this.shown.push(place);
  }

  notes(what: string, advice: string): string[] {
    const more = this.count > mostExamples ? ` and ${this.count - mostExamples} more` : "";
    return this.count > 0 ? [`${what}: ${this.shown.join(", ")}${more}. ${advice}`] : [];
  }
}

/** The filled cells of one sheet, whatever format it came in. */
export class SheetCells {
  /** Both levels are sparse. */
  private readonly rows = new Map<number, string[]>();
  private readonly merges: Range[] = [];
  private readonly hiddenRows = new Set<number>();
  private readonly hiddenColumns: [first: number, last: number][] = [];
  private readonly uncomputed = new Places();

  constructor(private readonly budget: Budget) {}

  set(row: number, column: number, text: string): void {
    if (!text) return;
    this.spend(text.length + 3);
    const cells = this.rows.get(row) ?? [];
    cells[column - 1] = text;
    this.rows.set(row, cells);
  }

  /** Gives each cell of a range one text, as a repeat or a merge does. */
  fill({ top, left, bottom, right }: Range, text: string): void {
    if (!text) return;
    this.spend(((bottom - top + 1) * (right - left + 1) - 1) * bytesPerCell);
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) this.set(row, column, text);
    }
  }

  merge(range: Range): void {
    if (range.bottom >= range.top && range.right >= range.left) this.merges.push(range);
  }

  hideRow(row: number): void {
    this.hiddenRows.add(row);
  }

  hideColumns(first: number, last: number): void {
    this.hiddenColumns.push([first, last]);
  }

  /** A formula whose result the file does not hold. */
  lacksValue(row: number, column: number): void {
    this.uncomputed.add(`${lettersOf(column)}${row}`);
  }

  /** As comma-separated text, padded to one width as a spreadsheet saves CSV, with a note on whatever is doubtful. */
  finish(sheet: string, hidden: boolean): Sheet {
    const merged = this.fillMerges();
    const rows = [...this.rows].sort(([a], [b]) => a - b);
    const width = rows.reduce((most, [, cells]) => Math.max(most, cells.length), 0);
    this.spend(width * rows.length + (rows.at(-1)?.[0] ?? 0));
    const [unseenRows, unseenColumns] = [new Places(), new Places()];
    let line = 1;
    const lines = rows.map(([row, cells]) => {
      if (this.hiddenRows.has(row)) unseenRows.add(String(row));
      const above = "\n".repeat(row - line);
      line = row;
      const quoted = cells.map((text) => `"${text.replaceAll('"', '""')}"`);
      return above + quoted.join(",") + ",".repeat(width - cells.length);
    });
    for (const [first, last] of this.hiddenColumns) {
      if (first <= width)
        unseenColumns.add([...new Set([first, Math.min(last, width)])].map(lettersOf).join(" to "));
    }
    const notes = [
      ...this.uncomputed.notes(
        "A formula without a stored value was read as blank",
        "Open the workbook in a spreadsheet and save it again.",
      ),
      ...merged.notes("A merged cell was read in each place that it covers", "To change that, unmerge it."),
      ...unseenRows.notes("Hidden or filtered rows were read too", "To leave them out, delete them."),
      ...unseenColumns.notes("Hidden columns were read too", "To leave them out, delete them."),
    ];
    return { sheet, hidden, notes, bytes: new TextEncoder().encode(lines.join("")) };
  }

  /** A title or a heading above several columns stays one cell, since the reader knows those. */
  private fillMerges(): Places {
    const filled = new Places();
    const isWide = (cells: string[] | undefined): boolean => Object.keys(cells ?? []).length > 1;
    let header = Number.POSITIVE_INFINITY;
    for (const [row, cells] of this.rows) if (row < header && isWide(cells)) header = row;
    const wideRows = new Map<number, boolean>();
    for (const range of this.merges) {
      const { top, left, bottom, right } = range;
      const text = this.rows.get(top)?.[left - 1];
      if (!wideRows.has(top)) wideRows.set(top, isWide(this.rows.get(top)));
      const isHeading = top <= header || (right > left && !wideRows.get(top));
      if (!text || (isHeading && (right > left || top < header))) continue;
      this.fill(range, text);
      filled.add(`${lettersOf(left)}${top}:${lettersOf(right)}${bottom}`);
    }
    return filled;
  }

  private spend(bytes: number): void {
    this.budget.written += bytes;
    if (!(this.budget.written <= mostBytes)) throw new TooLarge();
  }
}
