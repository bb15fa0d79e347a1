import type { CallOptions, Engine } from "../engine/engine";
import type { ReadOptions, Shape } from "../options/read";
import { converted, startsAsLegacyText } from "../read/east-asian";
import { concatenated, type InputFile, type Source } from "../read/source";
import { sourcesOf } from "../read/sources";
import type { Dataset } from "./dataset";

export type { InputFile };

/** The top of a file or sheet as the reader sees it. */
export interface TablePreview {
  /** The file's name, or the sheet's. */
  name: string;
  isSheet: boolean;
  shape: Shape;
  /** Whether the first row was taken to name the columns. It is then not in `rows`. */
  header: boolean;
  /** At most 2,000. A name can be given as `setColumn` or `elementColumn`. */
  columns: { name: string; role: "set" | "element" | "count" | "label" | "attribute" | "none" }[];
  /** The first 20, each cut to 50 cells. */
  rows: string[][];
  rowCount: number;
  columnCount: number;
  /** What the sets and the elements are, as a sentence. Empty if no reading fits. */
  words: string;
  /** What else the reading assumes, as sentences that each start with a space. */
  assumptions: string;
  /** The next best readings. Each has the options to add for it, and what it gives. */
  alternatives: { words: string; options: ReadOptions; sets: number; elements: number }[];
}

type Cancel = Pick<CallOptions, "signal">;

/** Reads one or more files into one dataset. Rejects with a LinsetsError that names the place and cause. */
export function read(
  engine: Engine,
  files: InputFile[],
  options: ReadOptions = {},
  cancel: Cancel = {},
): Promise<Dataset> {
  return send(engine, "read", files, options, cancel);
}

/** One preview per table, even where `read` refuses the table. JSON and what cannot be split give none. */
export function previewTables(
  engine: Engine,
  files: InputFile[],
  options: ReadOptions = {},
  cancel: Cancel = {},
): Promise<TablePreview[]> {
  return send(engine, "preview", files, options, cancel);
}

async function send<Result>(
  engine: Engine,
  op: string,
  files: InputFile[],
  options: ReadOptions,
  { signal }: Cancel,
): Promise<Result> {
  const call = <Answer>(op: string, sources: Source[]): Promise<Answer> => {
    const sizes = sources.map(({ bytes, ...source }) => ({ ...source, size: bytes.length }));
    const bytes = concatenated(sources.map((source) => source.bytes));
    return engine.call<Answer>(op, { files: sizes, options }, { bytes, signal });
  };
  const sources = await sourcesOf(files);
  const mayBeLegacy = (options.encoding ?? "auto") !== "auto" || sources.some(startsAsLegacyText);
  return call(op, mayBeLegacy ? converted(sources, await call("encodings", sources)) : sources);
}
