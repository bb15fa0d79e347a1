import type { Values } from "./option";
import type { readOptions } from "./tables.generated";

export { readOptions } from "./tables.generated";

/** What each shape is, in a few words, for a control or a summary. */
export const shapeLabels = {
  matrix: "Membership matrix",
  columns: "One list per column",
  pairs: "Pairs of set and element",
  cells: "A list in one cell per row",
  lines: "One set per line",
  gmt: "GMT: name, description, elements",
  list: "One set per file or sheet",
  counts: "Counts per region",
  baskets: "One element per line, as its sets",
  json: "JSON",
  hif: "Hypergraph Interchange Format",
} as const;

export type Shape = keyof typeof shapeLabels;

/** These overrule what the reader detects. */
export type ReadOptions = Values<typeof readOptions>;
