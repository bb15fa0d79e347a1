import type { DiagramEvents } from "../../element/events";
import { listed } from "../../element/words";

export const scopes = ["in", "only", "onlyAmongShown"] as const;
export type Scope = (typeof scopes)[number];

/** Which elements are in these sets and not in those? `scope` says which of the answer's counts is listed. */
export interface Question {
  in: string[];
  notIn: string[];
  scope: Scope;
  /** An element to point out in the list. */
  element?: number;
}

export const aboutSet = (name: string): Question => ({ in: [name], notIn: [], scope: "in" });

/** Gives a set the role, or takes it out of the question if it has that role already. */
export function toggled(
  question: Question | undefined,
  name: string,
  role: "in" | "notIn",
): Question | undefined {
  const without = (names: string[] = []): string[] => names.filter((other) => other !== name);
  const next: Question = { in: without(question?.in), notIn: without(question?.notIn), scope: "in" };
  if (!question?.[role].includes(name)) next[role].push(name);
  return next.in.length + next.notIn.length > 0 ? next : undefined;
}

/** The question after a click or a key in the diagram. */
export function afterSelect(
  question: Question | undefined,
  { set, column, pair, mode }: DiagramEvents["linsets-select"],
): Question | undefined {
  if (pair) return { in: pair, notIn: [], scope: "in" };
  if (set === null) return column ? { in: column.sets, notIn: [], scope: "onlyAmongShown" } : undefined;
  return mode === "replace" ? aboutSet(set) : toggled(question, set, mode === "add" ? "in" : "notIn");
}

/** What each count counts, in words that follow the number. */
export function phrases(question: Question, labelOf: (name: string) => string): Record<Scope, string> {
  const within = listed(question.in.map(labelOf));
  const barred = question.notIn.map((name) => `not in ${labelOf(name)}`);
  const only = within ? `only in ${within}` : "in no set";
  return {
    in: [within && `in ${within}`, ...barred].filter(Boolean).join(", ") || "in all",
    only,
    onlyAmongShown: `${only}, of the sets shown`,
  };
}
