import { decode, Parser } from "saxen";

export interface XmlListener {
  open?(tag: string, attribute: (name: string) => string | undefined): void;
  close?(tag: string): void;
  text?(text: string): void;
}

const local = (name: string): string => name.slice(name.indexOf(":") + 1);

/** saxen cuts a numbered character to 16 bits, so those beyond are decoded first. */
function decoded(text: string): string {
  if (!text.includes("&")) return text;
  const whole = text.replace(/&#(x[\da-f]{5,6}|\d{5,7});/gi, (entity, digits: string) => {
    const point = Number(`0${digits}`);
    return point > 0xffff && point <= 0x10ffff ? String.fromCodePoint(point) : entity;
  });
  return decode(whole);
}

/** Walks through XML, giving names without their namespace prefixes. A missing part is an empty one. */
export function walk(bytes: Uint8Array | undefined, { open, close, text }: XmlListener): void {
  if (!bytes) return;
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  new Parser()
    .on("openTag", (tag, attributes) =>
      open?.(local(tag), (name) => {
        const all = attributes() || {};
        if (all[name] !== undefined) return decoded(all[name]);
        for (const key in all) if (local(key) === name) return decoded(all[key] ?? "");
        return undefined;
      }),
    )
    .on("closeTag", (tag) => close?.(local(tag)))
    .on("text", (raw) => text?.(decoded(raw)))
    .on("cdata", (raw) => text?.(raw))
    .parse(new TextDecoder(encoding).decode(bytes));
}
