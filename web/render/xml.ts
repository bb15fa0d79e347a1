export type Attributes = Record<string, string | number | undefined | false>;

// XML 1.0 has no way to write most control characters, nor half of a surrogate pair.
const unwritable = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export function escaped(text: string): string {
  return text
    .replace(unwritable, "\ufffd")
    .replace(/[&<>"\t\n\r]/g, (character) => entities[character] ?? `&#${character.charCodeAt(0)};`);
}

/** Attribute values are escaped here; `content` is markup already. */
export function element(name: string, attributes: Attributes, content = ""): string {
  const written = Object.entries(attributes)
    .map(([key, value]) =>
      value === undefined || value === false ? "" : ` ${key}="${escaped(String(value))}"`,
    )
    .join("");
  return content === "" ? `<${name}${written}/>` : `<${name}${written}>${content}</${name}>`;
}

/** One child to a line, or nothing when there are no children. */
export function parent(name: string, attributes: Attributes, children: (string | undefined)[]): string {
  const present = children.filter(Boolean);
  return present.length === 0 ? "" : element(name, attributes, `\n${present.join("\n")}\n`);
}
