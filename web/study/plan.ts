// What core/json_api/study_plan.cpp writes. The plan is public; the key stays with the researcher.

export const tasks = ["T1", "T2", "T3", "T4", "T5"] as const;
export type Task = (typeof tasks)[number];

export const taskTitles: Record<Task, string> = {
  T1: "Sets that two elements share",
  T2: "Members of a set",
  T3: "Size of a set",
  T4: "Sets that overlap a set",
  T5: "Largest overlap",
};

/** The conditions that a name alone stands for. The first four are the paper's styles. */
export const conditions = [
  "linear",
  "packed",
  "linked",
  "interleaved",
  "upset",
  "auto",
  "gathered",
  "circle",
] as const;

export interface Question {
  id: string;
  question: string;
  options: string[];
  /** More than one option may be chosen. */
  multiple: boolean;
}

export interface Trial extends Question {
  /** One of `tasks`, or the researcher's own name for it. */
  task: string;
  /** The name of its condition. */
  style: string;
  repetition: number;
  /** Of the researcher's own picture. Ours are SVG. */
  extension?: string;
}

/** An attention check. It follows `after` trials, and shows the picture of the last of them. */
export interface Check extends Question {
  after: number;
}

export type Solved<Asked extends Question> = Asked & { answer: string[] };
export type SolvedTrial = Solved<Trial>;

/** A question of a questionnaire: a choice among options, a scale, or with neither a free text. */
export interface Item {
  name: string;
  question: string;
  options?: string[];
  multiple?: boolean;
  scale?: number;
  lowest?: string;
  highest?: string;
}

export type Questionnaires = Record<"before" | "eachCondition" | "after", Item[]>;

export interface ExclusionRules {
  fasterThanMs?: number;
  awayLongerThanMs?: number;
  failedChecks?: number;
  simulated?: boolean;
}

export type ConditionKind = "style" | "figure" | "pictures";

/** What the report's methods paragraph tells of a study. */
export interface Design {
  /** `described` where the name alone stands for the condition. */
  conditions: { name: string; kind: ConditionKind; described: boolean }[];
  /** Files by task. */
  data: Record<string, string>;
  language: string;
  lessons: number;
  maxPerRow?: number;
  prolific: boolean;
  /** The tasks whose questions rotate among the conditions. */
  rotated: string[];
  notes: string[];
}

interface Head {
  /** The study file's. */
  version: 1 | 2;
  /** A fingerprint of the pictures and questions, which ties results to their key. */
  study: string;
  title: string;
  synthetic: boolean;
  /** The names of the conditions. */
  styles: string[];
  repetitions: number;
  /** Each participant sees one condition only. */
  between?: boolean;
  /** A fingerprint of the rules for exclusion. */
  rules?: string;
}

export interface Plan extends Head {
  format: "linsets-study-plan";
  /** The consent text still has blanks. */
  draft: boolean;
  language: string;
  /** Those of core/study/standard_texts.cpp. */
  texts: Record<string, string>;
  consent: Partial<Record<"researcher" | "institution" | "contact", string>>;
  conditions: Record<string, { kind: ConditionKind; label: string; lesson: string }>;
  questionnaires: Questionnaires;
  tutorial: SolvedTrial[];
  /** All that any participant sees. An order picks one participant's. */
  trials: Trial[];
  checks: Check[];
  /** Each order lists indices into `trials`. */
  orders: Record<"latin" | "shuffle", number[][]>;
  results: { to: "download" | "collector" | "jatos" } | { to: "datapipe"; experimentId: string; url: string };
  prolific?: { completionCode: string; noConsentCode?: string; url: string };
}

export interface Key extends Head {
  format: "linsets-study-key";
  seed: number;
  trials: SolvedTrial[];
  checks?: Solved<Check>[];
  exclude?: ExclusionRules;
  questionnaires?: Questionnaires;
  design?: Design;
}

/** Where a built study keeps a trial's picture. */
export function pictureOf({ id, extension = "svg" }: Pick<Trial, "id" | "extension">): string {
  return `pictures/${id}.${extension}`;
}

/** One of the study's texts, with its blanks filled. What is filled in is not searched for more blanks. */
export function say(plan: Plan, name: string, values: Record<string, string | number> = {}): string {
  return (plan.texts[name] ?? "").replace(/\{([a-z]+)\}/g, (blank, key) =>
    Object.hasOwn(values, key) ? String(values[key]) : blank,
  );
}

/** The address on Prolific that hands in a code. */
export function prolificLink(
  { prolific }: Plan,
  code: "completionCode" | "noConsentCode",
): string | undefined {
  const value = prolific?.[code];
  return value && `${prolific.url}?cc=${encodeURIComponent(value)}`;
}
