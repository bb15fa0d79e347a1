import type { Block, Point, Scene, Shape } from "../render/scene";
import { contains } from "../render/shape";
import { cellAt, cellOf } from "./pairwise";

/** A place in a scene: a set, a column, or a set where it crosses a column. Both are the scene's indices. */
export interface Hit {
  set?: number;
  column?: number;
}

export function covers({ first, last }: Block, column: number): boolean {
  return first <= last ? first <= column && column <= last : column >= first || column <= last;
}

/** A column's shape, extended over its label in the header. */
export function bandOf({ orientation, header, columns }: Scene, column: number): Shape | undefined {
  const shape = columns[column];
  if (!shape || shape.sector || header.width * header.height === 0) return shape;
  const [start, size] = orientation === "vertical" ? (["x", "width"] as const) : (["y", "height"] as const);
  const from = Math.min(shape[start], header[start]);
  const to = Math.max(shape[start] + shape[size], header[start] + header[size]);
  return { ...shape, [start]: from, [size]: to - from };
}

const knownBands = new WeakMap<Scene, Shape[]>();

/** What lies at a point. A block counts over its row's whole height, so that thin bars are easy to hit. */
export function hitAt(scene: Scene, point: Point): Hit | undefined {
  if (scene.arrangement === "pairwise") return cellAt(scene, point);
  const bands = knownBands.get(scene) ?? scene.columns.map((shape, at) => bandOf(scene, at) ?? shape);
  knownBands.set(scene, bands);
  const columnAt = (near: Point): number => bands.findIndex((band) => contains(band, near));
  // Coordinates are rounded to hundredths, which can leave a crack between two columns.
  const exact = columnAt(point);
  const column = exact < 0 ? columnAt({ x: point.x + 0.02, y: point.y + 0.02 }) : exact;
  if (column < 0) return undefined;
  const row = scene.rows.findIndex((shape) => contains(shape, point));
  const set = scene.sets.findIndex((set) =>
    set.blocks.some((block) => (block.row ?? set.row) === row && covers(block, column)),
  );
  return set < 0 ? { column } : { set, column };
}

/** The shape that stands for a hit: a set's block at the column or else its first, or a column's band. */
export function shapeOf(scene: Scene, { set, column }: Hit): Shape | undefined {
  if (scene.arrangement === "pairwise") return cellOf(scene, [set, column]);
  if (set === undefined) return column === undefined ? undefined : bandOf(scene, column);
  const blocks = scene.sets[set]?.blocks ?? [];
  return blocks.find((block) => column !== undefined && covers(block, column)) ?? blocks[0];
}
