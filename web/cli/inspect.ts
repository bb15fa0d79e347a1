import type { Command } from "commander";
import { type Dataset, elementsOfSets } from "../api/dataset";
import type { Engine } from "../engine/engine";
import { toHif } from "../export/hif";
import { pick } from "../options/option";
import { readOptions } from "../options/read";
import { addFlags } from "./flags";
import { readInput } from "./input";

export function addInspectCommand(program: Command, engine: Engine): void {
  const command = program
    .command("inspect")
    .description("Print the sets as they were read, as JSON")
    .argument("<FILE...>", "set data, or - for standard input")
    .option("--hif", "Print the Hypergraph Interchange Format instead.")
    .addHelpText(
      "after",
      "\nExamples:\n  linsets inspect films.csv\n  linsets inspect papers.csv --transpose --hif > authors.json",
    )
    .action(async (paths: string[], flags: { hif?: boolean }) => {
      const dataset = await readInput(engine, paths, pick(readOptions, flags));
      console.log(flags.hif ? toHif(dataset) : JSON.stringify(inspection(dataset)));
    });
  addFlags(command, "Reading", readOptions);
}

function inspection(dataset: Dataset): object {
  const { names, weights, attributes } = dataset.elements;
  const members = elementsOfSets(dataset);
  const sets = dataset.incidence.sets.map(({ name, label, size, attributes }, set) => ({
    name,
    label,
    size,
    attributes,
    elements: members[set]?.map((element) => names[element]),
  }));
  const { elementNoun } = dataset.incidence;
  return {
    shape: dataset.shape,
    elementNoun,
    elements: names,
    weights,
    attributes,
    sets,
    notes: dataset.notes,
  };
}
