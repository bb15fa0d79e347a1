import type { Dataset } from "../../api/dataset";
import type { InputFile } from "../../api/read";
import type { DiagramOptions } from "../../element/problem";
import { exportOptions, figureOptions, filterOptions, fitOptions, type SetLook } from "../../options/figure";
import { layoutOptions } from "../../options/layout";
import type { OptionTable } from "../../options/option";
import type { ReadOptions } from "../../options/read";
import { chanceOptions } from "../../options/statistics";
import { dataLabels } from "./labels";
import type { Question } from "./question";

export interface Source {
  name: string;
  /** The attribution of an example's data. */
  credit?: string;
  dataset: Dataset;
  /** What it was read from. A project or a link does not carry this. */
  input?: { files: InputFile[]; options: ReadOptions };
}

export type Options = DiagramOptions & { dpi?: number };

export const views = ["diagram", "overlaps", "table", "compare"] as const;

/** All that the user has made or chosen: what is undone, stored and shared. It never changes in place. */
export interface Work {
  source: Source;
  options: Options;
  question?: Question;
  /** What the selection is compared with, while it is. */
  against?: Question | "rest";
  /** How many sets the Overlaps view combines, at most. */
  testedAtATime?: number;
  view: (typeof views)[number];
}

export const optionTable: OptionTable = {
  ...filterOptions,
  ...layoutOptions,
  ...figureOptions,
  ...fitOptions,
  ...chanceOptions,
  dpi: exportOptions.dpi,
};

/** When unset, these follow the page or the data. So they are stored even when they equal their table's default. */
export const openByDefault = ["theme", "columnOrder", "rowOrder"];

/** Keeps only what differs from the defaults, so that equal choices are equal values. */
export function withOptions(work: Work, changes: Options): Work {
  const matters = ([key, value]: [string, unknown]): boolean => {
    if (value === undefined || value === "" || (Array.isArray(value) && value.length === 0)) return false;
    const option = openByDefault.includes(key) ? undefined : optionTable[key];
    return value !== (option?.default ?? (option?.kind === "flag" ? false : undefined));
  };
  const options = Object.fromEntries(Object.entries({ ...work.options, ...changes }).filter(matters));
  return { ...work, options };
}

const aboutTheData = ["pinnedOrder", "looks", "title", "axisTitle", "elementNoun", "background"];

export function isAboutTheData(key: string): boolean {
  const { kind, needsElements, placeholder } = optionTable[key] ?? {};
  const namesSomething = kind === "names" || needsElements || placeholder === "SET-ATTRIBUTE";
  return namesSomething || key in filterOptions || aboutTheData.includes(key);
}

/** New data keeps the look of the figure, and drops whatever was chosen for the old data. */
export function withSource(work: Work | undefined, source: Source): Work {
  // `linked` is dropped too: version 1 projects have it without the user's choice, and `auto` picks it where
  // it suits.
  const lasts = ([key, value]: [string, unknown]): boolean =>
    !isAboutTheData(key) && !(key === "style" && value === "linked");
  const kept = Object.entries(work?.options ?? {}).filter(lasts);
  return { source, options: Object.fromEntries(kept), view: work?.view ?? "diagram" };
}

export function withLook(work: Work, look: SetLook): Work {
  const { looks = [] } = work.options;
  const { set, color, label } = { ...looks.find(({ set }) => set === look.set), ...look };
  const merged = { set, color, label: label?.trim() && label !== set ? label : undefined };
  const others = looks.filter((other) => other.set !== set);
  return withOptions(work, { looks: merged.color || merged.label ? [...others, merged] : others });
}

/** How a set is called on screen. */
export function labeller({ source, options: { looks = [], labelBy } }: Work): (name: string) => string {
  const own = new Map(looks.map(({ set, label }) => [set, label]));
  const labels = dataLabels(source.dataset.incidence.sets, labelBy);
  return (name) => own.get(name) ?? labels.get(name) ?? name;
}

/** Shows or hides one set, and leaves the other `shown` ones as they are. */
export function withVisibility(work: Work, name: string, visible: boolean, shown: string[]): Work {
  const { hide = [], only } = work.options;
  const others = (names: string[]): string[] => names.filter((other) => other !== name);
  const limited =
    only !== undefined || shown.length + hide.length < work.source.dataset.incidence.sets.length;
  if (!limited) return withOptions(work, { hide: visible ? others(hide) : [...hide, name] });
  const chosen = visible ? [...shown, name] : others(shown);
  return withOnly(work, chosen.length > 0 ? chosen : shown);
}

export function withOnly(work: Work, only: string[]): Work {
  return withOptions(work, { only, hide: undefined, top: undefined });
}

export function withKeptTogether(work: Work, names: string[], kept: boolean): Work {
  const others = (work.options.keepTogether ?? []).filter((name) => !names.includes(name));
  return withOptions(work, { keepTogether: kept ? [...others, ...names] : others });
}

export const drawsDiagram = ({ view }: Work): boolean => view === "diagram" || view === "compare";
