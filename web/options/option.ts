// The form of the option tables in core/options, which the command line, the element and the app follow.

/** Pixels, or text with a unit: px, pt, mm, cm or in. */
export type Length = number | string;

interface Described {
  /** A few words, for a control. */
  label: string;
  /** One sentence, for --help, a tooltip and the docs. */
  help: string;
  /** What --help calls the value, such as "B". */
  placeholder?: string;
  /** Drawing with it takes the elements' names or attributes, which a layout does not hold. */
  needsElements?: true;
}

export type Option = Described &
  (
    | { kind: "choice"; choices: readonly string[]; default?: string }
    | { kind: "integer" | "number"; least: number; most: number; default?: number }
    | { kind: "flag"; default?: boolean }
    /** The range is in pixels. */
    | { kind: "length"; least: number; most: number; default?: string }
    | { kind: "text"; default?: string }
    /** Names of sets or columns. The command line repeats the flag, since a name may hold any character. */
    | { kind: "names"; default?: undefined }
  );

export type OptionTable = Record<string, Option>;

type ValueOf<O extends Option> = O extends { choices: readonly (infer Choice)[] }
  ? Choice
  : {
      choice: string;
      integer: number;
      number: number;
      flag: boolean;
      length: Length;
      text: string;
      names: string[];
    }[O["kind"]];

/** The values that a table's options take. */
export type Values<Table extends OptionTable> = { -readonly [Key in keyof Table]?: ValueOf<Table[Key]> };

/** An option's name as a flag or an attribute: maxPerRow is max-per-row. */
export function dashed(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** The values that belong to one table, out of an object that holds more. */
export function pick<Table extends OptionTable>(table: Table, values: object): Values<Table> {
  const known = Object.entries(values).filter(
    ([key, value]) => Object.hasOwn(table, key) && value !== undefined,
  );
  return Object.fromEntries(known) as Values<Table>;
}

/** Reads a number or a choice from text. Throws a RangeError that states the rule. */
export function parseValue(option: Option, text: string): string | number {
  if (option.kind === "choice" && !option.choices.includes(text)) {
    throw new RangeError(`It must be one of ${option.choices.join(", ")}.`);
  }
  if (option.kind !== "integer" && option.kind !== "number") return text;
  const value = text.trim() === "" ? Number.NaN : Number(text);
  const whole = option.kind === "integer";
  if (value >= option.least && value <= option.most && (!whole || Number.isInteger(value))) return value;
  throw new RangeError(`It must be a ${whole ? "whole " : ""}number from ${option.least} to ${option.most}.`);
}
