import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import type { Dataset } from "../api/dataset";
import { type InputFile, read } from "../api/read";
import { type Engine, LinsetsError } from "../engine/engine";
import type { ReadOptions } from "../options/read";
import { checkSize } from "../read/source";

const causes: Record<string, string> = {
  ENOENT: "There is no such file. Check the path.",
  EISDIR: "This is a folder. Name the files in it, as in folder/*.txt.",
  EACCES: "You may not read this file. Check its permissions.",
};

/** Reads the named files, or standard input for "-", and prints the reader's notes. */
export async function readInput(engine: Engine, paths: string[], options: ReadOptions): Promise<Dataset> {
  const files: InputFile[] = [];
  let total = 0;
  for (const path of paths) {
    const file = await load(path, total);
    total += file.bytes.length;
    files.push(file);
  }
  const dataset = await read(engine, files, options);
  for (const note of dataset.notes) console.error(`note: ${note}`);
  return dataset;
}

/** Counts as it reads, since a pipe has no size and may have no end. */
export async function load(path: string, bytesBefore: number): Promise<InputFile> {
  const name = path === "-" ? "standard input" : path;
  try {
    if (path !== "-") checkSize(name, bytesBefore + (await stat(path)).size);
    const chunks: Buffer[] = [];
    let total = bytesBefore;
    for await (const chunk of path === "-"
      ? process.stdin
      : createReadStream(path, { highWaterMark: 1 << 20 })) {
      total += chunk.length;
      checkSize(name, total);
      chunks.push(chunk);
    }
    return { name, bytes: Buffer.concat(chunks) };
  } catch (error) {
    if (error instanceof LinsetsError) throw error;
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new LinsetsError("input", `${name}: ${causes[code] ?? `It cannot be opened (${message}).`}`);
  }
}
