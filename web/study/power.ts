// What core/json_api/study_power.cpp writes.
import type { Engine } from "../engine/engine";
import type { Values } from "../options/option";
import type { powerOptions } from "../options/tables.generated";
import type { StudyFile } from "./build";
import { counted, percent } from "./report/wording";

export type PowerOptions = Values<typeof powerOptions>;

export interface Power {
  measure: "time" | "accuracy";
  test: string;
  conditions: number;
  between: boolean;
  repetitions: number;
  assumed: Pick<
    PowerOptions,
    "timeRatio" | "trialSpread" | "participantSpread" | "accuracy" | "otherAccuracy"
  >;
  alpha: number;
  simulations: number;
  seed: number;
  /** In all, over every group. */
  participants: number;
  power: number;
  /** How often the same study finds an effect where there is none. */
  falsePositives: number;
  /** The power that was searched for, and whether any number of participants reached it. */
  target?: number;
  reached?: boolean;
  curve: { participants: number; power: number }[];
}

/** Needs the study's module. */
export function powerOf(engine: Engine, { name, text }: StudyFile, options: PowerOptions): Promise<Power> {
  return engine.call<Power>("studyPower", { name, options }, { bytes: new TextEncoder().encode(text) });
}

export function describePower(found: Power): string {
  const { assumed, participants, conditions, between, target } = found;
  const groups = between ? ` (${Math.floor(participants / conditions)} for each condition)` : "";
  const effect =
    found.measure === "time"
      ? `takes ${assumed.timeRatio} times as long. Log time varies by ${assumed.trialSpread} between trials and ${assumed.participantSpread} between participants`
      : `has ${percent(assumed.otherAccuracy)} right answers in place of ${percent(assumed.accuracy)}`;
  return [
    found.reached === false
      ? `Even ${participants} participants give a power of only ${percent(found.power)}, short of ${percent(target)}.`
      : `${participants} participants${groups} give a power of ${percent(found.power)}.`,
    `Effect: one of ${conditions} conditions ${effect}.`,
    `Design: ${between ? "between" : "within"} subjects, ${counted(found.repetitions, "repetition")}, one task. Test: ${found.test} at α = ${found.alpha}.`,
    `With no effect, ${percent(found.falsePositives)} of ${found.simulations} simulated studies are significant.`,
    ...(found.curve.length > 0 ? ["", "participants   power"] : []),
    ...found.curve.map((point) => String(point.participants).padStart(12) + percent(point.power).padStart(8)),
  ].join("\n");
}
