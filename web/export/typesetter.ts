import bidiFactory from "bidi-js";
import { create, type Font } from "fontkit";
import type { Scene, Text } from "../render/scene";
import { textsOf } from "./paint";

/** Gives the font files that may hold some of these characters. */
export type FontSource = (missing: string[]) => Promise<Uint8Array[]>;

/** Each list is in order of preference. Further regular fonts are loaded only while characters lack a font. */
export type FontSources = Record<"regular" | "bold" | "italic", FontSource[]>;

/** Arimo stands in for these, and for no family at all. */
export const isLikeArial = (family: string): boolean =>
  /^(|arial|arimo|helvetica|liberation sans|sans-serif)$/i.test(family);

/** Text of one font and direction. It has no font when none has its characters. */
export interface Run {
  text: string;
  font?: Font;
  /** Its left end, and its width. */
  x: number;
  width: number;
}

const bidi = bidiFactory();
const graphemes = new Intl.Segmenter();
const invisible = /\p{Default_Ignorable_Code_Point}/u;
const rightToLeftLetter = /(?=\p{L})[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufeff]/u;

const has = (font: Font, text: string): boolean =>
  [...text].every(
    (character) => invisible.test(character) || font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0),
  );

/** Does for an export what a browser does for the SVG: picks fonts, orders right-to-left text and anchors it. */
export class Typesetter {
  private constructor(
    private readonly regular: Font[],
    private readonly bold: Font[],
    private readonly italic: Font[],
    /** The characters that no font has. */
    readonly missing: string[],
  ) {}

  /** Loads just the fonts that the scene's text needs. */
  static async of(scene: Scene, sources: FontSources): Promise<Typesetter> {
    const texts = textsOf(scene);
    let missing = [...new Set(texts.flatMap(({ lines }) => lines.flatMap(({ text }) => [...text])))];
    const styled = async (style: "bold" | "italic"): Promise<Font[]> => {
      const needed = texts.some((text) => text[style]) ? sources[style] : [];
      return (await Promise.all(needed.map((source) => source(missing)))).flat().map(open);
    };
    const [bold, italic] = [await styled("bold"), await styled("italic")];
    const regular: Font[] = [];
    for (const source of sources.regular) {
      if (missing.length > 0) regular.push(...(await source(missing)).map(open));
      missing = missing.filter((character) => !regular.some((font) => has(font, character)));
    }
    return new Typesetter(regular, [...bold, ...regular], [...italic, ...regular], missing);
  }

  /** A line's runs from left to right. `measure` gives the width of text that has no font. */
  runs(line: Text["lines"][number], text: Text, measure: (words: string) => number): Run[] {
    const fonts = text.bold ? this.bold : text.italic ? this.italic : this.regular;
    const { levels } = bidi.getEmbeddingLevels(line.text, "ltr");
    const logical: (Run & { level: number })[] = [];
    for (const { segment, index } of graphemes.segment(line.text)) {
      const level = levels[index] ?? 0;
      const font = fonts.find((candidate) => has(candidate, segment));
      const last = logical.at(-1);
      if (last?.level === level && last.font === font) last.text += segment;
      else logical.push({ text: segment, font, level, x: 0, width: 0 });
    }

    let width = 0;
    const runs = inVisualOrder(logical);
    for (const run of runs) {
      if (run.level % 2 === 1) run.text = forShaper(run);
      run.x = width;
      run.width = run.font
        ? (run.font.layout(run.text).advanceWidth * text.size) / run.font.unitsPerEm
        : measure(run.text);
      width += run.width;
    }
    const left = line.x - width * { start: 0, middle: 0.5, end: 1 }[text.anchor];
    return runs.map((run) => ({ ...run, x: left + run.x }));
  }
}

/** fontkit mirrors no brackets, and reverses a run only if it has right-to-left letters. */
function forShaper({ text, font }: Run): string {
  if (!font) return text;
  const mirrored = [...text].map((character) => bidi.getMirroredCharacter(character) ?? character);
  return (rightToLeftLetter.test(text) ? mirrored : mirrored.reverse()).join("");
}

function open(bytes: Uint8Array): Font {
  const file = create(bytes);
  const font = "fonts" in file ? (file.fonts[0] as Font) : file;
  return font.variationAxes.wght ? font.getVariation({ wght: 400 }) : font;
}

/** Rule L2 of the Unicode bidirectional algorithm. */
function inVisualOrder<Item extends { level: number }>(items: Item[], level = 0): Item[] {
  const groups: Item[][] = [];
  for (const item of items) {
    const last = groups.at(-1);
    if (item.level > level && (last?.[0]?.level ?? 0) > level) last?.push(item);
    else groups.push([item]);
  }
  const ordered = groups.map((group) => (group.length > 1 ? inVisualOrder(group, level + 1) : group));
  return (level % 2 === 1 ? ordered.reverse() : ordered).flat();
}
