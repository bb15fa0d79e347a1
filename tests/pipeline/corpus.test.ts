import { describe, expect, test } from "vitest";
import { inputInFile, inputInGraph } from "../../bench/files";
import { datasetOf, solveChecked, wasm } from "../../bench/solvers";
import { readTable, windowsInCorpus } from "../../bench/windows";
import { corpus, inCorpus } from "../support/corpus";

const proved = (count) => ({ count: Number(count), lowerBound: Number(count), optimal: true });
const exact = { style: "packed", solver: "exact", timeLimit: 500 };

describe.skipIf(!corpus)("on the corpus", () => {
  test("every co-authorship window has the reference's blocks and packed rows, proved", async () => {
    const reference = readTable(inCorpus("coauthors/reference.tsv"));
    const windows = new Map(windowsInCorpus(corpus).map(({ name, sets }) => [name, sets]));
    expect([...windows.keys()].sort()).toEqual(reference.map(({ window }) => window).sort());
    for (const { window, blocks, packed_rows, packed_b3_rows } of reference) {
      const input = { sets: windows.get(window), dataset: await datasetOf(windows.get(window)) };
      const free = await solveChecked(wasm, input, exact);
      const bounded = await solveChecked(wasm, input, { ...exact, maxPerRow: 3 });
      expect([free.blocks, free.rowCount, bounded.rowCount], window).toEqual(
        [blocks, packed_rows, packed_b3_rows].map(proved),
      );
    }
  });

  test("linked rows of three sets are as few as packed ones, on the windows with the longest links", async () => {
    const windows = windowsInCorpus(corpus).filter(({ name }) => /^gd-201[4-8]/.test(name));
    expect(windows.length).toBeGreaterThan(40);
    for (const { name, sets } of windows) {
      const input = { sets, dataset: await datasetOf(sets) };
      const layout = await solveChecked(wasm, input, { style: "linked", maxPerRow: 3, timeLimit: 500 });
      expect(layout.rowCount.optimal, name).toBe(true);
    }
  });

  test("dense files have the reference's blocks, proved", async () => {
    const rows = readTable(inCorpus("files/reference.tsv")).filter((row) =>
      /concorde|glpk/.test(row.found_by),
    );
    expect(rows.length).toBeGreaterThan(10);
    for (const { file, blocks } of rows) {
      const layout = await solveChecked(wasm, await inputInFile(inCorpus("files", file)), {
        ...exact,
        style: "linear",
      });
      expect(layout.blocks, file).toEqual(proved(blocks));
    }
  });

  test("Haddadi's matrices have their published blocks, proved", async () => {
    for (const { instance, blocks } of readTable(inCorpus("cbm/reference.tsv"))) {
      const input = await inputInFile(inCorpus("cbm", `${instance}.gmt`));
      expect((await solveChecked(wasm, input, { ...exact, style: "linear" })).blocks, instance).toEqual(
        proved(blocks),
      );
    }
  });

  test.each([
    ["h.all.v7.0.symbols.gmt", 938, 0.07],
    ["c2.cp.kegg.v7.5.1.symbols.gmt", 1384, 0.05],
  ])("%s is proved at %i blocks, and gathers to a spread of %f", async (file, blocks, spread) => {
    const input = await inputInFile(inCorpus("files/gmt", file));
    expect((await solveChecked(wasm, input, { ...exact, style: "linear" })).blocks).toEqual(proved(blocks));
    const gathered = await solveChecked(wasm, input, {
      style: "linear",
      columnOrder: "gathered",
      timeLimit: 500,
    });
    expect(gathered.spread).toBeLessThan(spread);
    expect(gathered.blocks.count).toBeLessThanOrEqual(1.3 * blocks);
  });

  test.each([
    ["myciel3", 4],
    ["myciel4", 5],
    ["queen6_6", 7],
  ])("%s, whose cliques are too small, gets %i rows, proved", async (graph, colours) => {
    const layout = await solveChecked(wasm, await inputInGraph(inCorpus("dimacs", `${graph}.col`)), exact);
    expect(layout.rowCount).toEqual(proved(colours));
  });
});
