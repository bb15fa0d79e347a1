// What core/json_api/study_plan.cpp writes. The plan is public; the key stays with the researcher.
import type { Style } from "../options/layout";

export const tasks = ["T1", "T2", "T3", "T4", "T5"] as const;
export type Task = (typeof tasks)[number];

export const taskTitles: Record<Task, string> = {
  T1: "Sets that two elements share",
  T2: "Members of a set",
  T3: "Size of a set",
  T4: "Sets that overlap a set",
  T5: "Largest overlap",
};

export interface Trial {
  id: string;
  task: Task;
  style: Style;
  repetition: number;
  question: string;
  options: string[];
  /** More than one option may be chosen. */
  multiple: boolean;
}

export interface SolvedTrial extends Trial {
  answer: string[];
}

interface Head {
  version: 1;
  /** A fingerprint of the pictures and questions, which ties results to their key. */
  study: string;
  title: string;
  synthetic: boolean;
  styles: Style[];
  repetitions: number;
}

export interface Plan extends Head {
  format: "linsets-study-plan";
  /** The consent text still has blanks. */
  draft: boolean;
  texts: Record<"welcome" | "consent" | "instructions" | "thanks", string>;
  tutorial: SolvedTrial[];
  trials: Trial[];
  /** Each order lists indices into `trials`. */
  orders: Record<"latin" | "shuffle", number[][]>;
  results: { to: "download" | "collector" | "jatos" } | { to: "datapipe"; experimentId: string; url: string };
  prolific?: { completionCode: string; url: string };
}

export interface Key extends Head {
  format: "linsets-study-key";
  seed: number;
  trials: SolvedTrial[];
}

/** Where a built study keeps a trial's picture. */
export function pictureOf({ id }: Pick<Trial, "id">): string {
  return `pictures/${id}.svg`;
}
