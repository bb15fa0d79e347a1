import { hatchOf } from "./hatch";
import type { DrawnSet, Line, Scene, Shape, Text } from "./scene";
import { pathOf, pathOfLines, rounded } from "./shape";
import { type Attributes, element, escaped, parent } from "./xml";

export interface SvgOptions {
  /** Starts every id in the SVG. Figures that share a document need different ones. */
  idPrefix?: string;
  /** False leaves out the data-* attributes that name each mark's set or column. */
  data?: boolean;
}

/** Fonts with the same widths as the table that the core measures text by. */
export const fontFamily = "Arial, 'Liberation Sans', Arimo, Helvetica, sans-serif";
export const strokes = { guide: 0.6, leader: 1, plateRadius: 2 };

/** A standalone SVG: real text, presentation attributes only, and no outside reference. */
export function toSvg(scene: Scene, { idPrefix = "linsets", data = true }: SvgOptions = {}): string {
  const { width, height, background, sets } = scene;
  const stated = (pixels: number): string | number =>
    scene.unit === "mm" ? `${rounded((pixels * 25.4) / 96)}mm` : pixels;
  const hatchId = (hatch: number): string => `${idPrefix}-hatch-${hatch}-${background.slice(1)}`;
  const text = (drawn: Text | undefined, attributes: Attributes = {}): string =>
    drawn ? textOf(drawn, background, attributes) : "";
  const filled = (shape: Shape, set: DrawnSet, attributes: Attributes = {}): string =>
    shapeOf(shape, { fill: set.color, ...attributes }) +
    (set.hatch ? shapeOf(shape, { fill: `url(#${hatchId(set.hatch)})`, "pointer-events": "none" }) : "");

  const hatches = [...new Set(sets.map((set) => set.hatch))].filter(Boolean);
  const setGroups = sets.map((set) =>
    parent("g", { class: "set", "data-name": data && set.name }, [
      ...set.links.map((link) => shapeOf(link, { class: "link", fill: set.color })),
      linesOf(set.leaders, { class: "leader", stroke: set.color, "stroke-width": strokes.leader }),
      ...set.blocks.map((block) => filled(block, set, { "data-set": data && set.name })),
      text(set.label, { class: "label" }),
      text(set.count, { class: "count" }),
    ]),
  );
  const keyEntries = scene.key.map(({ set: index, swatch, number, name }) => {
    const set = sets[index];
    return (
      set && parent("g", { "data-name": data && set.name }, [filled(swatch, set), text(number), text(name)])
    );
  });
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    width: stated(width),
    height: stated(height),
    viewBox: `0 0 ${width} ${height}`,
    role: scene.title !== "" && "img",
    direction: "ltr",
    "font-family": fontFamily,
    "text-rendering": "geometricPrecision",
  };
  return `${parent("svg", root, [
    scene.title && element("title", {}, escaped(scene.title)),
    scene.description && element("desc", {}, escaped(scene.description)),
    parent(
      "defs",
      {},
      hatches.map((hatch) => patternOf(hatch, hatchId(hatch), background)),
    ),
    element("rect", { class: "background", width, height, fill: background }),
    text(scene.heading, { class: "heading" }),
    parent(
      "g",
      { class: "tracks", fill: scene.trackColor },
      scene.tracks.map((track) => shapeOf(track, {})),
    ),
    linesOf(scene.guides, { class: "guides", stroke: scene.guideColor, "stroke-width": strokes.guide }),
    parent("g", { class: "header" }, [
      ...scene.columnLabels.map((label) => text(label, { "data-column": data && label.column })),
      ...scene.dots.map(({ x, y, radius, color }) =>
        element("circle", { class: "dot", cx: x, cy: y, r: radius, fill: color }),
      ),
    ]),
    parent("g", { class: "sets" }, setGroups),
    parent("g", { class: "key" }, keyEntries),
    parent(
      "g",
      { class: "notes" },
      scene.notes.map((note) => text(note)),
    ),
  ])}\n`;
}

function shapeOf(shape: Shape, attributes: Attributes): string {
  const { x, y, width, height } = shape;
  return shape.sector
    ? element("path", { d: pathOf(shape), ...attributes })
    : element("rect", { x, y, width, height, ...attributes });
}

function linesOf(lines: Line[], attributes: Attributes): string {
  return lines.length === 0 ? "" : element("path", { d: pathOfLines(lines), fill: "none", ...attributes });
}

function patternOf(hatch: number, id: string, stroke: string): string {
  const { tile, over, lineWidth } = hatchOf(hatch);
  const path = over({ x: 0, y: 0, width: 0, height: 0 });
  const lines = element("path", { d: path, fill: "none", stroke, "stroke-width": lineWidth });
  return element("pattern", { id, width: tile, height: tile, patternUnits: "userSpaceOnUse" }, lines);
}

function textOf(text: Text, background: string, attributes: Attributes): string {
  const { lines, box, pivot, angle } = text;
  const transform = angle !== 0 && `rotate(${angle} ${pivot.x} ${pivot.y})`;
  const plate = text.plate
    ? shapeOf(box, {
        class: "plate",
        rx: strokes.plateRadius,
        fill: background,
        transform,
        "pointer-events": "none",
      })
    : "";
  const content = lines.map(({ x, y, text: words }) =>
    lines.length === 1 ? escaped(words) : element("tspan", { x, y }, escaped(words)),
  );
  const look = {
    x: lines[0]?.x,
    y: lines[0]?.y,
    transform,
    "text-anchor": text.anchor !== "start" && text.anchor,
    "font-size": text.size,
    "font-weight": text.bold && "bold",
    fill: text.color,
  };
  return plate + element("text", { ...look, ...attributes }, content.join(""));
}
