// The `gathered` column order against the fewest blocks, on dense real files, in wasm.
import { join } from "node:path";
import { inputInFile } from "./files";
import type { Table } from "./report";
import { solveChecked, wasm } from "./solvers";

/** The spread to reach with at most 30% more blocks, where there is a target. */
const files: [path: string, target?: number][] = [
  ["gmt/h.all.v7.0.symbols.gmt", 0.07],
  ["gmt/c2.cp.kegg.v7.5.1.symbols.gmt", 0.05],
  ["upsetr/movies.csv", 0.1],
  ["snap-facebook/1912.circles", 0.058],
  ["rainbio/mammary_12.ivenn"],
  ["upsetr/mutations.csv"],
  ["gmt/mouse.reactome.gmt"],
];

export async function spreadTable(corpus: string): Promise<Table> {
  const rows: Table["rows"] = [];
  for (const [path, target = Number.NaN] of files) {
    const input = await inputInFile(join(corpus, "files", path));
    const fewest = await solveChecked(wasm, input, { style: "linear" });
    const gathered = await solveChecked(wasm, input, { style: "linear", columnOrder: "gathered" });
    rows.push([
      path.replace(/.*\//, ""),
      fewest.blocks.count,
      fewest.spread ?? Number.NaN,
      gathered.blocks.count,
      100 * (gathered.blocks.count / fewest.blocks.count - 1),
      gathered.spread ?? Number.NaN,
      target,
      gathered.ms.total,
    ]);
  }
  return {
    title: "Gathered columns, in wasm",
    header: ["file", "fewest blocks", "their spread", "gathered blocks", "more, %", "spread", "target", "ms"],
    rows,
  };
}
