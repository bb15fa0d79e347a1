// How well the time limit is kept on inputs that cannot finish, and what a new process pays for its first layout.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { layOut } from "../web/api/layout";
import { generatePapers, generateTall, setsOfPapers } from "./generate";
import type { Table } from "./report";
import { datasetOf, inProject, wasm } from "./solvers";

export async function limitTable(): Promise<Table> {
  const rows: Table["rows"] = [];
  for (const sets of [setsOfPapers(generatePapers(100_000, 10_000, 1)), generateTall(33, 12_000, 1)]) {
    const { incidence } = await datasetOf(sets);
    for (const timeLimit of [3, 10]) {
      const { ms } = await layOut(wasm, incidence, { timeLimit });
      rows.push([incidence.sets.length, incidence.columns.length, 1000 * timeLimit, ms.total]);
    }
  }
  return { title: "The time limit, in wasm", header: ["sets", "columns", "limit, ms", "layout, ms"], rows };
}

/** `other` is another built copy of this project. */
export async function warmUpTable(folder: string, other?: string): Promise<Table> {
  const sets = setsOfPapers(generatePapers(30, 30, 1));
  const path = join(folder, "small.json");
  writeFileSync(path, JSON.stringify(sets));
  const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
  const firstCall = (project: string): number => {
    const args = [join(project, "bin/linsets.js"), "layout", path];
    return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" })).ms.total;
  };
  const runs = Array.from({ length: 21 }, () => [
    firstCall(inProject("")),
    other ? firstCall(other) : Number.NaN,
  ]);
  const { incidence } = await datasetOf(sets);
  const warm: number[] = [];
  while (warm.length < 21) warm.push((await layOut(wasm, incidence)).ms.total);
  return {
    title: "A layout of 30 sets, in wasm",
    header: ["call", "median, ms"],
    rows: [
      ["warm", median(warm)],
      ["first in a new process", median(runs.map(([ours = 0]) => ours))],
      ["the same in the other copy", median(runs.map(([, theirs = 0]) => theirs))],
    ],
  };
}
