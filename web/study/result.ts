import type { Plan } from "./plan";

export interface Answer {
  response: string[];
  /** From the frame that showed the picture to the press of the button. */
  ms: number;
  /** The part of `ms` spent in another tab or window. */
  awayMs: number;
  resizes: number;
  /** As it was shown, in CSS pixels. */
  pictureWidth: number;
}

/** The answer to a question of a questionnaire. */
export type Given = string | number | string[];

export type Happening =
  { type: "resize" | "reload"; width: number; height: number } | { type: "away"; ms: number };

/** One run through a study, as far as it got. It holds responses and no scores. */
export interface Result {
  format: "linsets-study-result";
  /** Its study file's. */
  version: 1 | 2;
  /** DataPipe refuses data without this key. */
  trial_type: "linsets-study";
  study: string;
  /** The fingerprint of the rules for exclusion that were in force. */
  rules?: string;
  run: string;
  /** Rises with every change, so that the later of two copies is known. */
  revision: number;
  /** No person gave these answers. */
  simulated: boolean;
  startedAt: string;
  finishedAt?: string;
  /** From the link's `participant` parameter. */
  participant?: string;
  prolific?: { participant: string; study: string; session: string };
  /** Picks the row of the Latin squares. From 1. */
  number?: number;
  order?: { method: "latin" | "shuffle"; row: number; trials: string[] };
  screen?: { width: number; height: number; windowWidth: number; windowHeight: number; pixelRatio: number };
  demographics?: Record<string, string | string[]>;
  tutorial: { id: string; attempts: number }[];
  /** In the order shown. An interrupted trial was on screen at a reload, and so was shown twice. */
  trials: (Answer & { id: string; interrupted: boolean })[];
  checks?: { id: string; response: string[]; ms: number }[];
  /** By condition, then by question. */
  ratings?: Record<string, Record<string, Given>>;
  /** To the closing questionnaire, but for the comment. */
  answers?: Record<string, Given>;
  comment?: string;
  events: (Happening & { at: string; step: number })[];
}

export function emptyResult(
  { study, version, rules }: Pick<Plan, "study" | "version" | "rules">,
  run: string,
  simulated: boolean,
): Result {
  return {
    format: "linsets-study-result",
    version,
    trial_type: "linsets-study",
    study,
    ...(rules && { rules }),
    run,
    revision: 0,
    simulated,
    startedAt: new Date().toISOString(),
    tutorial: [],
    trials: [],
    events: [],
  };
}

/** The Latin squares' row for a participant number, or else the shuffle that `chance`, from 0 to 1, picks. */
export function orderFor(
  plan: Plan,
  number: number | undefined,
  chance: number,
): NonNullable<Result["order"]> {
  const method = number === undefined ? "shuffle" : "latin";
  const rows = plan.orders[method];
  const row = number === undefined ? Math.floor(chance * rows.length) : (number - 1) % rows.length;
  return { method, row, trials: (rows[row] ?? []).flatMap((index) => plan.trials[index]?.id ?? []) };
}

export function fileNameOf({ run, simulated }: Result): string {
  return `${simulated ? "simulated-" : ""}result-${run}.json`;
}
