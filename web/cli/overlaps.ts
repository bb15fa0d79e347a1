import { type Command, Option as Flag } from "commander";
import { overlaps } from "../api/statistics";
import type { Engine } from "../engine/engine";
import { toOverlapsCsv } from "../export/overlaps-csv";
import { pick } from "../options/option";
import { readOptions } from "../options/read";
import { overlapOptions, setChoiceOptions } from "../options/statistics";
import { addBackgroundFlag, backgroundFrom } from "./background";
import { addFlags } from "./flags";
import { readInput } from "./input";

const examples = `
Examples:
  linsets overlaps genes.gmt --background 20000
  linsets overlaps genes.gmt --top 5 --max-degree 5 --background 20000 --format csv > overlaps.csv`;

export function addOverlapsCommand(program: Command, engine: Engine): void {
  const testOptions = { ...overlapOptions, ...setChoiceOptions };
  const command = program
    .command("overlaps")
    .description("Test whether the sets overlap more than by chance")
    .argument("<FILE...>", "set data, or - for standard input")
    .addOption(new Flag("--format <FORMAT>", "what to print").choices(["json", "csv"]).default("json"))
    .addHelpText("after", examples)
    .action(async (paths: string[], flags: { format: string; background?: string }) => {
      const dataset = await readInput(engine, paths, pick(readOptions, flags));
      const background = await backgroundFrom(engine, flags.background);
      const found = await overlaps(engine, dataset, { ...pick(testOptions, flags), ...background });
      for (const note of found.notes) console.error(`note: ${note}`);
      process.stdout.write(flags.format === "csv" ? toOverlapsCsv(found) : `${JSON.stringify(found)}\n`);
    });
  addBackgroundFlag(command, "Tests");
  addFlags(command, "Tests", testOptions);
  addFlags(command, "Reading", readOptions);
}
