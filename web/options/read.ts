import type { OptionTable, Values } from "./option";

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
  json: "JSON",
  hif: "Hypergraph Interchange Format",
} as const;

export type Shape = keyof typeof shapeLabels;

/** These overrule what the reader detects. */
export const readOptions = {
  shape: {
    kind: "choice",
    choices: ["auto", "matrix", "columns", "pairs", "cells", "lines", "gmt", "list", "counts", "json", "hif"],
    default: "auto",
    label: "Shape",
    help: "How the file holds its sets.",
  },
  transpose: { kind: "flag", label: "Swap sets and elements", help: "Take the elements as the sets." },
  setColumn: {
    kind: "names",
    label: "Set columns",
    help: "A column that is a set or that names sets, by its header or its number from 1.",
    placeholder: "COLUMN",
  },
  elementColumn: {
    kind: "text",
    label: "Element column",
    help: "The column that names the elements, by its header or its number from 1.",
  },
  header: {
    kind: "choice",
    choices: ["auto", "yes", "no"],
    default: "auto",
    label: "Header",
    help: "Whether the table's first row names its columns.",
  },
  skipRows: {
    kind: "integer",
    least: 0,
    most: 1000000,
    label: "Rows to skip",
    help: "How many rows stand above the table, not counting empty ones. Without it, a title is detected.",
    placeholder: "N",
  },
  delimiter: {
    kind: "choice",
    choices: ["auto", "comma", "semicolon", "tab", "bar", "space", "none"],
    default: "auto",
    label: "Delimiter",
    help: "What stands between the cells of a row.",
  },
  listSeparator: {
    kind: "text",
    label: "List separator",
    help: "What stands between the names in one cell, or between the sets of a region.",
    placeholder: "TEXT",
  },
  inclusiveCounts: {
    kind: "flag",
    label: "Counts include overlaps",
    help: "Take the count of A to include the elements that A shares with other sets.",
  },
  sheet: {
    kind: "names",
    label: "Sheets",
    help: "A sheet of a workbook to read. Without it, all that show data are read.",
    placeholder: "NAME",
  },
} as const satisfies OptionTable;

export type ReadOptions = Values<typeof readOptions>;
