import type { Incidence } from "../api/dataset";
import { type Engine, LinsetsError } from "../engine/engine";
import { type ReadOptions, readOptions } from "../options/read";
import type { Scene } from "../render/scene";
import type { Key, Plan } from "./plan";
import { toPicture } from "./stimulus";

export interface BuiltStudy {
  plan: Plan;
  key: Key;
  /** SVG by the id of its trial. */
  pictures: Record<string, string>;
  notes: string[];
}

/** Checks a study file and draws its stimuli. `load` reads each data file that it names. */
export async function buildStudy(
  engine: Engine,
  { name, text }: { name: string; text: string },
  load: (file: string, options: ReadOptions) => Promise<Incidence>,
): Promise<BuiltStudy> {
  const bytes = new TextEncoder().encode(text);
  const needs = await engine.call<{ files: string[]; read?: ReadOptions }>("checkStudy", { name }, { bytes });
  const known = Object.keys(readOptions);
  const unknown = Object.keys(needs.read ?? {}).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    throw new LinsetsError("input", `${name}: read has no field "${unknown}". It takes ${known.join(", ")}.`);
  }
  const data = new Map<string, Incidence>();
  for (const file of new Set(needs.files)) data.set(file, await load(file, needs.read ?? {}));
  const { scenes, ...built } = await engine.call<
    Omit<BuiltStudy, "pictures"> & { scenes: Record<string, Scene> }
  >("buildStudy", { name, data: Object.fromEntries(data) }, { bytes });
  const pictures = Object.entries(scenes).map(([id, scene]) => [id, toPicture(scene)]);
  return { ...built, pictures: Object.fromEntries(pictures) };
}
