import { escaped } from "../render/xml";

/** HTML or SVG that is safe as it stands. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Part = Markup | string | number | false | null | undefined | Part[];

/** A template for files written without a browser. Whatever is put in stays text, unless it is Markup. */
export function markup(strings: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(strings.map((string, at) => string + textOf(parts[at])).join(""));
}

function textOf(part: Part): string {
  if (part instanceof Markup) return part.text;
  if (Array.isArray(part)) return part.map(textOf).join("");
  return part === false || part === null || part === undefined ? "" : escaped(String(part));
}
