import type { CallOptions, Engine } from "../engine/engine";
import type { BackgroundOption, OverlapOptions, SetChoice } from "../options/statistics";
import type { Dataset } from "./dataset";
import { withoutNames } from "./query";

type Call = Pick<CallOptions, "signal">;

/** `p` and `q` are 0 below about 1e-308, where their logarithms are still right. */
export interface Chances {
  p: number;
  log10p: number;
  /** Benjamini and Hochberg's, over everything that was tested. */
  q: number;
  log10q: number;
}

export interface Overlap extends Chances {
  sets: string[];
  /** The elements in all of `sets`. */
  size: number;
  /** Those that are in no other set. */
  only: number;
  jaccard: number;
  expected: number;
  /** `size` over `expected`; null where a set is empty. */
  fold: number | null;
}

export interface Overlaps {
  background: number;
  /** The background in words, such as "the 3,883 elements in the data". */
  backgroundIs: string;
  /** "union" where none was given and the data has no element outside its sets. */
  backgroundFrom: "data" | "union" | "number" | "list";
  /** The number of combinations, listed or not. */
  tested: number;
  notes: string[];
  /** The least p first. */
  overlaps: Overlap[];
}

export interface Pairwise extends Overlaps {
  sets: string[];
  /** Indices into `sets`, with each cluster in one run. */
  order: number[];
  /** Average linkage on Jaccard distance. With n sets, n + i is the cluster of merge i. */
  merges: { first: number; second: number; distance: number }[];
}

export interface Box {
  count: number;
  mean: number;
  low: number;
  lowerQuartile: number;
  median: number;
  upperQuartile: number;
  high: number;
  outliers: number[];
}

export interface Side {
  missing: number;
  /** For a number, unless all values are missing. */
  box?: Box;
  /** For a category: the count of each of `categories`. */
  counts?: number[];
}

/** The effect and the chances are absent where the data allows no test. */
export interface AttributeComparison extends Partial<Chances> {
  name: string;
  kind: "number" | "category";
  categories?: string[];
  first: Side;
  second: Side;
  /** For a number, the chance that a value of the first group is the greater. For a category, Cramér's V. */
  effect?: number;
}

export interface Comparison {
  /** Of the two groups, which have nothing in common. */
  sizes: [number, number];
  /** The elements that were in both selections. */
  shared: number;
  notes: string[];
  /** The least p first. */
  attributes: AttributeComparison[];
}

/** The elements in every set of `in` and none of `notIn`, or with `only` in no other set. Or columns of the dataset. */
export type Selection = { in?: string[]; notIn?: string[]; only?: boolean } | number[];

/** Tests combinations of sets against chance. */
export function overlaps(
  engine: Engine,
  dataset: Dataset,
  options: OverlapOptions = {},
  call: Call = {},
): Promise<Overlaps> {
  return engine.call("overlaps", { dataset: neededOf(dataset, options), options }, call);
}

/** Tests and clusters all pairs of sets. */
export function pairwise(
  engine: Engine,
  dataset: Dataset,
  options: SetChoice & BackgroundOption = {},
  call: Call = {},
): Promise<Pairwise> {
  return engine.call("pairwise", { dataset: neededOf(dataset, options), options }, call);
}

/** Compares a selection with another, or with the rest. */
export function compare(
  engine: Engine,
  dataset: Dataset,
  first: Selection,
  second?: Selection,
  call: Call = {},
): Promise<Comparison> {
  return engine.call("compare", { dataset, first, second }, call);
}

/** Only a background list is matched with the elements. */
function neededOf({ incidence, elements }: Dataset, { background }: BackgroundOption): Partial<Dataset> {
  return {
    incidence: withoutNames(incidence),
    elements: Array.isArray(background) ? { ...elements, attributes: [] } : undefined,
  };
}
