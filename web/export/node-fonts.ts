import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { create } from "fontkit";
import { LinsetsError } from "../engine/engine";
import type { Faces } from "./font-family";
import type { FontSource, FontSources } from "./typesetter";

const packaged = (path: string): Promise<Buffer> => readFile(createRequire(import.meta.url).resolve(path));

function whole(path: string): FontSource {
  return async () => [await packaged(path)];
}

/** Fontsource cuts a font into many files, and lists the characters of each as "U+41-5a,U+61". */
function sliced(family: string): FontSource {
  return async (missing) => {
    const slices: Record<string, string> = JSON.parse(String(await packaged(`#fonts/${family}.json`)));
    const codes = missing.map((character) => character.codePointAt(0) ?? 0);
    const isNeeded = (range: string): boolean => {
      const [first = 0, last = first] = range
        .slice(2)
        .split("-")
        .map((hex) => Number.parseInt(hex, 16));
      return codes.some((code) => code >= first && code <= last);
    };
    const needed = Object.entries(slices).filter(([, ranges]) => ranges.split(",").some(isNeeded));
    return Promise.all(
      needed.map(([slice]) => packaged(`#fonts/${family}-${slice.replace(/[[\]]/g, "")}-wght-normal.woff2`)),
    );
  };
}

async function own(path: string): Promise<FontSource> {
  try {
    const bytes = await readFile(path);
    create(bytes);
    return async () => [bytes];
  } catch (error) {
    throw new LinsetsError("input", `${path} cannot be opened as a font: ${(error as Error).message}`);
  }
}

/**
 * A family's own faces, then the packaged fonts, with the user's files for what Arimo lacks. Kana in the text
 * asks for Japanese forms.
 */
export async function fontSources(paths: string[], family: Faces = {}): Promise<FontSources> {
  const face = (path = family.regular): Promise<FontSource[]> => Promise.all(path ? [own(path)] : []);
  const japanese = sliced("noto-sans-jp");
  return {
    bold: [...(await face(family.bold)), whole("#fonts/Arimo_700Bold.ttf")],
    italic: [...(await face(family.italic)), whole("#fonts/Arimo_400Regular_Italic.ttf")],
    regular: [
      ...(await face()),
      whole("#fonts/Arimo_400Regular.ttf"),
      ...(await Promise.all(paths.map(own))),
      whole("#fonts/DejaVuSans.ttf"),
      async (missing) => (/[\u3040-\u30ff]/.test(missing.join("")) ? japanese(missing) : []),
      ...["noto-sans-sc", "noto-sans-jp", "noto-sans-kr", "noto-sans", "noto-sans-thai"].map(sliced),
    ],
  };
}
