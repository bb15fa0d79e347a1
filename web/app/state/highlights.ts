import type { Question } from "./question";
import { type Options, type Work, withOptions } from "./work";

/** One highlight: an entry of each of the three highlight options. An empty text means the default. */
export interface Highlight {
  query: string;
  color: string;
  caption: string;
}

export function highlightsOf({ highlight = [], highlightColor, highlightCaption }: Options): Highlight[] {
  return highlight.map((query, at) => ({
    query,
    color: highlightColor?.[at] ?? "",
    caption: highlightCaption?.[at] ?? "",
  }));
}

export function highlightOptions(highlights: Highlight[]): Options {
  const texts = (key: keyof Highlight): string[] | undefined =>
    highlights.some((highlight) => highlight[key])
      ? highlights.map((highlight) => highlight[key])
      : undefined;
  return { highlight: texts("query"), highlightColor: texts("color"), highlightCaption: texts("caption") };
}

/** The query that highlights a selection. Empty for the elements in no set, which no query names. */
export function queryOf({ source }: Work, question: Question): string {
  if (question.element !== undefined) return source.dataset.elements.names[question.element] ?? "";
  if (question.scope !== "in") return question.in.length > 0 ? `=${question.in.join("&")}` : "";
  return [...question.in, ...question.notIn.map((name) => `!${name}`)].join("&");
}

/** Adds the highlight, or takes it away if it is there. */
export function withHighlightToggled(work: Work, query: string): Work {
  const all = highlightsOf(work.options);
  const others = all.filter((highlight) => highlight.query !== query);
  return withOptions(
    work,
    highlightOptions(others.length < all.length ? others : [...all, { query, color: "", caption: "" }]),
  );
}
