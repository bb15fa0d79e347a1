import { type Dataset, isDataset } from "../api/dataset";
import { read } from "../api/read";
import type { Engine } from "../engine/engine";
import type { ReadOptions } from "../options/read";
import { download } from "../read/download";
import { type Data, fileOf } from "../read/files";

export type DiagramData = Dataset | Data;

/** Reads `data`, or without it the file at `src`. */
export async function load(
  engine: Engine,
  { src = "", data }: { src?: string; data?: DiagramData },
  options: ReadOptions,
  signal: AbortSignal,
): Promise<Dataset> {
  if (isDataset(data)) return data;
  const file = data === undefined ? await download(src, signal) : await fileOf(data);
  return read(engine, [file], options, { signal });
}
