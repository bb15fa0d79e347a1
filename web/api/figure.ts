import { type CallOptions, type Engine, LinsetsError } from "../engine/engine";
import { type FigureOptions, type FilterOptions, figureOptions, type Length } from "../options/figure";
import type { LayoutOptions } from "../options/layout";
import type { Option } from "../options/option";
import { sealed } from "../render/edited-scene";
import type { Scene } from "../render/scene";
import type { Dataset, Incidence } from "./dataset";
import type { Layout } from "./layout";

type Call = Pick<CallOptions, "signal">;

/** The dataset is what highlights of elements and panels of attributes are drawn from. */
type Drawing = Call & { dataset?: Dataset };

/** The elements may be millions, so they are sent only for an option that needs them. */
export function needsElements(options: FigureOptions): boolean {
  return Object.entries<Option>(figureOptions).some(
    ([key, option]) => option.needsElements && options[key as keyof FigureOptions] !== undefined,
  );
}

/** Leaves out sets and columns. Columns that become equal merge, and `hidden` counts what was left out. */
export function filter(
  engine: Engine,
  incidence: Incidence,
  options: FilterOptions = {},
  call: Call = {},
): Promise<Incidence> {
  return engine.call<Incidence>("filter", { incidence, options }, call);
}

/** Gives a layout its geometry, without solving again. */
export async function draw(
  engine: Engine,
  layout: Layout,
  options: FigureOptions = {},
  { dataset, ...call }: Drawing = {},
): Promise<Scene> {
  return sealed(
    await engine.call<Scene>(
      "draw",
      { layout, options, dataset: needsElements(options) ? dataset : undefined },
      call,
    ),
  );
}

export interface Fit {
  /** When false, the layout and the scene are those of the lowest figure that was tried. */
  fits: boolean;
  /** In pixels. */
  maxHeight: number;
  /** Its `style` and `maxPerRow` are the choice. */
  layout: Layout;
  scene: Scene;
  /** What was chosen, or why nothing fits. */
  notes: string[];
}

/** Lays out and draws in the most readable style and bound that fit the height. */
export async function fitHeight(
  engine: Engine,
  incidence: Incidence,
  maxHeight: Length,
  layoutOptions: LayoutOptions = {},
  figure: FigureOptions = {},
  { dataset, ...call }: Drawing = {},
): Promise<Fit> {
  const request = { incidence, maxHeight, layoutOptions, figureOptions: figure };
  const fit = await engine.call<Fit>(
    "fit",
    { ...request, dataset: needsElements(figure) ? dataset : undefined },
    call,
  );
  return { ...fit, scene: sealed(fit.scene) };
}

/** Every option between the data and the picture. */
export type DiagramOptions = FilterOptions & LayoutOptions & FigureOptions & { maxHeight?: Length };

export interface Plotted {
  layout: Layout;
  scene: Scene;
  /** What was chosen, and what the user may want to change. */
  notes: string[];
}

/** Filters, lays out and draws. Rejects if no figure is as low as `maxHeight`. */
export async function plot(
  engine: Engine,
  dataset: Dataset,
  options: DiagramOptions = {},
  call: Omit<CallOptions<Layout>, "bytes"> = {},
): Promise<Plotted> {
  const sent = needsElements(options) ? dataset : { incidence: dataset.incidence };
  const request = { dataset: sent, options };
  const { fits, ...plotted } = await engine.call<Plotted & { fits: boolean }, Layout>("plot", request, call);
  if (!fits) throw new LinsetsError("impossible", plotted.notes.at(-1) ?? "");
  return { ...plotted, scene: sealed(plotted.scene) };
}
