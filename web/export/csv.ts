import { type Dataset, elementsOfColumns } from "../api/dataset";
import type { Layout } from "../api/layout";

/**
 * A spreadsheet runs a cell that starts like a formula, quoted or not, unless an apostrophe comes first. The reader
 * takes one apostrophe off, so a name that has its own gets one more.
 */
export function asText(cell: string): string {
  return /^(\s*|'+)[=+\-@＝＋－＠]|^[\t\r\n]/.test(cell) ? `'${cell}` : cell;
}

/** No cell can be a formula. It starts with a byte order mark, without which Excel misreads UTF-8. */
export function toCsv(rows: Iterable<(string | number)[]>): string {
  const quoted = (cell: string): string =>
    /[",;\t\r\n]|^\s|\s$/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  const written = (cell: string | number): string =>
    typeof cell === "number" ? String(cell) : quoted(asText(cell));
  return `\ufeff${Array.from(rows, (row) => `${row.map(written).join(",")}\r\n`).join("")}`;
}

/** The members of each column, one element to a line, with a 0 or 1 for each set shown. */
export function toMembersCsv(layout: Layout, dataset: Dataset): string {
  return toCsv(memberRows(layout, dataset));
}

function* memberRows({ columns, sets }: Layout, { elements }: Dataset): Generator<string[]> {
  const { names, weights } = elements;
  yield ["element", "column", ...(weights ? ["count"] : []), ...sets.map(({ name }) => name)];
  const members = elementsOfColumns(elements, columns);
  for (const [at, column] of columns.entries()) {
    const marks = sets.map(() => "0");
    for (const set of column.sets) marks[set] = "1";
    // A word, since a column of ones alone would be read back as a set.
    const place = `column ${at + 1}`;
    for (const element of members[at] ?? []) {
      yield [names[element] ?? "", place, ...(weights ? [String(weights[element])] : []), ...marks];
    }
  }
}
