import { LitElement, type PropertyValues, type TemplateResult } from "lit";
import type { Dataset } from "../api/dataset";
import type { Layout } from "../api/layout";
import { browserEngine } from "../engine/browser-engine";
import { spelling } from "../engine/engine";
import type { Point } from "../render/scene";
import { optionAttributes, optionsFrom } from "./attributes";
import { AvailableSize } from "./available-size";
import { type DiagramInput, DiagramUpdates, type Picture } from "./diagram-updates";
import { type DiagramSelection, emit } from "./events";
import { addGestures } from "./gestures";
import { HitInfo } from "./hit-info";
import { type Hit, shapeOf } from "./hit-test";
import { Interaction, type SelectMode } from "./interaction";
import type { DiagramData } from "./load";
import { cellOf } from "./pairwise";
import { PairwiseHitInfo } from "./pairwise-hit-info";
import { styles } from "./styles";
import { template } from "./template";
import { Viewport } from "./viewport";
import { splitZoom, zoomed } from "./zoom";

const largestPreview = 2.5;

/** `<linsets-diagram>`: an interactive diagram of the file at `src`, of `data`, or of a ready `layout`. */
export class LinsetsDiagram extends LitElement {
  static override styles = styles;
  static override properties = {
    src: {},
    zoom: { type: Number, useDefault: true },
    controls: { type: Boolean, reflect: true },
    data: { attribute: false },
    layout: { attribute: false },
    options: { attribute: false },
    selection: { attribute: false },
    highlight: { attribute: false },
  };

  static override get observedAttributes(): string[] {
    // biome-ignore lint/complexity/noThisInStatic: Lit finalizes the class that `this` names.
    return [...super.observedAttributes, ...optionAttributes];
  }

  src?: string;
  data?: DiagramData;
  layout?: Layout;
  /** These overrule the attributes. */
  options: DiagramInput["options"] = {};
  selection?: DiagramSelection;
  /** The name of a set to light, as if the pointer were on it. */
  highlight?: string;
  zoom = 1;
  /** Shows buttons for zooming. */
  controls = false;

  private readonly updates = new DiagramUpdates(spelling(browserEngine(), "attribute"), () =>
    this.requestUpdate(),
  );
  private readonly available = new AvailableSize(this, () =>
    this.requestUpdate("available", undefined, { hasChanged: () => true }),
  );
  private viewport?: Viewport;
  private interaction?: Interaction;
  private hitInfo?: HitInfo;
  private resolvedOptions: DiagramInput["options"] = {};
  private wrongAttribute?: Error;
  private reported: { error?: Error; shown?: boolean; width?: number } = {};

  /** The data as it was read from `src` or `data`. */
  get loaded(): Dataset | undefined {
    return this.updates.dataset;
  }

  /** The layout and the scene on screen. */
  get picture(): Picture | undefined {
    return this.updates.picture;
  }

  /** Scrolls to a set, or to the first column that stands for one of the dataset's. */
  reveal({ sets: [name], sources }: DiagramSelection): void {
    const { hitInfo } = this;
    const hit = { set: hitInfo?.setNamed(name), column: hitInfo?.columnsFor(sources)[0] };
    const shape = hitInfo && shapeOf(hitInfo.picture.scene, hit);
    if (shape) this.viewport?.reveal(shape);
  }

  /** Zooms about a point of the window, by default the middle of the element. */
  zoomBy(factor: number, about?: Point): void {
    const { x, y, width, height } = this.getBoundingClientRect();
    this.viewport?.setZoomAnchor(about ?? { x: x + width / 2, y: y + height / 2 });
    this.zoom = zoomed(this.zoom, factor);
  }

  override focus(options?: FocusOptions): void {
    this.viewport?.element.focus(options);
  }

  override attributeChangedCallback(name: string, before: string | null, now: string | null): void {
    super.attributeChangedCallback(name, before, now);
    this.requestUpdate("options", undefined, { hasChanged: () => true });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.viewport) this.available.watch(this.viewport.element);
    this.requestUpdate("options", undefined, { hasChanged: () => true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.available.stop();
    this.updates.pause();
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { available, src, data, layout } = this;
    if ((changed.has("src") || changed.has("data")) && !changed.has("selection")) this.selection = undefined;
    if (changed.size > 0 && this.isConnected && available.width > 0) {
      try {
        const theme = available.dark ? "dark" : "light";
        this.resolvedOptions = { theme, ...optionsFrom(this), ...this.options };
        this.wrongAttribute = undefined;
        const widthFor = (drawn: Layout): number =>
          Math.round(available.widthFor(drawn) * splitZoom(this.zoom).widening);
        this.updates.update({
          src: src ?? undefined,
          data: data ?? undefined,
          layout,
          options: this.resolvedOptions,
          width: available.width,
          height: available.height,
          widthFor,
        });
      } catch (error) {
        this.wrongAttribute = error as Error;
      }
    }
    const error = this.wrongAttribute ?? this.updates.error;
    if (error !== this.reported.error) {
      Object.assign(this.reported, { error, shown: error && emit(this, "linsets-error", error) });
    }
  }

  protected override render(): TemplateResult {
    const { picture, busy } = this.updates;
    const error = this.reported.shown ? this.reported.error : undefined;
    return template({ picture, busy, error }, this);
  }

  protected override firstUpdated(): void {
    const part = <Part extends HTMLElement>(selector: string) =>
      this.renderRoot.querySelector(selector) as Part;
    this.viewport = new Viewport(part(".viewport"), part(".drawing"), part("canvas"));
    addGestures(this.viewport.element, (factor, about) => this.zoomBy(factor, about));
    this.interaction = new Interaction(this.viewport, part(".tooltip"), part(".live-region"), {
      hovered: (target) => emit(this, "linsets-hover", target),
      selected: (hit, mode) => this.select(hit ?? {}, mode),
    });
    this.available.watch(this.viewport.element);
  }

  protected override updated(changed: PropertyValues): void {
    const { picture } = this.updates;
    const { width } = this.available;
    const redrawn = picture !== this.hitInfo?.picture;
    this.viewport?.show(picture, picture ? this.scaleOf(picture) : 1);
    if (redrawn) {
      const Kind = picture?.scene.arrangement === "pairwise" ? PairwiseHitInfo : HitInfo;
      this.hitInfo = picture && new Kind(browserEngine(), picture, () => this.interaction?.showHover());
      this.interaction?.setPicture(this.hitInfo);
    }
    if (redrawn || changed.has("highlight"))
      this.interaction?.highlight({ set: this.hitInfo?.setNamed(this.highlight) });
    if (redrawn || changed.has("selection")) {
      const sets = this.selection?.sets.flatMap((name) => this.hitInfo?.setNamed(name) ?? []);
      const banded = this.hitInfo?.columnsFor(this.selection?.sources ?? []);
      const cursor =
        picture?.scene.arrangement === "pairwise" ? cellOf(picture.scene, sets ?? []) : undefined;
      this.viewport?.svgView?.emphasize("selection", { lit: sets, outlined: sets, banded, cursor });
    }
    if (redrawn && picture) emit(this, "linsets-draw", picture);
    if (width > 0 && width !== this.reported.width) {
      this.reported.width = width;
      emit(this, "linsets-resize", { width });
    }
  }

  /** Zoom only magnifies a figure of a given width. A figure that is wider than the element is shrunk to fit. */
  private scaleOf({ scene }: Picture): number {
    const { width, height } = this.available;
    // A figure made for print or a slide is a preview, and is enlarged to fill the element.
    if (this.resolvedOptions.preset) {
      const toHeight = height > 0 ? Math.max(1, height / scene.height) : Number.POSITIVE_INFINITY;
      return this.zoom * Math.min(width / scene.width, toHeight, largestPreview);
    }
    if (this.resolvedOptions.width !== undefined) return this.zoom * Math.min(1, width / scene.width);
    return Math.min(splitZoom(this.zoom).magnification, (width * this.zoom) / scene.width);
  }

  private select(hit: Hit, mode: SelectMode): void {
    const { hitInfo } = this;
    if (!hitInfo) return;
    const target = hitInfo.targetOf(hit);
    const columns = hitInfo.columnsAt(hit);
    const sources = columns.flatMap((column) => hitInfo.picture.layout.columns[column]?.sources ?? []);
    const [chosen, all] = [new Set(sources), this.loaded?.elements];
    const elements = all?.names.filter((_, element) => chosen.has(all.column[element] ?? -1)) ?? [];
    if (!emit(this, "linsets-select", { ...target, mode, elements })) return;
    this.selection = { sets: target.pair ?? (target.set === null ? [] : [target.set]), sources };
  }
}
