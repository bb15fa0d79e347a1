import type { OptionTable, Values } from "./option";

export const styles = ["linear", "packed", "linked", "interleaved"] as const;
export type Style = (typeof styles)[number];

/** Changing one of these solves again. */
export const layoutOptions = {
  style: {
    kind: "choice",
    choices: styles,
    default: "linked",
    label: "Style",
    help: "Which sets may share a row.",
  },
  maxPerRow: {
    kind: "integer",
    least: 1,
    most: 1_000_000,
    placeholder: "B",
    label: "Sets per row",
    help: "At most this many sets in a row; no bound by default.",
  },
  circular: {
    kind: "flag",
    label: "Circular",
    help: "Solve for a closed circle, and draw the rows as rings.",
  },
  keepTogether: {
    kind: "names",
    placeholder: "SET",
    label: "Keep together",
    help: "Make this set a single block.",
  },
  rowOrder: {
    kind: "choice",
    choices: ["similarity", "random", "given"],
    default: "similarity",
    label: "Row order",
    help: "Similar rows side by side, shuffled by the seed, or in the order of the input.",
  },
  solver: {
    kind: "choice",
    choices: ["auto", "exact", "heuristic"],
    default: "auto",
    label: "Solver",
    help: "Prove what is quick to prove, work on every proof until the time limit, or use local search alone.",
  },
  tieSearch: {
    kind: "flag",
    default: true,
    label: "Search tied orders",
    help: "Among the column orders with the fewest blocks, search for the fewest rows.",
  },
  timeLimit: {
    kind: "number",
    least: 0,
    most: 1_000_000,
    default: 10,
    placeholder: "S",
    label: "Time limit",
    help: "Seconds for the whole layout, after which the best so far comes back.",
  },
  seed: {
    kind: "integer",
    least: 0,
    most: 2 ** 32 - 1,
    default: 1,
    placeholder: "N",
    label: "Seed",
    help: "The same input, options and seed give the same layout.",
  },
} as const satisfies OptionTable;

export type LayoutOptions = Values<typeof layoutOptions> & {
  /** Keeps an order in place of solving for one: the `sources` of an earlier layout's columns, flattened. */
  pinnedOrder?: number[];
};
