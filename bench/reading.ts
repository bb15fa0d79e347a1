// Reading large tables in wasm. CPU time is that of the whole call, from bytes to the dataset in JavaScript.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { read } from "../web/api/read";
import { inlineEngine } from "../web/engine/inline-engine";
import { openNodeCore } from "../web/engine/node-core";
import type { Table } from "./report";
import { inProject } from "./solvers";

const runs = 5;
const sets = [..."ABCDEFGHIJ"];

/** Ten bits that follow from the row's number but show no pattern. */
const bitsOf = (row: number): number[] =>
  sets.map((_, set) => (Math.imul(row, 0x9e3779b1) >>> (22 + set)) & 1);

function tableOf(header: string, rows: number, line: (row: number) => string): Buffer {
  return Buffer.from(`${header}\n${Array.from({ length: rows }, (_, row) => line(row)).join("\n")}\n`);
}

const matrix = (rows: number): Buffer => tableOf(`id,${sets}`, rows, (row) => `element${row},${bitsOf(row)}`);

const tables: Record<string, (rows: number) => Buffer> = {
  "0/1 matrix of 10 sets": matrix,
  "the same, gzipped": (rows) => gzipSync(matrix(rows)),
  "pairs of 10 sets": (rows) =>
    tableOf("set,element", rows, (row) => `${sets[row % 10]},element${Math.floor(row / 3)}`),
  "a list of sets in a cell": (rows) =>
    tableOf("id,tags", rows, (row) => `element${row},${sets.filter((_, set) => bitsOf(row)[set]).join("|")}`),
};

/** The least CPU time of a few runs in a fresh core each, and the core's memory. */
async function measure(bytes: Buffer): Promise<{ ms: number; megabytes: number }> {
  let [ms, megabytes] = [Number.POSITIVE_INFINITY, 0];
  for (let run = 0; run < runs; run++) {
    const core = await openNodeCore();
    const start = process.cpuUsage();
    await read(
      inlineEngine(async () => core),
      [{ name: "table.csv", bytes }],
    );
    const { user, system } = process.cpuUsage(start);
    [ms, megabytes] = [Math.min(ms, (user + system) / 1000), core.memoryBytes / 1e6];
  }
  return { ms, megabytes };
}

export async function readingTable(): Promise<Table> {
  const rows: Table["rows"] = [];
  for (const [name, write] of Object.entries(tables)) {
    const [quarter, whole] = [await measure(write(250_000)), await measure(write(1_000_000))];
    rows.push([name, whole.ms, whole.ms / quarter.ms, whole.megabytes, whole.megabytes / quarter.megabytes]);
  }
  return {
    title: "Reading a million rows, in wasm (a ratio of 4 to a quarter of the rows is linear)",
    header: ["table", "CPU, ms", "ratio", "core's memory, MB", "ratio"],
    rows,
  };
}

/** CPU time of a package's `read` in a new process, its worker and the copy back included. */
function packageMs(project: string, bytes: Buffer, folder: string): number {
  const script = `
    import { readFileSync } from "node:fs";
    import { read } from ${JSON.stringify(pathToFileURL(join(project, "dist/node/index.js")))};
    const file = { name: "table.csv", bytes: readFileSync(0) };
    await read({ A: ["a"] });
    const start = process.cpuUsage();
    await read(file);
    const { user, system } = process.cpuUsage(start);
    console.log((user + system) / 1000);`;
  const path = join(folder, "read.mjs");
  writeFileSync(path, script);
  return Number(execFileSync(process.execPath, [path], { input: bytes, encoding: "utf8" }));
}

/** `other` is another built copy of this project. The two take turns, and the least of a few runs counts. */
export function readingComparison(folder: string, other: string): Table {
  const rows = Object.entries(tables)
    .filter(([name]) => !name.includes("gzipped"))
    .map(([name, write]) => {
      const bytes = write(1_000_000);
      const times = Array.from({ length: runs }, () => ({
        ours: packageMs(inProject(""), bytes, folder),
        theirs: packageMs(other, bytes, folder),
      }));
      const ours = Math.min(...times.map((time) => time.ours));
      const theirs = Math.min(...times.map((time) => time.theirs));
      return [name, ours, theirs, ours / theirs];
    });
  return {
    title: "A million rows through the package's `read`",
    header: ["table", "CPU, ms", "other copy, ms", "ratio"],
    rows,
  };
}
