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
  /** The box is filled with the background colour. */
  plate?: true;
}

/** Covers the layout's columns from `first` to `last`. On a circle, first > last crosses twelve o'clock. */
export interface Block extends Shape {
  first: number;
  last: number;
}

export interface DrawnSet {
  name: string;
  /** The name, or the label that the options gave it. */
  shownAs: string;
  color: string;
  /** A second cue, where a colour must repeat; 0 for none. */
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
  /** Beyond the names of the elements that the options mark. */
  dots: (Point & { radius: number; color: string })[];
  /** Row by row, in the layout's order. */
  sets: DrawnSet[];
  key: KeyEntry[];
  notes: Text[];
}
