import type { Box, Scene, Shape } from "../render/scene";
import { pathOf } from "../render/shape";
import { toSvg } from "../render/svg";
import { bandOf } from "./hit-test";

/** What stands out. Sets are indices into the scene. */
export interface Emphasis {
  /** Drawn at full strength above the bands. For a hover, the rest fades. */
  lit: number[];
  outlined: number[];
  /** Columns with a tinted band. */
  banded: number[];
  /** Columns whose labels stay at full strength. */
  labelled: number[];
  cursor?: Shape;
}

function svg<Name extends keyof SVGElementTagNameMap>(
  name: Name,
  attributes: Record<string, string>,
): SVGElementTagNameMap[Name] {
  const node = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, value);
  return node;
}

/** A copy for display only. It loses `data-set`, so that a query for a set's blocks finds each once. */
function copyOf(node: Element): Element {
  const copy = node.cloneNode(true) as Element;
  for (const block of copy.querySelectorAll("[data-set]")) block.removeAttribute("data-set");
  return copy;
}

/**
 * A scene in the document, under layers for emphasis. Hovering never touches the figure itself: it fades as
 * one composited layer, and copies of the few lit sets are painted above it.
 */
export class SvgView {
  private readonly figure: SVGSVGElement;
  private readonly groups: Element[];
  private readonly columnLabels = new Map<number, Element[]>();
  private readonly layers: Record<"selection" | "hover", SVGSVGElement>;

  constructor(
    private readonly root: HTMLElement,
    private readonly scene: Scene,
  ) {
    root.innerHTML = toSvg({ ...scene, title: "", description: "" });
    root.classList.remove("faded");
    this.figure = root.firstElementChild as SVGSVGElement;
    this.figure.classList.add("figure");
    this.groups = [...this.figure.querySelectorAll("g.set")];
    // Pointer events pass through a label inside a block, and reach the block.
    scene.sets.forEach(({ placement }, set) => {
      if (placement === "block") this.groups[set]?.classList.add("in-block");
    });
    for (const label of this.figure.querySelectorAll("[data-column]")) {
      const column = Number(label.getAttribute("data-column"));
      this.columnLabels.set(column, [...(this.columnLabels.get(column) ?? []), label]);
    }
    const whole = { x: 0, y: 0, width: scene.width, height: scene.height };
    this.layers = { selection: this.layer("selection", whole), hover: this.layer("hover", whole) };
    root.append(this.layers.selection, this.layers.hover);
  }

  emphasize(layer: "selection" | "hover", emphasis: Partial<Emphasis>): void {
    const { lit = [], outlined = [], banded = [], labelled = [], cursor } = emphasis;
    const { scene } = this;
    const path = (name: string, shapes: (Shape | undefined)[]): SVGPathElement =>
      svg("path", { class: name, d: shapes.map((shape) => (shape ? pathOf(shape) : "")).join("") });
    const copied = [
      ...lit.map((set) => this.groups[set]),
      ...labelled.flatMap((at) => this.columnLabels.get(at) ?? []),
    ];
    const bands = banded.map((column) => bandOf(scene, column));
    const blocks = outlined.flatMap((set) => scene.sets[set]?.blocks ?? []);
    this.layers[layer].replaceChildren(
      path("band", bands),
      ...copied.flatMap((node) => (node ? copyOf(node) : [])),
      path("outline", blocks),
      path("cursor", [cursor]),
    );
    if (layer === "hover") this.root.classList.toggle("faded", lit.length > 0);
  }

  /** Keeps the labels above and left of the rows in view. (x, y) is the scene's point at the viewport's corner. */
  updateStickyLabels(x: number, y: number): void {
    const { header, plot, orientation, width, height } = this.scene;
    // Each band of a figure that wraps has its own names.
    if (orientation === "circular" || ["bands", "pairwise"].includes(this.scene.arrangement)) return;
    const top = orientation === "vertical" ? 0 : header.y;
    this.stickLabels("left", x > 0, { x: 0, y: 0, width: plot.x, height }, plot.x + plot.width);
    this.stickLabels("top", y > top, { x: 0, y: top, width, height: plot.y - top }, plot.y + plot.height);
  }

  /** A strip of labels that sticks to an edge of the viewport until the rows end at `until`. */
  private stickLabels(edge: "top" | "left", shown: boolean, box: Box, until: number): void {
    const made = this.root.querySelector<HTMLElement>(`.sticky-track.${edge}`);
    if (made) made.hidden = !shown;
    if (made || !shown) return;
    const { scene } = this;
    const holdsHeader = (edge === "left") === (scene.orientation === "vertical");
    const inMargin = (set: number): boolean => scene.sets[set]?.placement === "margin";
    const labels = holdsHeader
      ? [...this.figure.querySelectorAll(".header > *")]
      : this.groups.flatMap((group, set) => (inMargin(set) ? [...group.querySelectorAll(".label")] : []));

    const track = Object.assign(document.createElement("div"), { className: `sticky-track ${edge}` });
    this.root.append(track);
    if (labels.length === 0) return;
    const strip = this.layer("sticky-labels", box);
    strip.append(...labels.map(copyOf));
    strip.style.background = scene.background;
    const [start, size] = edge === "top" ? (["y", "height"] as const) : (["x", "width"] as const);
    track.style[edge] = `${(100 * box[start]) / scene[size]}%`;
    track.style[size] = `${(100 * (until - box[start])) / scene[size]}%`;
    strip.style[size] = `${(100 * box[size]) / (until - box[start])}%`;
    track.append(strip);
  }

  private layer(name: string, { x, y, width, height }: Box): SVGSVGElement {
    const layer = svg("svg", { class: name, viewBox: `${x} ${y} ${width} ${height}` });
    for (const shared of ["font-family", "text-rendering", "direction"]) {
      layer.setAttribute(shared, this.figure.getAttribute(shared) ?? "");
    }
    return layer;
  }
}
