import type { Command } from "commander";
import { toLayoutFile } from "../api/layout";
import type { Engine } from "../engine/engine";
import { layoutOptions } from "../options/layout";
import { pick } from "../options/option";
import { readOptions } from "../options/read";
import { addFlags } from "./flags";
import { readInput } from "./input";
import { solve } from "./solve";

export function addLayoutCommand(program: Command, engine: Engine): void {
  const command = program
    .command("layout")
    .description("Print the column order and the rows as JSON")
    .argument("<FILE...>", "set data, or - for standard input")
    .addHelpText(
      "after",
      "\nExample:\n  linsets layout genes.gmt --style packed --max-per-row 3 > layout.json",
    )
    .action(async (paths: string[], flags: object) => {
      const dataset = await readInput(engine, paths, pick(readOptions, flags));
      const layout = await solve(engine, dataset.incidence, pick(layoutOptions, flags));
      console.log(JSON.stringify(toLayoutFile(layout, dataset)));
    });
  addFlags(command, "Reading", readOptions);
  addFlags(command, "Layout", { ...layoutOptions, style: { ...layoutOptions.style, default: "linked" } });
}
