// Haddadi's random matrices, the standard benchmark of block minimisation, through the command line.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import type { LayoutFile } from "../web/api/layout";
import { checkLayout } from "./check";
import { geometricMean, type Table } from "./report";
import { inProject } from "./solvers";
import { readTable, setsInGmt } from "./windows";

function layOutWith(project: string, path: string): LayoutFile {
  const args = [join(project, "bin/linsets.js"), "layout", path, "--style", "linear", "--time-limit", "120"];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8", maxBuffer: 1 << 30 }));
}

/** `other` is another built copy of this project, which runs just before ours on each matrix. */
export function matrixTable(corpus: string, other?: string): Table {
  const rows: Table["rows"] = [];
  const ratios: number[] = [];
  for (const { instance = "", blocks = "", concorde = "" } of readTable(join(corpus, "cbm/reference.tsv"))) {
    const path = join(corpus, "cbm", `${instance}.gmt`);
    const theirs = other ? layOutWith(other, path).ms.order : Number.NaN;
    const ours = layOutWith(inProject(""), path);
    checkLayout(setsInGmt(path), ours);
    ratios.push(theirs / ours.ms.order);
    const { count, lowerBound } = ours.blocks;
    rows.push([instance, `${blocks} (${concorde})`, count, lowerBound, ours.ms.order, theirs]);
  }
  const faster = other ? `: ${geometricMean(ratios).toFixed(1)} times as fast as the other copy` : "";
  return {
    title: `Haddadi's matrices, in wasm${faster}`,
    header: ["matrix", "published, by Concorde", "blocks", "bound", "order, ms", "other copy, ms"],
    rows,
  };
}
