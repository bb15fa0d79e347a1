import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { buildPython, builtPackage } from "../toolchain/bindings.mjs";
import type { Table } from "./report";
import { inProject, python } from "./solvers";

/** The Python package against UpSetPlot, from a frame of movies.csv to a saved PDF. */
export function pythonTable(corpus: string, out: string): Table {
  buildPython();
  const site = join(out, "python");
  const install = [
    "-m",
    "pip",
    "install",
    "--quiet",
    "--no-deps",
    "--no-index",
    "--upgrade",
    "--target",
    site,
  ];
  execFileSync(python, [...install, builtPackage(/\.whl$/)]);
  const printed = execFileSync(
    python,
    [inProject("bench/frame_to_pdf.py"), join(corpus, "files/upsetr/movies.csv"), join(out, "movies.pdf")],
    { encoding: "utf8", env: { ...process.env, PYTHONPATH: site, MPLBACKEND: "agg" } },
  );
  const [ours = Number.NaN, theirs = Number.NaN]: number[] = JSON.parse(printed);
  return {
    title: "From a frame to a saved PDF, in Python",
    header: ["file", "linsets, s", "UpSetPlot, s", "ratio"],
    rows: [["movies.csv", ours, theirs, theirs / ours]],
  };
}
