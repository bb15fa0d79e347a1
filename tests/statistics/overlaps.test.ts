import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { overlaps, pairwise } from "../../web/api/statistics";
import { linsets } from "../support/cli";
import { engine } from "../support/engine";
import { datasetOf, expectNear, randomFrom, reference, tableOf, times } from "./support";

const range = (from, to) => times(to - from, (at) => `g${from + at}`);

/** Sets that favour the same elements, so that p spans many orders of magnitude. */
function randomSets(seed, count, elements) {
  const random = randomFrom(seed);
  const appeal = times(elements, () => random() ** (seed % 4));
  const members = (share) => range(0, elements).filter((_, at) => at === 0 || random() < share * appeal[at]);
  return Object.fromEntries(times(count, (set) => [`S${set}`, members(random() * 1.1)]));
}

async function tested(sets, options) {
  const found = await overlaps(engine, await datasetOf(sets), options);
  return found.overlaps.map((overlap) => ({
    ...overlap,
    question: [overlap.size, found.background, overlap.sets.map((name) => sets[name].length)],
  }));
}

test("for two sets p is SciPy's hypergeometric tail", async () => {
  const all = [];
  for (const [seed, background] of [300, 320, 500, 1000, 5000, 20_000, 60_000].entries())
    all.push(...(await tested(randomSets(seed + 1, 7, 300), { background })));
  const comparable = all.filter(({ p }) => p > 1e-290);
  expect(comparable.length).toBeGreaterThan(120);
  const wanted = reference(comparable.map(({ question }) => ["hypergeometric", ...question]));
  for (const [at, { p, question }] of comparable.entries()) expectNear(p, wanted[at], question);
});

test("for up to five sets p is that of exact fractions, far below the smallest double too", async () => {
  const all = [];
  for (const [seed, background] of [40, 41, 45, 60, 100, 1000, 3e9, 40].entries())
    all.push(...(await tested(randomSets(seed + 1, 5, 40), { background, maxDegree: 5 })));
  const nested = { A: range(0, 300), B: range(20, 330), C: range(40, 400) };
  all.push(...(await tested(nested, { background: 20_000, maxDegree: 3 })));
  const dense = { A: range(0, 95), B: range(3, 100), C: range(5, 99), D: range(0, 100) };
  all.push(...(await tested(dense, { maxDegree: 4 })));
  expect(all).toHaveLength(8 * 26 + 4 + 11);
  expect(Math.min(...all.map(({ log10p }) => log10p))).toBeLessThan(-900);
  const wanted = reference(all.map(({ question }) => ["exact_log10", ...question]));
  for (const [at, { log10p, question }] of all.entries())
    expect(Math.abs(log10p - wanted[at]), String(question)).toBeLessThan(4e-10);
});

test("sizes, Jaccard's index and the expected size are those of a recount", async () => {
  const sets = randomSets(2, 6, 80);
  const found = await tested(sets, { maxDegree: 4, background: 200, hide: ["S5"] });
  expect(found).toHaveLength(10 + 10 + 5);
  for (const overlap of found) {
    const holders = (element) => Object.keys(sets).filter((name) => sets[name].includes(element));
    const union = [...new Set(overlap.sets.flatMap((name) => sets[name]))];
    const shared = union.filter((element) => overlap.sets.every((name) => sets[name].includes(element)));
    const expected = overlap.sets.reduce((product, name) => (product * sets[name].length) / 200, 200);
    expect(overlap.size).toBe(shared.length);
    expect(overlap.only).toBe(
      shared.filter((element) => holders(element).length === overlap.sets.length).length,
    );
    expectNear(overlap.jaccard, shared.length / union.length, "jaccard");
    expectNear(overlap.expected, expected, "expected");
    expectNear(overlap.fold, shared.length / expected, "fold");
  }
});

test("q is statsmodels', and counts the combinations that are not listed", async () => {
  const sparse = Object.fromEntries(
    times(330, (set) => [`S${set}`, range(set * 5, set * 5 + 4 + (set % 9))]),
  );
  for (const [sets, maxDegree] of [
    [randomSets(5, 6, 60), 3],
    [sparse, 2],
  ]) {
    const found = await overlaps(engine, await datasetOf(sets), { maxDegree });
    const unlisted = found.tested - found.overlaps.length;
    expect(unlisted > 0).toBe(sets === sparse);
    const [wanted] = reference([
      ["false_discovery", [...found.overlaps.map(({ p }) => p), ...times(unlisted, () => 1)]],
    ]);
    for (const [at, { q }] of found.overlaps.entries()) expectNear(q, wanted[at], "q");
  }
});

test("counts per region are tested as so many elements, in their millions too", async () => {
  const counts = "sets,count\nA,3000000\nB,2000000\nA&B,6500\nC,1000000\nA&C,3000\nB&C,2000\nA&B&C,14";
  const found = await overlaps(engine, await tableOf(counts), { background: 1e9, maxDegree: 3 });
  const triple = found.overlaps.find(({ sets }) => sets.length === 3);
  expect(triple.size).toBe(14);
  // So rare an event is all but Poisson.
  const factorial = (n) => (n === 0 ? 1 : n * factorial(n - 1));
  const below = times(14, (n) => (Math.exp(-triple.expected) * triple.expected ** n) / factorial(n));
  expect(triple.p / (1 - below.reduce((sum, term) => sum + term))).toBeCloseTo(1, 3);
});

test("the background is all that was read, and lists are told that they make their own", async () => {
  const table = await overlaps(engine, await tableOf("id,A,B\np,1,1\nq,1,0\nr,0,0\ns,0,1"));
  expect(table).toMatchObject({ background: 4, backgroundFrom: "data", notes: [] });
  const lists = await overlaps(engine, await datasetOf({ A: ["p", "q"], B: ["q", "r"] }));
  expect(lists).toMatchObject({ background: 3, backgroundFrom: "union" });
  expect(lists.notes[0]).toMatch(/--background to the number or the list/);
});

test("a background list leaves out what it lacks, and says so", async () => {
  const dataset = await datasetOf({ A: range(0, 10), B: range(5, 15) });
  const found = await overlaps(engine, dataset, { background: [...range(6, 100), "g7"] });
  expect(found).toMatchObject({
    background: 94,
    backgroundFrom: "list",
    overlaps: [{ size: 4, jaccard: 4 / 9 }],
  });
  expect(found.notes[0]).toMatch(/lacks 6 of the sets' 15 elements/);
  await expect(overlaps(engine, dataset, { background: range(100, 200) })).rejects.toThrow(
    /none of the sets' elements/,
  );
  for (const background of [14, range(0, 14)])
    await expect(overlaps(engine, dataset, { background })).rejects.toThrow(
      /14 is smaller than the 15 elements/,
    );
});

test("too many combinations are refused, with the limit and the way out", async () => {
  const dataset = await datasetOf(randomSets(1, 60, 20));
  await expect(overlaps(engine, dataset, { maxDegree: 30 })).rejects.toMatchObject({
    kind: "usage",
    message: expect.stringMatching(
      /limit of 2,000,000 combinations. Lower --max-degree, or choose fewer sets with --top/,
    ),
  });
  expect((await overlaps(engine, dataset, { minDegree: 59, maxDegree: 60 })).tested).toBe(61);
});

test("the pairwise matrix merges as SciPy's average linkage does, and keeps each cluster in one run", async () => {
  const sets = randomSets(7, 14, 900);
  const { merges, order } = await pairwise(engine, await datasetOf(sets));
  const members = Object.values(sets).map((set) => range(0, 900).map((element) => set.includes(element)));
  const [heights] = reference([["merge_heights", members]]);
  const clusters = times(14, (set) => [order.indexOf(set)]);
  expect(merges).toHaveLength(13);
  for (const [at, { first, second, distance }] of merges.entries()) {
    expectNear(distance, heights[at], "height");
    const places = [...clusters[first], ...clusters[second]];
    expect(Math.max(...places) - Math.min(...places)).toBe(places.length - 1);
    clusters.push(places);
  }
});

test("the command prints JSON or CSV, and takes a background as a number or a file", () => {
  const input = `=A: ${range(0, 6).join(", ")}\nB: ${range(2, 9).join(", ")}\n`;
  const run = (...flags) => linsets(["overlaps", "-", ...flags], { input });
  const list = join(mkdtempSync(join(tmpdir(), "linsets-")), "measured.txt");
  writeFileSync(list, range(0, 1000).join("\n"));
  const found = JSON.parse(run("--background", "1,000").stdout);
  expect(found).toMatchObject({ background: 1000, overlaps: [{ sets: ["=A", "B"], size: 4, only: 4 }] });
  expect(JSON.parse(run("--background", list).stdout).overlaps).toEqual(found.overlaps);
  const [header, row] = run("--background", "1000", "--format", "csv").stdout.trim().split("\r\n");
  expect(header).toBe("sets,size,only,jaccard,expected,fold,p,log10p,q,background");
  expect(row.split(",")).toEqual(
    expect.arrayContaining(["'=A & B", String(found.overlaps[0].log10p), "1000"]),
  );
  expect(run().stderr).toMatch(/note: The background is just the 9 elements/);
  expect(
    [run("--background", "5"), run("--background", "2.5"), run("--max-degree", "1")].map(
      ({ status }) => status,
    ),
  ).toEqual([1, 2, 2]);
});
