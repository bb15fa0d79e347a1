// Recounts a layout from the input and the public format alone. It shares no code with the solvers.
import assert from "node:assert/strict";
import type { LayoutFile, PlacedSet } from "../web/api/layout";
import type { Sets } from "./windows";

/** Throws unless the layout shows exactly these sets, obeys its style, and states its counts truly. */
export function checkLayout(sets: Sets, layout: LayoutFile): void {
  const positions = positionsOfSets(sets, layout);
  const width = layout.columns.length;
  let blocks = 0;
  for (const held of positions.values()) {
    const starts = [...held].filter((at) => !held.has(layout.circular && at === 0 ? width - 1 : at - 1));
    blocks += Math.max(1, starts.length);
  }
  assert.equal(layout.blocks.count, blocks, "blocks");
  assert.equal(layout.rowCount.count, layout.rows.length, "rows");
  for (const { count, lowerBound, optimal } of [layout.blocks, layout.rowCount, layout.rowCountForOrder]) {
    assert(lowerBound <= count && optimal === (lowerBound === count), "a bound or its claim is wrong");
  }
  if (layout.spread !== undefined && !layout.circular) {
    assert(Math.abs(layout.spread - spreadOf(positions, layout)) < 1e-9, "spread");
  }
  const placed = layout.rows.flat().map(({ set }) => set);
  assert.deepEqual(placed.sort(), [...positions.keys()].sort(), "each set stands in one row");
  for (const row of layout.rows) checkRow(row, positions, layout);
}

/** On a line: the mean, over all memberships, of the distance from the element to its set's median. */
function spreadOf(positions: Map<string, Set<number>>, { columns }: LayoutFile): number {
  const sizes = columns.map(({ sets, size }) => (sets.length > 0 ? size : 0));
  let length = 0;
  const middles = sizes.map((size) => {
    length += size;
    return length - size / 2;
  });
  let distances = 0;
  let memberships = 0;
  for (const held of positions.values()) {
    const places = [...held].sort((a, b) => a - b).flatMap((at) => Array(sizes[at]).fill(middles[at]));
    const median = places[places.length >> 1];
    for (const place of places) distances += Math.abs(place - median);
    memberships += places.length;
  }
  return memberships > 0 ? distances / memberships / length : 0;
}

function positionsOfSets(sets: Sets, layout: LayoutFile): Map<string, Set<number>> {
  const entries = layout.columns.flatMap(({ elements }, at) => elements.map((name) => [name, at] as const));
  const columnOf = new Map(entries);
  assert.equal(columnOf.size, entries.length, "an element stands in two columns");
  const positions = new Map<string, Set<number>>();
  for (const [name, elements] of Object.entries(sets)) {
    const held = new Set(
      elements.map((element) => columnOf.get(element) ?? assert.fail(`${element} is lost`)),
    );
    const shown = [...held].reduce((sum, at) => sum + (layout.columns[at]?.elements.length ?? 0), 0);
    assert.equal(shown, new Set(elements).size, `${name} holds part of a column`);
    if (held.size > 0) positions.set(name, held);
  }
  return positions;
}

function checkRow(row: PlacedSet[], positions: Map<string, Set<number>>, layout: LayoutFile): void {
  const most = layout.style === "linear" ? 1 : (layout.maxPerRow ?? Number.POSITIVE_INFINITY);
  assert(row.length >= 1 && row.length <= most, "a row is empty or over its bound");
  const allowed = { linear: ["none"], packed: ["none"], linked: ["center"], interleaved: ["top", "bottom"] };
  const taken = new Map<string, Set<number>>();
  const take = (track: string, at: number): void => {
    const used = taken.get(track) ?? new Set();
    assert(!used.has(at), `two sets share the ${track} of a row`);
    taken.set(track, used.add(at));
  };
  for (const { set, link, range } of row) {
    assert(allowed[layout.style].includes(link), `${set} has the link ${link}`);
    const held = positions.get(set) ?? new Set();
    for (const at of held) take("blocks", at);
    assert(held.has(range[0]) && held.has(range[1]) && (layout.circular || range[0] <= range[1]), "range");
    if (link === "none") continue;
    let covered = 0;
    for (let at = range[0]; ; at = (at + 1) % layout.columns.length) {
      take(link, at);
      if (held.has(at)) covered++;
      if (at === range[1]) break;
    }
    assert.equal(covered, held.size, `the link of ${set} misses a block`);
  }
}
