import { mkdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { LinsetsError } from "../engine/engine";
import type { Files } from "../study/bundle/files";
import { planIn, planPath } from "../study/bundle/site";
import type { Plan } from "../study/plan";

/** Beside the site and never in it, so that uploading the folder cannot publish the answers. */
export function keyPathOf(site: string): string {
  return `${resolve(site)}.key.json`;
}

/** Undefined if the folder is not a built study. */
export async function planOf(site: string): Promise<Plan | undefined> {
  return planIn(await readFile(join(site, planPath), "utf8").catch(() => ""));
}

/** The study that a key belongs to, or undefined if the text is no key. */
export function studyOfKey(text: string): string | undefined {
  return text.includes('"linsets-study-key"') ? /"study":\s*"([0-9a-f]+)"/.exec(text)?.[1] : undefined;
}

export function cannotOpen(path: string): (error: Error) => never {
  return (error) => {
    throw new LinsetsError("input", `${path} cannot be opened: ${error.message}`);
  };
}

export async function writeFolder(folder: string, files: Files): Promise<void> {
  for (const [name, text] of Object.entries(files)) {
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFile(join(folder, name), text);
  }
}
