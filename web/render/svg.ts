import { checked } from "./checked";
import { hatchOf } from "./hatch";
import type { Mark, Scene, ShapeMark, Text } from "./scene";
import { pathOfMark, rounded } from "./shape";
import { type Attributes, element, escaped, parent } from "./xml";

export interface SvgOptions {
  /** Starts every id in the SVG. Figures that share a document need different ones. */
  idPrefix?: string;
  /** False leaves out the data-* attributes that name each mark's set or column. */
  data?: boolean;
}

export const plateRadius = 2;

/** Marks of these roles get no class, since their group or their data-* attribute identifies them. */
const unclassed = new Set(["block", "track", "size", "element", "swatch", "key-number", "key-name", "note"]);
/** The marks of these layers stand directly in the document. */
const ungrouped = new Set(["heading", "guides"]);

/** The scene's font for CSS, and then those with the widths of the table that the core measures text by. */
export function fontsOf({ fontFamily }: Pick<Scene, "fontFamily">): string {
  const usual = "Arial, 'Liberation Sans', Arimo, Helvetica, sans-serif";
  const name = fontFamily.replace(/['"\\]/g, "");
  if (!name) return usual;
  return `${/^(serif|sans-serif|monospace)$/.test(name) ? name : `'${name}'`}, ${usual}`;
}

/** A standalone SVG: real text, presentation attributes only, and no outside reference. */
export function toSvg(given: Scene, { idPrefix = "linsets", data = true }: SvgOptions = {}): string {
  const scene = checked(given);
  const { width, height, background, marks } = scene;
  const stated = (pixels: number): string | number =>
    scene.unit === "mm" ? `${rounded((pixels * scene.printScale * 25.4) / 96)}mm` : pixels;
  const hatchId = (hatch: number): string => `${idPrefix}-hatch-${hatch}-${background.slice(1)}`;

  const write = (mark: Mark): string => {
    const role = { class: !unclassed.has(mark.role) && mark.role };
    const meaning = {
      "data-set": data && mark.role === "block" && mark.set,
      "data-column": data && mark.column,
    };
    if (mark.kind === "text") return textOf(mark, background, { ...role, ...meaning });
    if (mark.stroke)
      return shapeOf(mark, {
        fill: "none",
        ...role,
        stroke: mark.stroke,
        "stroke-width": mark.strokeWidth,
        ...meaning,
      });
    const hatched =
      mark.hatch && shapeOf(mark, { fill: `url(#${hatchId(mark.hatch)})`, "pointer-events": "none" });
    return (
      shapeOf(mark, { ...role, fill: mark.layer !== "tracks" && mark.fill, ...meaning }) + (hatched || "")
    );
  };
  const writeSet = (ofSet: Run): string[] => {
    const [{ set, layer }] = ofSet;
    if (set === undefined) return ofSet.map(write);
    return [parent("g", { class: layer === "sets" && "set", "data-name": data && set }, ofSet.map(write))];
  };
  const layers = runsOf(marks, "layer").flatMap((ofLayer) => {
    const [first] = ofLayer;
    const content = runsOf(ofLayer, "set").flatMap(writeSet);
    const fill = first.layer === "tracks" && first.kind !== "text" && first.fill;
    return ungrouped.has(first.layer) ? content : parent("g", { class: first.layer, fill }, content);
  });

  const hatches = new Set(marks.flatMap((mark) => (mark.kind !== "text" && mark.hatch) || []));
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    width: stated(width),
    height: stated(height),
    viewBox: `0 0 ${width} ${height}`,
    role: scene.title !== "" && "img",
    direction: "ltr",
    "font-family": fontsOf(scene),
    "text-rendering": "geometricPrecision",
  };
  return `${parent("svg", root, [
    scene.title && element("title", {}, escaped(scene.title)),
    scene.description && element("desc", {}, escaped(scene.description)),
    parent(
      "defs",
      {},
      [...hatches].map((hatch) => patternOf(hatch, hatchId(hatch), background)),
    ),
    element("rect", { class: "background", width, height, fill: background }),
    ...layers,
  ])}\n`;
}

type Run = [Mark, ...Mark[]];

/** Splits the marks wherever the value under `key` changes. */
function runsOf(marks: Mark[], key: "layer" | "set"): Run[] {
  const runs: Run[] = [];
  for (const mark of marks) {
    const last = runs.at(-1);
    if (last && last[0][key] === mark[key]) last.push(mark);
    else runs.push([mark]);
  }
  return runs;
}

function shapeOf(mark: ShapeMark, attributes: Attributes): string {
  if (mark.kind === "path") return element("path", { d: pathOfMark(mark), ...attributes });
  const { x, y, radius } = mark;
  if (mark.kind === "circle")
    return element("circle", { class: attributes.class, cx: x, cy: y, r: radius, ...attributes });
  const { width, height } = mark;
  return element("rect", { x, y, width, height, class: attributes.class, rx: radius, ...attributes });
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
    ? shapeOf(
        { kind: "rectangle", ...box, radius: plateRadius },
        { class: "plate", fill: background, transform, "pointer-events": "none" },
      )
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
    "font-style": text.italic && "italic",
    fill: text.color,
  };
  return plate + element("text", { ...look, ...attributes }, content.join(""));
}
