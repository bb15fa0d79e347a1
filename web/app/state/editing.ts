import type { Dataset } from "../../api/dataset";
import { counted } from "../../element/words";
import { highlightOptions, highlightsOf } from "./highlights";
import type { Question } from "./question";
import { type Source, type Work, withOptions } from "./work";

/** Whether the data is the user's own plain lists, to which a further list belongs. */
export const isOwnLists = ({ dataset, credit }: Source): boolean => dataset.shape === "list" && !credit;

/** Whether the open data is an example that shares no element with `added`, which then replaces it. */
export function replacesExample({ dataset, credit }: Source, added: Dataset, combined: Dataset): boolean {
  const count = ({ elements }: Dataset): number => elements.names.length;
  return Boolean(credit) && count(combined) === count(dataset) + count(added);
}

/** The work with an edited dataset. It keeps all options but those about columns or sets that no longer exist. */
export function withEditedData(work: Work, dataset: Dataset): Work {
  const { sets } = dataset.incidence;
  const before = new Set(work.source.dataset.incidence.sets.map(({ name }) => name));
  const now = new Set(sets.map(({ name }) => name));
  const sameSets = before.size === now.size;
  const name = isOwnLists(work.source) && !sameSets ? counted(sets.length, "list") : work.source.name;
  const source = { name, credit: work.source.credit, dataset };
  if (sameSets) {
    // Layouts are cached by the incidence object, so keep that object if only the elements' attributes
    // changed.
    const { incidence } = work.source.dataset;
    const unchanged = JSON.stringify(incidence.sets) === JSON.stringify(sets);
    return { ...work, source: unchanged ? { ...source, dataset: { ...dataset, incidence } } : source };
  }

  const left = (names?: string[]): string[] | undefined => names?.filter((set) => now.has(set));
  const holds = (question: Question): boolean =>
    [...question.in, ...question.notIn].every((set) => now.has(set));
  const namesGone = (query: string): boolean =>
    [...before].some(
      (set) => !now.has(set) && ["&", "&!", "&="].some((start) => `&${query}&`.includes(`${start}${set}&`)),
    );
  const { question, against, options } = work;
  const { only, hide, keepTogether, setOrder, setWeight, looks } = options;
  return withOptions(
    {
      ...work,
      source,
      question: question && holds(question) ? { ...question, element: undefined } : undefined,
      against: typeof against === "object" && !holds(against) ? "rest" : against,
    },
    {
      only: only && left([...only, ...[...now].filter((set) => !before.has(set))]),
      hide: left(hide),
      keepTogether: left(keepTogether),
      looks: looks?.filter(({ set }) => now.has(set)),
      setOrder: left(setOrder),
      setWeight: setWeight?.filter((text) => now.has(text.replace(/=[^=]*$/, ""))),
      ...highlightOptions(highlightsOf(options).filter(({ query }) => !namesGone(query))),
      pinnedOrder: undefined,
    },
  );
}
