import type { CallOptions, Engine } from "../engine/engine";
import type { ReadOptions } from "../options/read";
import type { Dataset } from "./dataset";

export interface InputFile {
  /** Names the file in messages, and names its set when each file is one. */
  name: string;
  bytes: Uint8Array;
}

/** Reads one or more files into one dataset. Rejects with a LinsetsError that names the place and cause. */
export function read(
  engine: Engine,
  files: InputFile[],
  options: ReadOptions = {},
  { signal }: Pick<CallOptions, "signal"> = {},
): Promise<Dataset> {
  const bytes = new Uint8Array(files.reduce((total, file) => total + file.bytes.length, 0));
  let at = 0;
  for (const file of files) {
    bytes.set(file.bytes, at);
    at += file.bytes.length;
  }
  const sizes = files.map((file) => ({ name: file.name, size: file.bytes.length }));
  return engine.call<Dataset>("read", { files: sizes, options }, { bytes, signal });
}
