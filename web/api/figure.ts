import type { CallOptions, Engine } from "../engine/engine";
import type { FigureOptions, FilterOptions, Length } from "../options/figure";
import type { LayoutOptions } from "../options/layout";
import type { Scene } from "../render/scene";
import type { Incidence } from "./dataset";
import type { Layout } from "./layout";

type Call = Pick<CallOptions, "signal">;

/** Leaves out sets and columns. Columns that become equal merge, and `hidden` counts what went. */
export function filter(
  engine: Engine,
  incidence: Incidence,
  options: FilterOptions = {},
  call: Call = {},
): Promise<Incidence> {
  return engine.call<Incidence>("filter", { incidence, options }, call);
}

/** Gives a layout its geometry, without solving again. */
export function draw(
  engine: Engine,
  layout: Layout,
  options: FigureOptions = {},
  call: Call = {},
): Promise<Scene> {
  return engine.call<Scene>("draw", { layout, options }, call);
}

export interface Fit {
  /** When false, the layout and the scene are those of the lowest figure that was tried. */
  fits: boolean;
  /** In pixels. */
  maxHeight: number;
  /** Its `style` and `maxPerRow` are the choice. */
  layout: Layout;
  scene: Scene;
}

/** Lays out and draws in the most readable style and bound that fit the height. */
export function fitHeight(
  engine: Engine,
  incidence: Incidence,
  maxHeight: Length,
  layoutOptions: LayoutOptions = {},
  figureOptions: FigureOptions = {},
  call: Call = {},
): Promise<Fit> {
  return engine.call<Fit>("fit", { incidence, maxHeight, layoutOptions, figureOptions }, call);
}

/** One sentence on what was chosen, or on why nothing fits. */
export function describeFit({ fits, maxHeight, layout, scene }: Fit): string {
  const choice = layout.style + (layout.maxPerRow ? ` with at most ${layout.maxPerRow} sets in a row` : "");
  const [limit, height] = [Math.floor(maxHeight), Math.ceil(scene.height)];
  return fits
    ? `The most readable style within ${limit} px is ${choice}, at ${height} px.`
    : `No style fits within ${limit} px: the lowest is ${choice}, at ${height} px. Try a smaller font, another width or fewer sets.`;
}
