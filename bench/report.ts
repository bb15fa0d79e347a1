/** One table of the report. */
export interface Table {
  title: string;
  header: string[];
  rows: (string | number)[][];
}

export function toMarkdown({ title, header, rows }: Table): string {
  const line = (cells: (string | number)[]): string => `| ${cells.map(shown).join(" | ")} |`;
  return [`## ${title}`, "", line(header), `|${"---|".repeat(header.length)}`, ...rows.map(line), ""].join(
    "\n",
  );
}

function shown(cell: string | number): string {
  if (typeof cell === "string" || Number.isInteger(cell)) return String(cell);
  return Number.isFinite(cell)
    ? String(Math.abs(cell) >= 100 ? Math.round(cell) : Number(cell.toPrecision(3)))
    : "–";
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function share<Item>(items: Item[], holds: (item: Item) => boolean): string {
  return `${items.filter(holds).length} of ${items.length}`;
}
