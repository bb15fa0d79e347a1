import { readFile } from "node:fs/promises";
import { basename, dirname, resolve } from "node:path";
import type { Incidence } from "../api/dataset";
import type { Engine } from "../engine/engine";
import type { ReadOptions } from "../options/read";
import type { StudyFile } from "../study/build";
import { readInput } from "./input";
import { cannotOpen } from "./study-files";

/** A study file, and how to reach the files that it names. */
interface Source {
  file: StudyFile;
  load(file: string, options: ReadOptions): Promise<Incidence>;
  open?(file: string): Promise<Uint8Array>;
}

/** A study file has one of these, or too few fields to be taken for sets. */
const studyFields = [
  "format",
  "version",
  "seed",
  "data",
  "tasks",
  "styles",
  "conditions",
  "consent",
  "texts",
  "results",
];

export async function studyFileAt(path: string | undefined): Promise<StudyFile> {
  if (path === undefined) return { name: "The study", text: '{"version": 2}' };
  return { name: path, text: await readFile(path, "utf8").catch(cannotOpen(path)) };
}

/** Takes a study file, or else data in any input format, which gets the paper's design. */
export async function sourceOf(engine: Engine, paths: string[]): Promise<Source> {
  const [path] = paths;
  const file = paths.length > 1 || path === "-" ? undefined : await studyFileAt(path);
  if (file && isStudyFile(file)) {
    const beside = (name: string): string => resolve(dirname(path ?? "."), name);
    return {
      file,
      load: async (name, options) => (await readInput(engine, [beside(name)], options)).incidence,
      open: (name) => readFile(beside(name)).catch(cannotOpen(name)),
    };
  }
  const data = paths.map((given) => basename(given)).join(", ");
  const text = JSON.stringify({ version: 2, data });
  const advice =
    paths.length === 1 ? ` To change it or to add your consent text, start a study file from ${text}.` : "";
  console.error(`note: The study has the paper's design, on the data in ${data}.${advice}`);
  return {
    file: { name: "The study", text },
    load: async () => (await readInput(engine, paths, {})).incidence,
  };
}

/** An ambiguous file counts as a study file, since the error messages for those are more precise. */
function isStudyFile({ name, text }: StudyFile): boolean {
  let json: unknown;
  try {
    json = JSON.parse(text.replace(/^\ufeff/, ""));
  } catch {
    return /\.json$/i.test(name) || /^\s*(\{|$)/.test(text);
  }
  if (Array.isArray(json)) return json.length === 0;
  const fields = Object.entries(json ?? {});
  const lists = fields.filter(([, value]) => typeof value === "object").length;
  if (fields.some(([field]) => studyFields.includes(field))) return true;
  return lists < 3 && !fields.some(([field]) => field === "incidences" || field === "sets");
}
