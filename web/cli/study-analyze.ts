import { readdir, readFile, stat, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { buffer } from "node:stream/consumers";
import type { InputFile } from "../api/read";
import { inlineEngine } from "../engine/inline-engine";
import { openNodeCore } from "../engine/node-core";
import { type AnalysisOptions, analyze, mayHoldResults } from "../study/report/analysis";
import { toIdentitiesCsv } from "../study/report/csv";
import { reportFiles } from "../study/report/report";
import { simulationNotice, toSummary } from "../study/report/wording";
import { cannotOpen, writeFolder } from "./study-files";

interface AnalyzeFlags extends AnalysisOptions {
  key?: string;
  output?: string;
  json?: boolean;
}

export async function analyzePaths(paths: string[], flags: AnalyzeFlags): Promise<void> {
  const files: InputFile[] = [];
  for (const path of flags.key ? [flags.key, ...paths] : paths) files.push(...(await filesAt(path)));
  const engine = inlineEngine(() => openNodeCore("study"));
  const { keepIncomplete, keepIds, seed } = flags;
  const { identities, ...analysis } = await analyze(engine, files, { keepIncomplete, keepIds, seed });
  for (const note of analysis.notes) console.error(`note: ${note}`);
  if (flags.json && analysis.simulated) console.error(`note: ${simulationNotice(analysis)}`);
  console.log(flags.json ? JSON.stringify(analysis) : toSummary(analysis));

  const output = flags.output ?? (flags.json ? undefined : "study-report");
  if (output === undefined) return;
  const inputs = new Set(files.map(({ name }) => resolve(name)));
  const report = Object.entries(reportFiles(analysis)).filter(([name]) => !inputs.has(resolve(output, name)));
  await writeFolder(output, Object.fromEntries(report));
  console.error(`Wrote ${report.map(([name]) => join(output, name)).join(", ")}`);
  if (!identities) return;
  // Beside the report and never in it, so that publishing the folder cannot name anyone.
  const idsPath = `${resolve(output)}.ids.csv`;
  await writeFile(idsPath, toIdentitiesCsv(identities), { mode: 0o600 });
  console.error(`Participants have pseudonyms. Their ids, which you should not publish: ${idsPath}`);
}

async function filesAt(path: string): Promise<InputFile[]> {
  if (path === "-") return [{ name: "standard input", bytes: await buffer(process.stdin) }];
  const isFolder = (await stat(path).catch(cannotOpen(path))).isDirectory();
  const inside = async (): Promise<string[]> =>
    (await readdir(path, { recursive: true })).filter(mayHoldResults).sort();
  const files: InputFile[] = [];
  for (const name of isFolder ? (await inside()).map((below) => join(path, below)) : [path]) {
    files.push({ name, bytes: await readFile(name).catch(cannotOpen(name)) });
  }
  return files;
}
