import { expect, test } from "vitest";
import { layoutOf, numbered, readSets } from "../scene/figures";

test.each(["packed", "linked", "interleaved"])(
  "%s rows share the sets that could stand in any of them",
  async (style) => {
    const stacked = numbered("Stacked ", 4).map((name) => [name, ["shared"]]);
    const loose = numbered("Loose ", 20).map((name) => [name, [name]]);
    const { rows } = await layoutOf(await readSets(Object.fromEntries([...stacked, ...loose])), { style });
    expect(rows).toHaveLength(4);
    for (const row of rows) expect(Math.abs(row.length - 6)).toBeLessThanOrEqual(1);
  },
);
