import type { Incidence } from "../../api/dataset";
import type { Question } from "./question";
import { aboutSet } from "./question";
import { labeller, type Work } from "./work";

export interface Hit {
  kind: "set" | "element";
  label: string;
  /** The query that selects this set or element. */
  question: Question;
}

const foldedLists = new WeakMap<string[], string[]>();

/** Without case and accents, so that "zurich" finds "Zürich". */
export function folded(text: string): string {
  return (/[^ -~]/.test(text) ? text.normalize("NFD").replace(/\p{M}/gu, "") : text).toLowerCase();
}

/** Up to `most` sets and as many elements that hold the text: equal names first, then those it starts. */
export function search(work: Work, text: string, most = 6): Hit[] {
  const wanted = folded(text.trim());
  if (wanted === "") return [];
  const { incidence, elements } = work.source.dataset;
  const labelOf = labeller(work);
  const nameOf = (set: number): string => incidence.sets[set]?.name ?? "";
  const setTexts = incidence.sets.map(({ name }) =>
    folded(labelOf(name) === name ? name : `${labelOf(name)}\n${name}`),
  );
  const elementTexts = foldedLists.get(elements.names) ?? elements.names.map(folded);
  foldedLists.set(elements.names, elementTexts);

  const sets = best(setTexts, wanted, most).map(
    (set): Hit => ({ kind: "set", label: labelOf(nameOf(set)), question: aboutSet(nameOf(set)) }),
  );
  const found = best(elementTexts, wanted, most).map((element): Hit => {
    const within = incidence.columns[elements.column[element] ?? -1]?.sets.map(nameOf) ?? [];
    const question: Question = { in: within, notIn: [], scope: "only", element };
    return { kind: "element", label: elements.names[element] ?? "", question };
  });
  return [...sets, ...found];
}

function best(texts: string[], wanted: string, most: number): number[] {
  const ranks: number[][] = [[], [], []];
  texts.forEach((text, at) => {
    const start = text.indexOf(wanted);
    const rank = start < 0 ? undefined : ranks[start > 0 ? 2 : Number(text.length > wanted.length)];
    if (rank && rank.length < most) rank.push(at);
  });
  return ranks.flat().slice(0, most);
}

const sortedSets = new WeakMap<object, Incidence["sets"]>();

/** The sets whose name or label holds the text, largest first. */
export function setsBySize(work: Work, text: string): Incidence["sets"] {
  const { sets } = work.source.dataset.incidence;
  const sorted = sortedSets.get(sets) ?? sets.toSorted((a, b) => b.size - a.size);
  sortedSets.set(sets, sorted);
  const [wanted, labelOf] = [folded(text.trim()), labeller(work)];
  return wanted === ""
    ? sorted
    : sorted.filter(({ name }) => folded(`${labelOf(name)}\n${name}`).includes(wanted));
}
