import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import type { Dataset } from "../api/dataset";
import { type InputFile, read } from "../api/read";
import { type Engine, LinsetsError } from "../engine/engine";
import type { ReadOptions } from "../options/read";

/** Reads the named files, or standard input for "-", and prints the reader's notes. */
export async function readInput(engine: Engine, paths: string[], options: ReadOptions): Promise<Dataset> {
  const dataset = await read(engine, await Promise.all(paths.map(load)), options);
  for (const note of dataset.notes) console.error(`note: ${note}`);
  return dataset;
}

async function load(path: string): Promise<InputFile> {
  if (path === "-") return { name: "standard input", bytes: await buffer(process.stdin) };
  try {
    return { name: path, bytes: await readFile(path) };
  } catch (error) {
    throw new LinsetsError("input", `${path} cannot be opened: ${(error as Error).message}`);
  }
}
