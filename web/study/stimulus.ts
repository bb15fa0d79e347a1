import type { Incidence } from "../api/dataset";
import type { CallOptions, Engine } from "../engine/engine";
import type { Scene } from "../render/scene";
import { toSvg } from "../render/svg";
import type { Task, Trial } from "./plan";

export interface Stimulus {
  trial: Trial;
  answer: string[];
  scene: Scene;
}

export interface Stimuli {
  /** In each condition. Where the questions rotate, one form follows the other. */
  stimuli: Stimulus[];
  /** The data as the pictures show it, without its names. It gives the same stimuli again. */
  shown: Incidence;
  notes: string[];
}

export interface StimulusOptions {
  /** Of the study file whose stimuli these are; 1 by default. */
  version?: number;
  /** In place of the paper's four styles. */
  conditions?: string[];
  seed?: number;
  maxPerRow?: number;
}

/** Needs the study's module. Without data, some is generated. Rejects, saying why, if it cannot carry the task. */
export function stimuliFor(
  engine: Engine,
  incidence: Incidence | undefined,
  task: Task,
  options: StimulusOptions = {},
  call: Pick<CallOptions, "signal"> = {},
): Promise<Stimuli> {
  return engine.call<Stimuli>("stimuli", { incidence, task, options }, call);
}

/** The picture for participants: no mark names its set. */
export function toPicture(scene: Scene): string {
  return toSvg(scene, { data: false });
}
