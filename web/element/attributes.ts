import { LinsetsError } from "../engine/engine";
import { figureOptions, filterOptions, fitOptions } from "../options/figure";
import { layoutOptions } from "../options/layout";
import { dashed, type Option, parseValue } from "../options/option";
import { readOptions } from "../options/read";
import { chanceOptions } from "../options/statistics";

const options = Object.entries<Option>({
  ...readOptions,
  ...filterOptions,
  ...layoutOptions,
  ...figureOptions,
  ...fitOptions,
  ...chanceOptions,
});

/** HTML has its own use for `title` and `style`. */
const attributeOf = (key: string): string =>
  key === "title" || key === "style" ? `figure-${key}` : dashed(key);

export const optionAttributes = options.map(([key]) => attributeOf(key));

/** The options that an element's attributes give. Throws a LinsetsError that names a wrong one. */
export function optionsFrom(element: Pick<Element, "getAttribute">): object {
  const given = options.flatMap(([key, option]) => {
    const text = element.getAttribute(attributeOf(key));
    try {
      return text === null ? [] : [[key, parse(option, text)]];
    } catch (error) {
      throw new LinsetsError("usage", `${attributeOf(key)}="${text}" is wrong. ${(error as Error).message}`);
    }
  });
  return Object.fromEntries(given);
}

function parse(option: Option, text: string): unknown {
  if (option.kind === "flag") return text !== "false";
  if (option.kind !== "names") return parseValue(option, text);
  try {
    const names = JSON.parse(text);
    return Array.isArray(names) ? names.map(String) : [text];
  } catch {
    return [text];
  }
}
