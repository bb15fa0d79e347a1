import type { Incidence } from "../api/dataset";
import { type Engine, LinsetsError } from "../engine/engine";
import { type ReadOptions, readOptions } from "../options/read";
import type { Scene } from "../render/scene";
import { digestOf } from "./own-picture";
import type { Key, Plan } from "./plan";
import { toPicture } from "./stimulus";

export interface BuiltStudy {
  plan: Plan;
  key: Key;
  /** By the id of its trial: the SVG that we drew, or the researcher's own file. */
  pictures: Record<string, string | Uint8Array>;
  notes: string[];
}

export interface StudyFile {
  name: string;
  text: string;
}

interface Needs {
  files: string[];
  pictures: string[];
  read?: ReadOptions;
}

/** Checks a study file and draws its stimuli. `load` reads each data file that it names, `open` each picture. */
export async function buildStudy(
  engine: Engine,
  { name, text }: StudyFile,
  load: (file: string, options: ReadOptions) => Promise<Incidence>,
  open: (file: string) => Promise<Uint8Array> = (file) => Promise.reject(new Error(`${file} is missing.`)),
): Promise<BuiltStudy> {
  const bytes = new TextEncoder().encode(text);
  const needs = await engine.call<Needs>("checkStudy", { name }, { bytes });
  const known = Object.keys(readOptions);
  const unknown = Object.keys(needs.read ?? {}).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    throw new LinsetsError("input", `${name}: read has no field "${unknown}". It takes ${known.join(", ")}.`);
  }
  const data = new Map<string, Incidence>();
  for (const file of new Set(needs.files)) data.set(file, await load(file, needs.read ?? {}));
  const own = new Map<string, Uint8Array>();
  for (const file of new Set(needs.pictures)) own.set(file, await open(file));
  const digests = [...own].map(([file, content]) => [file, digestOf(file, content)]);

  const { scenes, files, ...built } = await engine.call<
    Omit<BuiltStudy, "pictures"> & { scenes: Record<string, Scene>; files: Record<string, string> }
  >("buildStudy", { name, data: Object.fromEntries(data), pictures: Object.fromEntries(digests) }, { bytes });
  const pictures = [
    ...Object.entries(scenes).map(([id, scene]) => [id, toPicture(scene)]),
    ...Object.entries(files).map(([id, file]) => [id, own.get(file)]),
  ];
  return { ...built, pictures: Object.fromEntries(pictures) };
}
