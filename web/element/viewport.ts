import type { Point, Shape } from "../render/scene";
import type { Picture } from "./diagram-updates";
import { morph } from "./morph";
import { movingCells } from "./morph-cells";
import { SvgView } from "./svg-view";

/** The scrolling viewport. It shows the current picture, and converts between window and scene coordinates. */
export class Viewport {
  svgView?: SvgView;
  private picture?: Picture;
  private scale = 1;
  /** The point of the window that stays put when the picture's size changes. */
  private anchor?: Point;
  private endMorph = (): void => {};

  constructor(
    readonly element: HTMLElement,
    private readonly root: HTMLElement,
    private readonly canvas: HTMLCanvasElement,
  ) {
    element.addEventListener("scroll", () => this.updateStickyLabels(), { passive: true });
  }

  setZoomAnchor({ x, y }: Point): void {
    this.anchor = { x, y };
  }

  show(picture: Picture | undefined, scale: number): void {
    const before = this.picture;
    if (picture === before && scale === this.scale) return;
    this.endMorph();
    const was = this.root.getBoundingClientRect();
    const from = this.toViewport();
    [this.picture, this.scale] = [picture, scale];
    this.root.style.width = `${(picture?.scene.width ?? 0) * scale}px`;
    this.root.style.height = `${(picture?.scene.height ?? 0) * scale}px`;
    if (!picture) {
      this.root.replaceChildren();
      this.svgView = undefined;
      return;
    }
    this.element.style.background = picture.scene.background;
    if (picture !== before) this.svgView = new SvgView(this.root, picture.scene);

    const rearranged = before && !sameArrangement(before, picture);
    if (before && !rearranged) this.keepAnchor(was);
    if (rearranged) {
      const cells = movingCells(before, picture);
      if (cells.length === 0) this.element.scrollTo(0, 0);
      if (!matchMedia("(prefers-reduced-motion: reduce)").matches) {
        this.endMorph = morph(this.canvas, this.root, cells, [from, this.toViewport()]);
      }
    }
    this.updateStickyLabels();
  }

  /** The scene's point under a point of the window. */
  toScene({ x, y }: Point): Point {
    const { left, top } = this.root.getBoundingClientRect();
    return { x: (x - left) / this.scale, y: (y - top) / this.scale };
  }

  /** Scrolls a shape into view, clear of the sticky labels. Returns a point of the window for its tooltip. */
  reveal(shape: Shape): Point {
    const { element: viewport, scale } = this;
    const { plot, header, orientation, arrangement } = this.picture?.scene ?? {};
    const sticky =
      plot && header && orientation !== "circular" && arrangement !== "bands" && arrangement !== "pairwise";
    const [left, top] = sticky ? [plot.x * scale, (plot.y - header.y) * scale] : [0, 0];
    const needed = (start: number, size: number, from: number, to: number): number =>
      start + size > to ? Math.min(start + size - to + 16, start - from) : Math.min(0, start - from);
    const { x, y } = this.toViewport().transformPoint({ x: shape.x, y: shape.y });
    viewport.scrollBy(
      needed(x, shape.width * scale, Math.min(left, viewport.clientWidth / 2), viewport.clientWidth),
      needed(y, shape.height * scale, Math.min(top, viewport.clientHeight / 2), viewport.clientHeight),
    );
    const figure = this.root.getBoundingClientRect();
    return { x: figure.x + shape.x * scale, y: figure.y + (shape.y + Math.min(shape.height, 24)) * scale };
  }

  private toViewport(): DOMMatrix {
    const [figure, view] = [this.root.getBoundingClientRect(), this.element.getBoundingClientRect()];
    return new DOMMatrix([this.scale, 0, 0, this.scale, figure.x - view.x, figure.y - view.y]);
  }

  private keepAnchor(was: DOMRect): void {
    const now = this.root.getBoundingClientRect();
    const { x, y } = this.anchor ?? this.element.getBoundingClientRect();
    if (was.width * was.height === 0) return;
    // When scrolled to the top, keep the header in place instead of the point under the anchor.
    const atTop = this.element.scrollTop === 0 && this.picture?.scene.orientation === "horizontal";
    this.element.scrollBy(
      now.x + ((x - was.x) / was.width) * now.width - x,
      atTop ? 0 : now.y + ((y - was.y) / was.height) * now.height - y,
    );
  }

  private updateStickyLabels(): void {
    const { x, y } = this.toScene(this.element.getBoundingClientRect());
    this.svgView?.updateStickyLabels(x, y);
  }
}

function sameArrangement(a: Picture, b: Picture): boolean {
  return (
    a.layout === b.layout &&
    a.scene.orientation === b.scene.orientation &&
    a.options.mirror === b.options.mirror
  );
}
