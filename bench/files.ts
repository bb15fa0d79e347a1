// Dense real files and the DIMACS graphs, in wasm.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Dataset } from "../web/api/dataset";
import { read } from "../web/api/read";
import type { Table } from "./report";
import { datasetOf, type LineFilter, solveChecked, timeBaseline, wasm } from "./solvers";
import { readTable, type Sets } from "./windows";

/** A file's sets, with the elements renamed by their number, since a file may repeat a label. */
export async function inputInFile(path: string): Promise<{ sets: Sets; dataset: Dataset }> {
  const dataset = await read(wasm, [{ name: path, bytes: readFileSync(path) }]);
  const { elements, incidence } = dataset;
  elements.names = elements.names.map((_, element) => String(element));
  const members = incidence.sets.map((): string[] => []);
  elements.column.forEach((column, element) => {
    for (const set of incidence.columns[column]?.sets ?? []) members[set]?.push(String(element));
  });
  return {
    sets: Object.fromEntries(incidence.sets.map(({ name }, set) => [name, members[set] ?? []])),
    dataset,
  };
}

/** A graph's vertices as sets and its edges as elements, so that packed rows are colours. */
export async function inputInGraph(path: string): Promise<{ sets: Sets; dataset: Dataset }> {
  const sets: Sets = {};
  for (const [, a, b] of readFileSync(path, "utf8").matchAll(/^e\s+(\d+)\s+(\d+)/gm)) {
    const edge = [a, b].sort().join("-");
    for (const vertex of [`v${a}`, `v${b}`]) sets[vertex] = [...new Set([...(sets[vertex] ?? []), edge])];
  }
  return { sets, dataset: await datasetOf(sets) };
}

export async function fileTable(corpus: string, baseline: LineFilter): Promise<Table> {
  const rows: Table["rows"] = [];
  for (const { file = "", blocks, found_by = "" } of readTable(join(corpus, "files/reference.tsv"))) {
    if (!blocks) continue;
    const input = await inputInFile(join(corpus, "files", file));
    const isProved = !found_by.startsWith("linkern");
    const layout = await solveChecked(wasm, input, isProved ? {} : { style: "linear" });
    const theirs = isProved ? (await timeBaseline(baseline, input.dataset)).ms : Number.NaN;
    const { count, lowerBound } = layout.blocks;
    const name = file.replace(/.*\//, "");
    rows.push([
      name,
      layout.columns.length,
      `${blocks} (${found_by})`,
      count,
      lowerBound,
      layout.ms.order,
      theirs,
    ]);
  }
  return {
    title: "Dense files, in wasm",
    header: ["file", "columns", "reference", "blocks", "bound", "order, ms", "baseline, ms"],
    rows,
  };
}

export async function graphTable(corpus: string): Promise<Table> {
  const rows: Table["rows"] = [];
  for (const { instance = "", chromatic_number = "" } of readTable(join(corpus, "dimacs/chromatic.tsv"))) {
    const input = await inputInGraph(join(corpus, "dimacs", `${instance}.col`));
    const pinnedOrder = [...input.dataset.incidence.columns.keys()];
    const { rowCount, ms } = await solveChecked(wasm, input, {
      style: "packed",
      solver: "exact",
      pinnedOrder,
    });
    rows.push([instance, chromatic_number, rowCount.count, rowCount.lowerBound, ms.pack]);
  }
  return {
    title: "DIMACS graphs, packing alone, in wasm",
    header: ["graph", "chromatic number", "rows", "bound", "ms"],
    rows,
  };
}
