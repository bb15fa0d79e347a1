import { expect, test } from "vitest";
import { figureOf, layoutOf, numbered, randomSets, readSets } from "../scene/figures";

const look = ({ color, hatch = 0 }) => `${color} ${hatch}`;

/** From 20 to 181 sets of three that meet by chance, so rows are short and long, and ranges cross. */
function sparseSets(seed) {
  const count = 20 + 7 * seed;
  const member = (set, at) =>
    `e${Math.floor(Math.abs(Math.sin(seed + 7 * set + 1000 * at) * 1e6)) % (3 * count)}`;
  return Object.fromEntries(
    numbered("S", count).map((name, set) => [name, [1, 2, 3].map((at) => member(set, at))]),
  );
}

test.each(["packed", "linked", "interleaved"])(
  "in a %s row, a colour repeats only where it cannot mislead",
  async (style) => {
    let longRows = 0;
    for (let seed = 0; seed < 24; seed++) {
      const circular = seed % 4 === 1;
      const { rows, columns } = await layoutOf(await readSets(sparseSets(seed)), { style, circular });
      const covers = ({ range: [first, last] }, at) =>
        first <= last ? first <= at && at <= last : at >= first || at <= last;
      for (const row of rows) {
        if (row.length > 10) longRows++;
        else expect(new Set(row.map(({ color }) => color)).size).toBe(row.length);
        row.forEach((set, i) => {
          const next = row[circular ? (i + 1) % row.length : i + 1];
          const rivals = row.filter(
            (other) => other === next || columns.some((_, at) => covers(set, at) && covers(other, at)),
          );
          expect(rivals.filter((other) => other !== set).map(look)).not.toContain(look(set));
          if (style !== "packed") expect(set.hatch).toBeUndefined();
        });
      }
    }
    expect(longRows).toBeGreaterThan(5);
  },
);

test("twelve sets that all alternate in one row are told apart by hatching", async () => {
  const names = numbered("S", 12);
  const sets = Object.fromEntries(names.map((name) => [name, [`${name} left`, `${name} right`]]));
  sets.Left = names.map((name) => `${name} left`);
  const pinnedOrder = [0, 1].flatMap((side) => names.map((_, at) => 2 * at + side));
  const { layout, svg } = await figureOf(sets, { style: "packed", pinnedOrder });
  const row = layout.rows.find(({ length }) => length === 12);
  expect(new Set(row.map(look)).size).toBe(12);
  expect(row.filter(({ hatch }) => hatch)).toHaveLength(2);
  expect(svg.match(/fill="url\(#/g)).toHaveLength(4);
});

test("blocks that lie directly above one another almost never share a colour", async () => {
  let [pairs, alike] = [0, 0];
  for (let seed = 1; seed < 60; seed += 3) {
    const { rows, columns, sets } = await layoutOf(await readSets(randomSets(seed)));
    const placed = new Map(rows.flatMap((row, at) => row.map(({ set, color }) => [set, { at, color }])));
    for (const column of columns) {
      const stack = column.sets.map((set) => placed.get(sets[set].name));
      const stacked = stack.flatMap((a) =>
        stack.filter((b) => b.at === a.at + 1).map((b) => a.color === b.color),
      );
      pairs += stacked.length;
      alike += stacked.filter(Boolean).length;
    }
  }
  expect(pairs).toBeGreaterThan(100);
  expect(alike / pairs).toBeLessThan(0.01);
});
