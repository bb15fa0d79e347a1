// Overlap tests in wasm, against SciPy's hypergeometric tail on the same pairs.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { read } from "../web/api/read";
import { overlaps } from "../web/api/statistics";
import type { Table } from "./report";
import { python, wasm } from "./solvers";

const background = 20_000;
const scipy = `
import json, sys, time
from scipy.stats import hypergeom
size, first, second = zip(*json.load(sys.stdin))
start = time.process_time()
hypergeom.sf([each - 1 for each in size], ${background}, first, second)
print(1000 * (time.process_time() - start))`;

export async function overlapTable(corpus: string): Promise<Table> {
  const lists = join(corpus, "files/intervene/lists");
  const kegg = [join(corpus, "files/gmt/c2.cp.kegg.v7.5.1.symbols.gmt")];
  const cases: [string, string[], number][] = [
    ["KEGG", kegg, 2],
    ["five lists", readdirSync(lists).map((name) => join(lists, name)), 5],
    ["Hallmark", [join(corpus, "files/gmt/h.all.v7.0.symbols.gmt")], 4],
  ];
  const rows: Table["rows"] = [];
  for (const [name, paths, maxDegree] of cases) {
    const dataset = await read(
      wasm,
      paths.map((path) => ({ name: path, bytes: readFileSync(path) })),
    );
    const start = process.cpuUsage();
    const found = await overlaps(wasm, dataset, { maxDegree, background });
    const { user, system } = process.cpuUsage(start);
    const sizes = new Map(dataset.incidence.sets.map((set) => [set.name, set.size]));
    const input = JSON.stringify(
      found.overlaps.map(({ size, sets }) => [size, ...sets.map((set) => sizes.get(set))]),
    );
    const theirs = maxDegree === 2 ? Number(execFileSync(python, ["-c", scipy], { input })) : Number.NaN;
    rows.push([name, sizes.size, maxDegree, found.tested, (user + system) / 1000, theirs]);
  }
  return {
    title: "Overlap tests, in wasm",
    header: ["data", "sets", "at a time", "combinations", "CPU ms", "SciPy's p alone, CPU ms"],
    rows,
  };
}
