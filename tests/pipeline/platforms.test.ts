import { afterAll, expect, test } from "vitest";
import { generatePapers, generateTall, setsOfPapers } from "../../bench/generate";
import { datasetOf, openNative, solveChecked, wasm } from "../../bench/solvers";

const native = openNative();
afterAll(() => native.close());

const inputs = { sparse: setsOfPapers(generatePapers(120, 30, 3)), dense: generateTall(30, 90, 3) };
const cases = Object.keys(inputs).flatMap((kind) =>
  ["linear", "packed", "linked", "interleaved"].flatMap((style) =>
    [
      {},
      { solver: "heuristic", maxPerRow: 3, rowOrder: "random", seed: 9 },
      { circular: true, maxPerRow: 2 },
      {
        columnOrder: "gathered",
        rowOrder: "position",
        maxPerRow: 2,
        setWeight: [kind === "dense" ? "S1=3" : "p9=3"],
      },
    ].map((options) => [kind, { style, ...options }]),
  ),
);

test.each(cases)("native and wasm give the same valid layout of %s data with %j", async (kind, options) => {
  const input = { sets: inputs[kind], dataset: await datasetOf(inputs[kind]) };
  const solve = async (engine) => {
    const { ms, wallMs, ...layout } = await solveChecked(engine, input, { ...options, timeLimit: 500 });
    return layout;
  };
  const [one, other] = await Promise.all([solve(native), solve(wasm)]);
  expect(one.timedOut).toBe(false);
  expect(other).toEqual(one);
});
