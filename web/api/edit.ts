// Each gives a new dataset, whose notes end with those on the change.
import type { CallOptions, Engine } from "../engine/engine";
import { concatenated, type InputFile } from "../read/source";
import { sourcesOf } from "../read/sources";
import type { Dataset } from "./dataset";

type Call = Pick<CallOptions, "signal">;

/** Appends the sets of `added`. Elements are matched by name. */
export function addSets(engine: Engine, dataset: Dataset, added: Dataset, call: Call = {}): Promise<Dataset> {
  return engine.call("addSets", { dataset, added }, call);
}

export function removeSets(
  engine: Engine,
  dataset: Dataset,
  sets: string[],
  call: Call = {},
): Promise<Dataset> {
  return engine.call("removeSets", { dataset, sets }, call);
}

/** Adds a table's columns as attributes of the elements or the sets that its rows name. */
export async function join(
  engine: Engine,
  dataset: Dataset,
  table: InputFile,
  { signal }: Call = {},
): Promise<Dataset> {
  const sources = await sourcesOf([table]);
  const files = sources.map(({ bytes, ...source }) => ({ ...source, size: bytes.length }));
  return engine.call(
    "join",
    { dataset, files },
    { bytes: concatenated(sources.map(({ bytes }) => bytes)), signal },
  );
}

/** The notes that an edit of `before` added. */
export const notesAdded = (before: Dataset, after: Dataset): string[] =>
  after.notes.slice(before.notes.length);
