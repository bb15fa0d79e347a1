import { type Command, Option as Flag } from "commander";
import type { Engine } from "../engine/engine";
import { type BackgroundOption, chanceOptions } from "../options/statistics";
import { readInput } from "./input";

export function addBackgroundFlag(command: Command, heading: string): void {
  const { placeholder, help } = chanceOptions.background;
  command.addOption(new Flag(`--background <${placeholder}>`, help).helpGroup(`${heading}:`));
}

/** What looks like a number is one, and the core checks its range. Anything else names a list. */
export async function backgroundFrom(engine: Engine, text: string | undefined): Promise<BackgroundOption> {
  if (text === undefined) return {};
  const number = Number(text.replace(/(?<=\d),(?=\d{3}\b)/g, ""));
  if (!Number.isNaN(number)) return { background: number };
  return { background: (await readInput(engine, [text], { shape: "list" })).elements.names };
}
