// Large synthetic inputs. Memory is the peak of a whole command-line process, Node included.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type LayoutFile, layOut } from "../web/api/layout";
import { checkLayout } from "./check";
import { generatePapers, generateTall, setsOfPapers } from "./generate";
import type { Table } from "./report";
import { datasetOf, inProject, wasm } from "./solvers";
import type { Sets } from "./windows";

const printPeak =
  'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';

async function measure(sets: Sets, style: LayoutFile["style"], folder: string): Promise<(string | number)[]> {
  const path = join(folder, "large.json");
  writeFileSync(path, JSON.stringify(sets));
  const start = performance.now();
  const args = ["--import", printPeak, inProject("bin/linsets.js"), "layout", path, "--style", style];
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: 1 << 30 });
  const wholeMs = performance.now() - start;
  const layout: LayoutFile = JSON.parse(stdout);
  checkLayout(sets, layout);

  const { incidence, elements } = await datasetOf(sets);
  const reports: number[] = [];
  const asked = performance.now();
  await layOut(
    wasm,
    incidence,
    { style, timeLimit: 0 },
    { onProgress: () => reports.push(performance.now() - asked) },
  );
  return [
    incidence.sets.length,
    elements.names.length,
    style,
    reports[0] ?? Number.NaN,
    layout.ms.total,
    wholeMs,
    Number(stderr.trim().split("\n").at(-1)) / 1024,
    `${layout.blocks.count} (${layout.blocks.lowerBound})`,
    `${layout.rowCount.count} (${layout.rowCount.lowerBound})`,
  ];
}

export async function scaleTable(folder: string): Promise<Table> {
  const rows: Table["rows"] = [];
  for (const count of [875, 1750, 3500, 7000]) {
    const sets = setsOfPapers(generatePapers(count, count / 10, 1));
    for (const style of count < 7000
      ? (["linked"] as const)
      : (["linked", "packed", "interleaved"] as const)) {
      rows.push(await measure(sets, style, folder));
    }
  }
  rows.push(await measure(generateTall(10, 1_030_000, 1), "linked", folder));
  return {
    title: "Large synthetic inputs, in wasm, with a limit of 10 s",
    header: [
      "sets",
      "elements",
      "style",
      "first layout, ms",
      "layout, ms",
      "whole command, ms",
      "MB",
      "blocks (bound)",
      "rows (bound)",
    ],
    rows,
  };
}
