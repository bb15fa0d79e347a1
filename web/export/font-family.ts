// Finds the files of a font family, among those that the user names and those that are installed.
import { readdir, readFile } from "node:fs/promises";
import { homedir } from "node:os";
import { basename, join } from "node:path";
import { create, type Font } from "fontkit";

/** Paths of font files. */
export type Faces = Partial<Record<"regular" | "bold" | "italic", string>>;

const folders = [
  "/usr/share/fonts",
  "/usr/local/share/fonts",
  "/System/Library/Fonts",
  "/Library/Fonts",
  join(process.env.WINDIR ?? "C:\\Windows", "Fonts"),
  ...[".fonts", ".local/share/fonts", "Library/Fonts"].map((folder) => join(homedir(), folder)),
];

/** Families with the same widths, in order of preference. */
const alike = [
  ["serif", "times", "times new roman", "liberation serif", "tinos"],
  ["monospace", "courier", "courier new", "liberation mono", "cousine"],
  ["calibri", "carlito"],
];

const styles: Record<string, keyof Faces> = {
  regular: "regular",
  book: "regular",
  roman: "regular",
  bold: "bold",
  italic: "italic",
  oblique: "italic",
};

async function installed(): Promise<string[]> {
  const listed = folders.map(async (folder) =>
    (await readdir(folder, { recursive: true }).catch(() => [])).map((name) => join(folder, name)),
  );
  return (await Promise.all(listed)).flat().filter((path) => /\.(ttf|otf|ttc)$/i.test(path));
}

async function facesAmong(paths: string[], family: string): Promise<Faces> {
  const faces: Faces = {};
  for (const path of paths) {
    const font = await readFile(path)
      .then((bytes) => create(bytes))
      .then((file) => ("fonts" in file ? (file.fonts[0] as Font) : file))
      .catch(() => undefined);
    const style = styles[font?.subfamilyName?.toLowerCase() ?? ""];
    if (style && font?.familyName?.toLowerCase() === family) faces[style] ??= path;
  }
  return faces;
}

/** Empty if the family is nowhere to be found. */
export async function findFamily(name: string, given: string[]): Promise<Faces> {
  const wanted = name.toLowerCase();
  const paths = await installed();
  for (const family of [wanted, ...(alike.find((group) => group.includes(wanted)) ?? [])]) {
    // Opening every installed font would take seconds, and their files are named for their family.
    const likely = paths.filter((path) => basename(path).toLowerCase().startsWith(family.slice(0, 3)));
    const faces = await facesAmong([...given, ...likely], family);
    if (faces.regular) return faces;
  }
  return {};
}
