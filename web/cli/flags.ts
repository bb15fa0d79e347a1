import { type Command, Option as Flag, InvalidArgumentError } from "commander";
import { dashed, type Option, type OptionTable, parseValue } from "../options/option";

/** Adds a table's options to a command, under a heading in its help. */
export function addFlags(command: Command, heading: string, table: OptionTable): Command {
  for (const [key, option] of Object.entries(table)) {
    command.addOption(flagFor(dashed(key), option).helpGroup(`${heading}:`));
  }
  return command;
}

function flagFor(name: string, option: Option): Flag {
  if (option.kind === "flag") {
    return option.default
      ? new Flag(`--no-${name}`, `Turn off: ${option.help}`)
      : new Flag(`--${name}`, option.help);
  }
  const facts = [
    option.kind === "choice" && option.choices.join(", "),
    option.kind === "names" && "repeat for more",
    option.default !== undefined && `default: ${option.default}`,
  ].filter(Boolean);
  const help = facts.length > 0 ? `${option.help} (${facts.join("; ")})` : option.help;
  const flag = new Flag(`--${name} <${option.placeholder ?? name.split("-").at(-1)?.toUpperCase()}>`, help);
  if (option.kind === "names") return flag.argParser((text, earlier: string[] = []) => [...earlier, text]);
  return flag.argParser((text) => {
    try {
      return parseValue(option, text);
    } catch (error) {
      throw new InvalidArgumentError((error as Error).message);
    }
  });
}
