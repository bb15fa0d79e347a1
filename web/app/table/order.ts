const blank = /^\s*(NA|N\/A|NaN)?\s*$/;

/** The rows in the order of their cells: by value if all are numbers, else as words. Blanks come last. */
export function orderOf(cells: string[], descending: boolean): Uint32Array {
  const [filled, blanks]: [number[], number[]] = [[], []];
  cells.forEach((cell, row) => {
    (blank.test(cell) ? blanks : filled).push(row);
  });
  const values = Float64Array.from(cells, Number);
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const ascending = filled.every((row) => Number.isFinite(values[row]))
    ? (a: number, b: number): number => (values[a] ?? 0) - (values[b] ?? 0)
    : (a: number, b: number): number => compare(cells[a] ?? "", cells[b] ?? "");
  return Uint32Array.from(filled.sort(descending ? (a, b) => ascending(b, a) : ascending).concat(blanks));
}
