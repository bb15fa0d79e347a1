// A figure as plain geometry, in pixels from its top left corner. core/scene decides all of it.

export interface Point {
  x: number;
  y: number;
}

export interface Box extends Point {
  width: number;
  height: number;
}

/** Part of a ring about (x, y). Angles are degrees clockwise from twelve; start < end <= start + 360. */
export interface Sector extends Point {
  inner: number;
  outer: number;
  start: number;
  end: number;
}

/** A rectangle, or a sector and the rectangle around it. */
export interface Shape extends Box {
  sector?: Sector;
}

export interface Line {
  from: Point;
  to: Point;
}

/** Its lines and its box are given unturned; all of it then turns by `angle` degrees about `pivot`. */
export interface Text {
  /** Each is anchored on its baseline. Joined, they give the whole text. */
  lines: (Point & { text: string })[];
  box: Box;
  pivot: Point;
  angle: number;
  anchor: "start" | "middle" | "end";
  size: number;
  color: string;
  bold?: true;
  italic?: true;
  /** The box is filled with the background colour. */
  plate?: true;
}

/** Covers the layout's columns from `first` to `last`. On a circle, first > last crosses twelve o'clock. */
export interface Block extends Shape {
  first: number;
  last: number;
  /** In a figure that wraps, its index into the scene's rows. Else the set's row holds. */
  row?: number;
}

export interface DrawnSet {
  name: string;
  /** The name, or the label that the options gave it. */
  shownAs: string;
  color: string;
  /** The hatch pattern that tells sets apart where a colour must repeat; 0 for none. */
  hatch: number;
  row: number;
  blocks: Block[];
  links: Shape[];
  placement: "margin" | "block" | "link" | "beside" | "callout" | "key";
  /** Missing when only the key names the set, or a neighbour's label such as "4–7" covers it. */
  label?: Text;
  /** From a callout to its blocks. */
  leaders: Line[];
  /** The size, where it is not part of the label. */
  count?: Text;
}

export interface KeyEntry {
  /** An index into the scene's sets. */
  set: number;
  swatch: Box;
  number?: Text;
  name: Text;
}

/** A shape is either filled or stroked. */
export interface Paint {
  fill?: string;
  /** Lines in the background colour over the fill. */
  hatch?: number;
  stroke?: string;
  strokeWidth?: number;
}

export type ShapeMark = Paint &
  (
    | (Box & { kind: "rectangle"; radius?: number })
    /** Lines through points, which are closed when the path is filled, or else a sector. */
    | { kind: "path"; lines: Point[][]; sector?: Sector }
    | (Point & { kind: "circle"; radius: number })
  );

/** One thing that is drawn. A painter knows these four kinds, and nothing else of a figure. */
export type Mark = (ShapeMark | (Text & { kind: "text" })) & {
  layer: "heading" | "tracks" | "highlights" | "guides" | "header" | "sets" | "panels" | "key" | "notes";
  /** What it is, such as "block", "bar" or "label". */
  role: string;
  /** The name of the set that it stands for. */
  set?: string;
  /** The layout's column that it stands for. */
  column?: number;
};

/**
 * A painter needs only the size, the background, the font and `marks`. The other fields say where things are,
 * for pointing at them.
 */
export interface Scene {
  width: number;
  height: number;
  /** The unit in which a document states its size. Coordinates are always pixels, 96 to the inch. */
  unit: "px" | "mm";
  orientation: "horizontal" | "vertical" | "circular";
  /** With the description, for screen readers. Both are empty when `describe` is off. */
  title: string;
  description: string;
  background: string;
  guideColor: string;
  trackColor: string;
  heading?: Text;
  /** Around the column labels. */
  header: Box;
  /** Around the rows. */
  plot: Box;
  /** In the layout's order, as are the rows, however the figure is mirrored or turned. */
  columns: Shape[];
  rows: Shape[];
  /** Faint bands that lead the eye along rows. */
  tracks: Shape[];
  guides: Line[];
  columnLabels: (Text & { column: number })[];
  /** The dots beside the names of the elements that the options mark. */
  dots: (Point & { radius: number; color: string })[];
  /** Row by row, in the layout's order. */
  sets: DrawnSet[];
  key: KeyEntry[];
  notes: Text[];
  /** All that is drawn, from back to front. */
  marks: Mark[];
  /** A hash of the fields above. If a program edits them, it no longer matches, and the marks are made again. */
  digest?: number;
  /** Empty for Arial and the fonts that stand in for it. */
  fontFamily: string;
  /** A document states this multiple of the figure's size. */
  printScale: number;
  /** The paper's diagrams; margins with bars or with columns to scale; or shared rows wrapped into bands. */
  arrangement: "paper" | "bars" | "scale" | "bands" | "pairwise";
  /** For an automatic layout, one line on what was chosen and why. Else empty. */
  choice: string;
  /** Suggestions for the user, which are not drawn. */
  advice: string[];
  /** If some counts have no room: how many of the largest columns would all show theirs. Else 0. */
  readableColumns: number;
  /** The cells of a pairwise matrix whose sets share elements. Its rows and columns are both `sets`. */
  pairs?: { row: number; column: number; description: string }[];
}
