import { type Command, Option as Flag } from "commander";
import type { Dataset } from "../api/dataset";
import { join, notesAdded } from "../api/edit";
import type { Engine } from "../engine/engine";
import { load } from "./input";

export function addAttributesFlag(command: Command, heading: string): void {
  const help =
    "A table whose rows name the elements, or the sets, and give them attributes. (repeat for more)";
  const flag = new Flag("--attributes <FILE>", help).argParser((path, earlier: string[] = []) => [
    ...earlier,
    path,
  ]);
  command.addOption(flag.helpGroup(`${heading}:`));
}

/** Joins the named tables to the data, and prints what did not match. */
export async function withAttributes(
  engine: Engine,
  dataset: Dataset,
  paths: string[] = [],
): Promise<Dataset> {
  let joined = dataset;
  for (const path of paths) joined = await join(engine, joined, await load(path, 0));
  for (const note of notesAdded(dataset, joined)) console.error(`note: ${note}`);
  return joined;
}
