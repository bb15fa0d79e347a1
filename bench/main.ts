import { execFileSync } from "node:child_process";
import { appendFileSync, mkdirSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { Command, Option } from "commander";
import { qualityTable, runExperiment, variantTable } from "./experiment";
import { fileTable, graphTable } from "./files";
import { generatePapers } from "./generate";
import { limitTable, warmUpTable } from "./limits";
import { matrixTable } from "./matrices";
import { overlapTable } from "./overlaps";
import { measurePage } from "./page";
import { pythonTable } from "./python";
import { readingComparison, readingTable } from "./reading";
import { type Table, toMarkdown } from "./report";
import { scaleTable } from "./scale";
import { inProject, LineFilter, openNative, python, wasm } from "./solvers";
import { speedTable } from "./speed";
import { spreadTable } from "./spread";
import { studyTable } from "./study";
import { readTable, type Window, windowsInCorpus, windowsInFile, windowsOf } from "./windows";

const parts = [
  "speed",
  "experiment",
  "files",
  "matrices",
  "spread",
  "graphs",
  "scale",
  "limits",
  "warm-up",
  "reading",
  "overlaps",
  "study",
  "page",
  "python",
];
const program = new Command("npm run bench --")
  .argument(
    "[PAPERS.tsv...]",
    "columns year, paper and authors; by default the corpus, or else synthetic papers",
  )
  .addOption(new Option("--only <PART...>", "run these parts alone").choices(parts).default(parts, "all"))
  .option("--every <N>", "take every N-th window", (text) => Math.max(1, Number.parseInt(text, 10) || 1), 1)
  .option("--compare <FOLDER>", "another built copy of this project, for matrices, reading and warm-up")
  .option("--out <FOLDER>", "for the report, the runs and the plots", "build/bench")
  .parse();
const { only, every, out, compare } = program.opts<{
  only: string[];
  every: number;
  out: string;
  compare?: string;
}>();
const corpus = process.env.LINSETS_CORPUS;

function chooseWindows(): { source: string; windows: Window[]; reference: Record<string, string>[] } {
  if (program.args.length > 0) {
    return { source: program.args.join(", "), windows: program.args.flatMap(windowsInFile), reference: [] };
  }
  if (!corpus) {
    return {
      source: "synthetic papers",
      windows: windowsOf("synthetic", generatePapers(720, 45, 1)),
      reference: [],
    };
  }
  const reference = readTable(join(corpus, "coauthors/reference.tsv"));
  return { source: "the corpus", windows: windowsInCorpus(corpus), reference };
}

const { source, windows: all, reference } = chooseWindows();
const windows = all.filter((_, at) => at % every === 0);
const native = openNative();
const engines = { wasm, native };
const baseline = new LineFilter(python, [inProject("bench/baseline.py")]);
const report = join(out, "report.md");

function add(table: Table): void {
  console.log(toMarkdown(table));
  appendFileSync(report, `\n${toMarkdown(table)}`);
}

mkdirSync(out, { recursive: true });
writeFileSync(
  report,
  `# Benchmark\n\n${windows.length} windows of ${source}; ${cpus()[0]?.model}; Node ${process.versions.node}.\n` +
    "Means are geometric, over the windows with 100 sets or more.\n",
);
if (only.includes("speed")) add(await speedTable(windows, engines, baseline));
if (only.includes("experiment")) {
  const runs = await runExperiment(windows, engines);
  add(variantTable(runs));
  add(qualityTable(runs, new Map(reference.map((row) => [row.window ?? "", row]))));
  writeFileSync(join(out, "runs.json"), JSON.stringify(runs));
  execFileSync(python, [inProject("bench/plots.py"), join(out, "runs.json"), join(out, "plots.svg")]);
  appendFileSync(report, "\n![Times, heuristic against exact, and compression](plots.svg)\n");
}
if (corpus && only.includes("files")) add(await fileTable(corpus, baseline));
if (corpus && only.includes("matrices")) add(matrixTable(corpus, compare));
if (corpus && only.includes("spread")) add(await spreadTable(corpus));
if (corpus && only.includes("graphs")) add(await graphTable(corpus));
if (only.includes("scale")) add(await scaleTable(out));
if (only.includes("reading")) add(await readingTable());
if (compare && only.includes("reading")) add(readingComparison(out, compare));
if (only.includes("limits")) add(await limitTable());
if (only.includes("warm-up")) add(await warmUpTable(out, compare));
if (corpus && only.includes("overlaps")) add(await overlapTable(corpus));
if (corpus && only.includes("python")) add(pythonTable(corpus, out));
if (only.includes("study")) add(await studyTable());
if (only.includes("page")) {
  const { firstDiagramGzipBytes, hover } = await measurePage(corpus);
  const rows = [
    ["download for the first diagram, gzipped, KB", firstDiagramGzipBytes / 1000],
    ["frames a second while hovering", hover?.framesPerSecond ?? Number.NaN],
    ["frames a second at rest", hover?.idleFramesPerSecond ?? Number.NaN],
  ];
  add({ title: "The page, in Chromium", header: ["measure", "result"], rows });
}
if (!corpus)
  console.error("LINSETS_CORPUS is not set, so the dense files and the DIMACS graphs were skipped.");
console.error(`The report is ${report}.`);
native.close();
baseline.close();
