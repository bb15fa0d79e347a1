declare module "saxen" {
  export function decode(text: string): string;

  export class Parser {
    on(event: "openTag", listener: (name: string, attributes: () => Record<string, string>) => void): this;
    on(event: "closeTag" | "text" | "cdata", listener: (text: string) => void): this;
    /** Throws on malformed XML. */
    parse(xml: string): void;
  }
}
