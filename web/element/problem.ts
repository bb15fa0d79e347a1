import type { Dataset, Incidence } from "../api/dataset";
import { type DiagramOptions, filter, fitHeight } from "../api/figure";
import { type Layout, layOut } from "../api/layout";
import type { CallOptions, Engine } from "../engine/engine";
import {
  type FigureOptions,
  type FilterOptions,
  figureOptions,
  filterOptions,
  type Length,
} from "../options/figure";
import { type LayoutOptions, layoutOptions } from "../options/layout";
import { pick } from "../options/option";

export type { DiagramOptions };

/** All that a layout depends on. */
export interface Problem {
  incidence: Incidence;
  filter: FilterOptions;
  layout: LayoutOptions;
  /** What the style "auto" takes into account. A new width alone never solves again. */
  figure?: FigureOptions;
  fit?: { maxHeight: Length; figure: FigureOptions; dataset?: Dataset };
}

export interface Solution {
  layout: Layout;
  /** The search was stopped, and this is the best that it had found. */
  stopped?: boolean;
  fit?: { fits: boolean; note: string };
}

/** What `draw` takes of the options. `width` serves where they name none. */
export function figureOf(options: DiagramOptions, width: number): FigureOptions {
  const { looks, marked, preset, background } = options;
  return { ...(preset ? {} : { width }), ...pick(figureOptions, options), looks, marked, background };
}

export function problemOf(
  incidence: Incidence,
  options: DiagramOptions,
  width: number,
  dataset?: Dataset,
): Problem {
  const { maxHeight, pinnedOrder } = options;
  return {
    incidence,
    filter: pick(filterOptions, options),
    // `maxHeight` chooses among the paper's four styles, unless "auto" is given explicitly.
    layout: { style: maxHeight ? undefined : "auto", ...pick(layoutOptions, options), pinnedOrder },
    figure: figureOf(options, width),
    fit: maxHeight ? { maxHeight, figure: figureOf(options, width), dataset } : undefined,
  };
}

/** Equal for two problems on one incidence if one solution serves both. Colours and labels never count. */
export function keyOf({ filter, layout, figure: drawn = {}, fit }: Problem): string {
  const figure = fit && { ...fit.figure, looks: undefined, palette: undefined, theme: undefined };
  const ownRows = Boolean(drawn.track?.length || drawn.stack || drawn.splitBy || drawn.groupBy) || undefined;
  const chosenBy = layout.style === "auto" ? { dots: drawn.dots, preset: drawn.preset, ownRows } : {};
  const entries = Object.entries({ ...filter, ...layout, ...chosenBy, ...figure, maxHeight: fit?.maxHeight });
  return JSON.stringify(entries.filter(([, value]) => value !== undefined).sort());
}

export async function solve(engine: Engine, problem: Problem, call: CallOptions<Layout>): Promise<Solution> {
  const shown = await filter(engine, problem.incidence, problem.filter, { signal: call.signal });
  // A hidden set is left out of this solve's keepTogether, but stays in the options for when it is shown
  // again.
  const hidden = new Set(problem.incidence.sets.map(({ name }) => name));
  for (const { name } of shown.sets) hidden.delete(name);
  const keepTogether = problem.layout.keepTogether?.filter((name) => !hidden.has(name));
  const options = { ...problem.layout, keepTogether };
  if (!problem.fit) return { layout: await layOut(engine, shown, { ...problem.figure, ...options }, call) };
  const { maxHeight, figure, dataset } = problem.fit;
  const fit = await fitHeight(engine, shown, maxHeight, options, figure, { signal: call.signal, dataset });
  return { layout: fit.layout, fit: { fits: fit.fits, note: fit.notes.at(-1) ?? "" } };
}
