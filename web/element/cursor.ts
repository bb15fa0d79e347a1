import type { Scene } from "../render/scene";
import { covers, type Hit } from "./hit-test";
import { cellAfter } from "./pairwise";

/** Steps along a row and across the rows, for each key of an unmirrored, horizontal figure. */
const steps: Record<string, [along: number, across: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The columns' labels count as the row before the first. */
const headerRow = -1;

/** Where a key moves the keyboard's cursor, or undefined if it is no key for that. */
export function moved(scene: Scene, from: Hit | undefined, key: string): Hit | undefined {
  const step = steps[key];
  if (!step && key !== "Home" && key !== "End") return undefined;
  if (scene.arrangement === "pairwise")
    return cellAfter(scene, from, step ?? [key === "Home" ? -scene.rows.length : scene.rows.length, 0]);
  if (!from) return stopsOf(scene, 0)[0] ?? stopsOf(scene, headerRow)[0];
  const row = from.set === undefined ? headerRow : rowOf(scene, from);
  const stops = stopsOf(scene, row);
  if (!step) return stops.at(key === "Home" ? 0 : -1);

  const [along = 0, across = 0] = scene.orientation === "vertical" ? step.toReversed() : step;
  const column = from.column ?? 0;
  if (across === 0) {
    const next = nearest(scene, stops, column) + (runsBackwards(scene) ? -along : along);
    return (scene.orientation === "circular" ? stops.at(next % stops.length) : stops[next]) ?? from;
  }
  const others = row + across < headerRow ? [] : stopsOf(scene, row + across);
  const stop = others[nearest(scene, others, column)];
  if (!stop) return from;
  return distance(scene, stop, column) === 0 ? { ...stop, column } : stop;
}

function rowOf({ sets }: Scene, { set = -1, column = -1 }: Hit): number {
  return sets[set]?.blocks.find((block) => covers(block, column))?.row ?? sets[set]?.row ?? 0;
}

/** Where the cursor can stop in a row: the first column of each block, in the order of the columns. */
function stopsOf(scene: Scene, row: number): Hit[] {
  if (row === headerRow) return scene.columns.map((_, column) => ({ column }));
  return scene.sets
    .flatMap((drawn, set) =>
      drawn.blocks
        .filter((block) => (block.row ?? drawn.row) === row)
        .map(({ first }) => ({ set, column: first })),
    )
    .sort((a, b) => a.column - b.column);
}

function distance(scene: Scene, { set = -1, column: first = 0 }: Hit, column: number): number {
  const block = scene.sets[set]?.blocks.find((block) => block.first === first);
  if (block && covers(block, column)) return 0;
  return Math.min(Math.abs(first - column), Math.abs((block?.last ?? first) - column));
}

function nearest(scene: Scene, stops: Hit[], column: number): number {
  const distances = stops.map((stop) => distance(scene, stop, column));
  return distances.indexOf(distances.reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY));
}

function runsBackwards({ columns: [first, second] }: Scene): boolean {
  if (!first || !second) return false;
  if (first.sector && second.sector) return second.sector.start < first.sector.start;
  return second.x + second.y < first.x + first.y;
}
