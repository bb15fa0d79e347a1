import { dashed, type Option } from "../../options/option";
import { readOptions, shapeLabels } from "../../options/read";
import { optionTable } from "./work";

const byFlag = new Map(
  Object.entries<Option>({ ...readOptions, ...optionTable }).map(([key, option]) => [dashed(key), option]),
);

/** The core's messages name command-line flags, or the element's attributes. This names the page's controls instead, outside quoted data. */
export function inControlWords(message: string): string {
  const asFlag = (whole: string, name: string, value: string): string =>
    byFlag.has(name) ? `--${name} ${value}` : whole;
  return message
    .replace(/(?<=^|\s)([a-z-]+)="(\w+)"/g, asFlag)
    .replace(/"[^"]*"|(?<=^|\s)--([a-z-]+)( \w+)?/g, (whole, flag?: string, next = "") => {
      const option = byFlag.get(flag ?? "");
      if (!option) return whole;
      const word = next.trim();
      const isValue = option.kind === "choice" ? option.choices.includes(word) : /^\d+$/.test(word);
      if (!isValue) return `“${option.label}”${next}`;
      return `“${option.label}: ${flag === "shape" ? (shapeLabels[word as keyof typeof shapeLabels] ?? word) : word}”`;
    });
}
