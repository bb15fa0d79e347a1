// The cells of a pairwise matrix. A cell's row and its column are both indices of the scene's sets, and the
// column is never the greater.
import type { Point, Scene, Shape } from "../render/scene";
import { contains } from "../render/shape";

interface Cell {
  set: number;
  column: number;
}

export function cellAt({ rows, columns }: Scene, point: Point): Cell | undefined {
  const [set = -1, column = -1] = [rows, columns].map((shapes) =>
    shapes.findIndex((shape) => contains(shape, point)),
  );
  return set < 0 || column < 0 ? undefined : { set, column };
}

/** The cell of two sets, or the diagonal cell of one. */
export function cellOf({ rows, columns }: Scene, sets: (number | undefined)[]): Shape | undefined {
  const places = sets.flatMap((set) => set ?? []);
  const [row, column] = [rows[Math.max(...places)], columns[Math.min(...places)]];
  return row && column && places.length <= 2 ? { ...row, x: column.x, width: column.width } : undefined;
}

/** Where a step leads, within the triangle. */
export function cellAfter(
  { rows }: Scene,
  from: Partial<Cell> | undefined,
  [along, across]: [number, number],
): Cell {
  if (!from) return { set: Math.min(1, rows.length - 1), column: 0 };
  const within = (value: number, last: number): number => Math.max(0, Math.min(value, last));
  const set = within((from.set ?? 0) + across, rows.length - 1);
  return { set, column: within((from.column ?? set) + along, set) };
}
