import type { CallOptions, Engine } from "../engine/engine";
import type { LayoutOptions, Style } from "../options/layout";
import { type Column, type Dataset, elementsOfColumns, type Incidence } from "./dataset";

/** A count beside a proved bound on how low it could be. `optimal` says that the two are equal. */
export interface Bounded {
  count: number;
  lowerBound: number;
  optimal: boolean;
}

export interface PlacedSet {
  set: string;
  color: string;
  link: "center" | "top" | "bottom" | "none";
  /** Its first and last column. On a circle, first > last crosses twelve o'clock. */
  range: [number, number];
  /** The hatch pattern that tells sets apart where a colour must repeat. */
  hatch?: number;
}

/** Columns in order, left to right, and sets in rows, top to bottom. */
export interface Layout extends Incidence {
  format: "linsets-layout";
  version: 1;
  style: Style;
  /** The style was chosen from the data, and drawing chooses the margins and the column widths to match. */
  automatic?: true;
  circular: boolean;
  maxPerRow: number | null;
  rows: PlacedSet[][];
  emptySets: string[];
  /** Its bound is on the fewest blocks, whatever the columns were ordered for. */
  blocks: Bounded;
  /** With `setWeight`: the blocks, each counted with its set's weight. */
  weightedBlocks?: Bounded;
  /** What the columns were ordered for. A stored layout without it was ordered for "blocks". */
  columnOrder?: "blocks" | "gathered" | "size" | "degree";
  /** The mean distance of a set's elements from its median, as a fraction of all elements in a line. */
  spread?: number;
  /** Its bound holds for every column order. */
  rowCount: Bounded;
  /** The same count, against a bound for this column order alone. */
  rowCountForOrder: Bounded;
  /** The time limit cut a search short, so another run may differ. */
  timedOut: boolean;
  ms: { order: number; pack: number; total: number };
}

/** A layout as it is stored and printed: each column lists its elements. */
export interface LayoutFile extends Layout {
  columns: (Column & { elements: string[] })[];
}

/** Orders the columns and packs the rows. `onProgress` gets a valid layout at once, then better ones. */
export function layOut(
  engine: Engine,
  incidence: Incidence,
  options: LayoutOptions = {},
  call: Omit<CallOptions<Layout>, "bytes"> = {},
): Promise<Layout> {
  return engine.call<Layout, Layout>("layout", { incidence, options }, call);
}

export function toLayoutFile(layout: Layout, { elements }: Dataset): LayoutFile {
  const members = elementsOfColumns(elements, layout.columns);
  const columns = layout.columns.map((column, at) => ({
    elements: (members[at] ?? []).map((element) => elements.names[element] ?? ""),
    ...column,
  }));
  return { ...layout, columns };
}
