// What one participant goes through. The runner and both exports follow it.
import { type Check, type Plan, pictureOf, type Question, type SolvedTrial, say, type Trial } from "./plan";
import type { TrialView } from "./trial/view";

export type Slot =
  | { kind: "pause"; trial: Trial; number: number; count: number }
  | { kind: "trial"; trial: Trial; number: number; count: number }
  | { kind: "check"; trial: Trial; number: number; count: number; check: Check };

export function trialsOf(plan: Plan, order: number[]): Trial[] {
  return order.flatMap((index) => plan.trials[index] ?? []);
}

/** The timed part: a pause before each task, the trials, and the attention checks among them. */
export function slotsOf(plan: Plan, trials: Trial[]): Slot[] {
  const parts = [...new Set(trials.map(({ task }) => task))];
  return trials.flatMap((trial, place): Slot[] => {
    const progress = { trial, number: place + 1, count: trials.length };
    const pause: Slot = { kind: "pause", trial, number: parts.indexOf(trial.task) + 1, count: parts.length };
    return [
      ...(trial.task === trials[place - 1]?.task ? [] : [pause]),
      { kind: "trial", ...progress },
      ...plan.checks
        .filter(({ after }) => after === place + 1)
        .map((check): Slot => ({ kind: "check", ...progress, check })),
    ];
  });
}

/** The conditions in the order in which the trials first show them. */
export function stylesOf(trials: Trial[]): string[] {
  return [...new Set(trials.map(({ style }) => style))];
}

export function lessonsOf(plan: Plan, trials: Trial[]): SolvedTrial[] {
  return plan.tutorial.filter(({ style }) => stylesOf(trials).includes(style));
}

/** An example for the introduction, unless that would show off one condition before the others. */
export function introductionSample(plan: Plan, trials: Trial[]): Trial | undefined {
  const alike = Object.values(plan.conditions).every(({ kind }) => kind === "style");
  return alike ? lessonsOf(plan, trials).at(-1) : undefined;
}

/** The paragraphs of a pause. */
export function pauseText(plan: Plan, task: string, first: boolean): string[] {
  const note = [first ? "" : say(plan, "rest"), say(plan, "untimed")].join(" ").trim();
  const drawn = Object.values(plan.conditions).some(({ kind }) => kind !== "pictures");
  return drawn ? [say(plan, `preview${task}`), note] : [note];
}

/** `shown` is the trial whose picture it has. */
export function viewOf(plan: Plan, { question, options, multiple }: Question, shown: Trial): TrialView {
  const names = ["chooseAll", "chooseOne", "submit", "check", "wrong", "pictureAlt"];
  const words = Object.fromEntries(names.map((name) => [name, say(plan, name)]));
  return { picture: pictureOf(shown), question, options, multiple, words };
}

export function lessonViewOf(plan: Plan, lesson: SolvedTrial): TrialView {
  const condition = plan.conditions[lesson.style];
  return {
    ...viewOf(plan, lesson, lesson),
    answer: lesson.answer,
    explanation: `${condition?.label}. ${condition?.lesson}`.trim(),
    hint: say(plan, condition?.kind === "style" ? `hint${lesson.task}` : "hint"),
  };
}
