import { expect, test } from "vitest";
import { checkLayout } from "../../bench/check";
import { datasetOf, wasm } from "../../bench/solvers";
import { layOut, toLayoutFile } from "../../web/api/layout";

const sets = { A: ["a", "b"], B: ["b", "c"], C: ["a", "c"], D: ["d"] };
const dataset = await datasetOf(sets);
const sound = toLayoutFile(await layOut(wasm, dataset.incidence), dataset);

const faults = {
  "a wrong block count": (layout) => Object.assign(layout.blocks, { count: 4, lowerBound: 4 }),
  "a claim without proof": (layout) => layout.blocks.lowerBound--,
  "a lost set": (layout) => layout.rows.find((row) => row.length > 1).pop(),
  "a lost element": (layout) => layout.columns[0].elements.pop(),
  "a row over its bound": (layout) => Object.assign(layout, { maxPerRow: 1 }),
  "a link of another style": (layout) => Object.assign(layout, { style: "interleaved" }),
  "sets that meet in one row": (layout) => {
    layout.rows = [layout.rows.flat()];
    layout.rowCount = { count: 1, lowerBound: 1, optimal: true };
  },
};

test.each(Object.keys(faults))("the checker finds %s", (fault) => {
  const layout = structuredClone(sound);
  checkLayout(sets, layout);
  faults[fault](layout);
  expect(() => checkLayout(sets, layout)).toThrow();
});
