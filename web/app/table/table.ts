/** Rows that are made when they are asked for, so that a million of them cost nothing to show. */
export interface Table {
  /** `largestFirst` is for the first time that a column is sorted. */
  columns: { name: string; help?: string; numeric?: boolean; largestFirst?: boolean }[];
  length: number;
  cell(row: number, column: number): string;
  /** The number to sort by, where the cell only rounds it. */
  value?(row: number, column: number): number | undefined;
  /** Makes each row a button. */
  choose?(row: number): void;
  /** The column that takes the spare width; by default the last. */
  wideColumn?: number;
  /** A row to point out. */
  marked?: number;
}

/** The header and then the rows, in the given order. */
export function* rowsOf(table: Table, order?: Uint32Array): Generator<string[]> {
  yield table.columns.map(({ name }) => name);
  for (let at = 0; at < table.length; at++) {
    yield table.columns.map((_, column) => table.cell(order?.[at] ?? at, column));
  }
}

/** Browsers cap an element's height at some millions of pixels. */
const mostPixels = 4_000_000;

/** Which rows a scrolling box shows. Where they are too many for true scale, the scrollbar is compressed. */
export function windowOf(
  length: number,
  rowHeight: number,
  { scrollTop, clientHeight }: { scrollTop: number; clientHeight: number },
): { first: number; count: number; height: number; scrollTopOf(row: number): number } {
  const count = Math.min(length, Math.max(1, Math.floor(clientHeight / rowHeight) - 1));
  const hidden = length - count;
  const travel = Math.min(mostPixels, hidden * rowHeight);
  return {
    first: travel === 0 ? 0 : Math.max(0, Math.min(hidden, Math.round((scrollTop / travel) * hidden))),
    count,
    height: travel + clientHeight,
    scrollTopOf: (row) => (hidden === 0 ? 0 : (Math.max(0, row - Math.floor(count / 2)) / hidden) * travel),
  };
}

/** A width in characters for each column, from a sample, so that columns keep still as rows scroll by. */
export function widthsOf(table: Table): number[] {
  const sample = Array.from({ length: 100 }, (_, at) => Math.floor(((table.length - 1) * at) / 99));
  return table.columns.map(({ name }, column) => {
    const lengths = sample.map((row) => table.cell(row, column).length);
    return Math.min(36, Math.max(name.length, ...lengths)) + 5;
  });
}
