import * as v from "valibot";
import type { Dataset, Incidence } from "../../api/dataset";
import type { Layout } from "../../api/layout";
import type { Option } from "../../options/option";
import { type Shape, shapeLabels } from "../../options/read";
import { chanceOptions, overlapOptions } from "../../options/statistics";
import { scopes } from "../state/question";
import { type Options, optionTable, views } from "../state/work";

/** Checked in place, since a copy of a million entries would be slow. */
const listOf = <Item>(holds: (item: unknown) => boolean) =>
  v.custom<Item[]>((list) => Array.isArray(list) && list.every(holds));
const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;
const texts = listOf<string>((item) => typeof item === "string");
const counts = listOf<number>(isCount);
const count = v.custom<number>(isCount);
const color = v.pipe(v.string(), v.regex(/^#[0-9a-f]{6}$/i));
const bounded = v.object({ count, lowerBound: count, optimal: v.boolean() });

const textsByName = v.custom<Record<string, string>>(
  (value) => value?.constructor === Object && Object.values(value).every((item) => typeof item === "string"),
);

const incidence = {
  sets: v.array(
    v.object({
      name: v.string(),
      size: count,
      label: v.optional(v.string()),
      attributes: v.optional(textsByName),
      colorIndex: v.optional(count),
    }),
  ),
  elementNoun: v.optional(v.string()),
  columns: v.array(v.object({ sets: counts, size: count, names: texts, sources: counts })),
  hidden: v.object({ sets: count, columns: count, elements: count }),
};

const dataset = v.object({
  shape: v.picklist(Object.keys(shapeLabels) as Shape[]),
  notes: texts,
  elements: v.object({
    names: texts,
    column: counts,
    weights: v.optional(counts),
    attributes: v.array(v.object({ name: v.string(), values: texts })),
  }),
  incidence: v.object(incidence),
});

const placedSet = v.object({
  set: v.string(),
  color,
  link: v.picklist(["center", "top", "bottom", "none"]),
  range: v.tuple([count, count]),
  hatch: v.optional(count),
});

const layout = v.looseObject({
  ...incidence,
  format: v.literal("linsets-layout"),
  version: v.literal(1),
  style: v.string(),
  circular: v.boolean(),
  maxPerRow: v.nullable(count),
  rows: v.array(v.array(placedSet)),
  emptySets: texts,
  blocks: bounded,
  rowCount: bounded,
  rowCountForOrder: bounded,
  timedOut: v.boolean(),
  ms: v.object({ order: v.number(), pack: v.number(), total: v.number() }),
});

function schemaOf(option: Option): v.GenericSchema {
  if (option.kind === "choice") return v.picklist(option.choices);
  if (option.kind === "flag") return v.boolean();
  if (option.kind === "names") return texts;
  if (option.kind === "text") return v.string();
  if (option.kind === "length") return v.union([v.string(), v.number()]);
  const number = v.pipe(v.number(), v.minValue(option.least), v.maxValue(option.most));
  return option.kind === "integer" ? v.pipe(number, v.integer()) : number;
}

const options = v.object({
  ...Object.fromEntries(
    Object.entries(optionTable).map(([key, option]) => [key, v.optional(schemaOf(option))]),
  ),
  background: v.optional(v.union([schemaOf(chanceOptions.background), texts])),
  pinnedOrder: v.optional(counts),
  looks: v.optional(
    v.array(v.object({ set: v.string(), label: v.optional(v.string()), color: v.optional(color) })),
  ),
}) as v.GenericSchema<Options>;

const question = v.object({ in: texts, notIn: texts, scope: v.picklist(scopes), element: v.optional(count) });

/** Version 2 of the project format. Its options are those of the option tables. */
export const projectSchema = v.object({
  format: v.literal("linsets-project"),
  version: v.literal(2),
  name: v.string(),
  credit: v.optional(v.string()),
  dataset: v.pipe(
    dataset,
    v.check((value) => isConsistent(value)),
  ),
  options,
  question: v.optional(question),
  against: v.optional(v.union([v.literal("rest"), question])),
  testedAtATime: v.optional(schemaOf(overlapOptions.maxDegree) as v.GenericSchema<number>),
  view: v.picklist(views),
  layout: v.optional(layout as v.GenericSchema<Layout>),
  stopped: v.optional(v.boolean()),
  fit: v.optional(v.object({ fits: v.boolean(), note: v.string() })),
});

export type Project = v.InferOutput<typeof projectSchema>;

/** Whether the elements add up to the columns, and the columns to the sets. */
function isConsistent({ elements, incidence: { sets, columns } }: Dataset): boolean {
  const { names, column, weights, attributes } = elements;
  const lists = [column, weights ?? names, ...attributes.map(({ values }) => values)];
  const columnSizes = columns.map(() => 0);
  const setSizes = sets.map(() => 0);
  column.forEach((at, element) => {
    columnSizes[at] = (columnSizes[at] ?? 0) + (weights?.[element] ?? 1);
  });
  for (const { sets, size } of columns) for (const set of sets) setSizes[set] = (setSizes[set] ?? 0) + size;
  const agree = (items: { size: number }[], sizes: number[]): boolean =>
    items.length === sizes.length && items.every(({ size }, at) => size === sizes[at]);
  return (
    lists.every(({ length }) => length === names.length) &&
    agree(columns, columnSizes) &&
    agree(sets, setSizes)
  );
}

/** Whether each column of the layout has the sets and the size that the data gives its sources. */
export function isLayoutOf(shown: Incidence, data: Incidence): boolean {
  const shownNames = new Set(shown.sets.map(({ name }) => name));
  return shown.columns.every(({ sets, size, sources }) => {
    const own = new Set(sets.map((set) => shown.sets[set]?.name));
    const originals = sources.flatMap((source) => data.columns[source] ?? []);
    const agrees = (original: { sets: number[] }): boolean => {
      const names = original.sets
        .map((set) => data.sets[set]?.name ?? "")
        .filter((name) => shownNames.has(name));
      return names.length === own.size && names.every((name) => own.has(name));
    };
    return originals.every(agrees) && originals.reduce((sum, original) => sum + original.size, 0) === size;
  });
}
