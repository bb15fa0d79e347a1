import { LitElement, type PropertyValues, type TemplateResult } from "lit";
import type { Dataset } from "../api/dataset";
import type { Layout } from "../api/layout";
import { browserEngine } from "../engine/browser-engine";
import { spelling } from "../engine/engine";
import type { Point } from "../render/scene";
import { optionAttributes, optionsFrom } from "./attributes";
import { AvailableSize } from "./available-size";
import { DiagramUpdates, type FlowInput, type Picture } from "./diagram-updates";
import { type DiagramSelection, emit } from "./events";
import { Explorer, type SelectMode } from "./explorer";
import { frame } from "./frame";
import { addGestures } from "./gestures";
import { Guide } from "./guide";
import { type Hit, shapeOf } from "./hit-test";
import type { DiagramData } from "./load";
import { styles } from "./styles";
import { Viewport } from "./viewport";
import { splitZoom, zoomed } from "./zoom";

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
  options: FlowInput["options"] = {};
  selection?: DiagramSelection;
  /** The name of a set to light, as if the pointer were on it. */
  highlight?: string;
  zoom = 1;
  /** Shows buttons for zooming. */
  controls = false;

  private readonly flow = new DiagramUpdates(spelling(browserEngine(), "attribute"), () =>
    this.requestUpdate(),
  );
  private readonly room = new AvailableSize(this, () =>
    this.requestUpdate("room", undefined, { hasChanged: () => true }),
  );
  private stage?: Viewport;
  private explorer?: Explorer;
  private guide?: Guide;
  private settled: FlowInput["options"] = {};
  private wrongAttribute?: Error;
  private reported: { error?: Error; shown?: boolean; width?: number } = {};

  /** The data as it was read from `src` or `data`. */
  get loaded(): Dataset | undefined {
    return this.flow.dataset;
  }

  /** The layout and the scene on screen. */
  get picture(): Picture | undefined {
    return this.flow.picture;
  }

  /** Scrolls to a set, or to the first column that stands for one of the dataset's. */
  reveal({ sets: [name], sources }: DiagramSelection): void {
    const { guide } = this;
    const spot = { set: guide?.setNamed(name), column: guide?.columnsFor(sources)[0] };
    const shape = guide && shapeOf(guide.picture.scene, spot);
    if (shape) this.stage?.reveal(shape);
  }

  /** Zooms about a point of the window, by default the middle of the element. */
  zoomBy(factor: number, about?: Point): void {
    const { x, y, width, height } = this.getBoundingClientRect();
    this.stage?.holdAt(about ?? { x: x + width / 2, y: y + height / 2 });
    this.zoom = zoomed(this.zoom, factor);
  }

  override focus(options?: FocusOptions): void {
    this.stage?.viewport.focus(options);
  }

  override attributeChangedCallback(name: string, before: string | null, now: string | null): void {
    super.attributeChangedCallback(name, before, now);
    this.requestUpdate("options", undefined, { hasChanged: () => true });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.stage) this.room.watch(this.stage.viewport);
    this.requestUpdate("options", undefined, { hasChanged: () => true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.room.stop();
    this.flow.pause();
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { room, src, data, layout } = this;
    if ((changed.has("src") || changed.has("data")) && !changed.has("selection")) this.selection = undefined;
    if (changed.size > 0 && this.isConnected && room.width > 0) {
      try {
        const theme = room.dark ? "dark" : "light";
        this.settled = { theme, ...optionsFrom(this), ...this.options };
        this.wrongAttribute = undefined;
        const widthFor = (drawn: Layout): number =>
          Math.round(room.widthFor(drawn) * splitZoom(this.zoom).widening);
        this.flow.update({
          src: src ?? undefined,
          data: data ?? undefined,
          layout,
          options: this.settled,
          width: room.width,
          widthFor,
        });
      } catch (error) {
        this.wrongAttribute = error as Error;
      }
    }
    const error = this.wrongAttribute ?? this.flow.error;
    if (error !== this.reported.error) {
      Object.assign(this.reported, { error, shown: error && emit(this, "linsets-error", error) });
    }
  }

  protected override render(): TemplateResult {
    const { picture, busy } = this.flow;
    const error = this.reported.shown ? this.reported.error : undefined;
    return frame({ picture, busy, error }, this);
  }

  protected override firstUpdated(): void {
    const part = <Part extends HTMLElement>(selector: string) =>
      this.renderRoot.querySelector(selector) as Part;
    this.stage = new Viewport(part(".viewport"), part(".sheet"), part("canvas"));
    addGestures(this.stage.viewport, (factor, about) => this.zoomBy(factor, about));
    this.explorer = new Explorer(this.stage, part(".tip"), part(".voice"), {
      hovered: (target) => emit(this, "linsets-hover", target),
      selected: (spot, mode) => this.select(spot ?? {}, mode),
    });
    this.room.watch(this.stage.viewport);
  }

  protected override updated(changed: PropertyValues): void {
    const { picture } = this.flow;
    const { width } = this.room;
    const redrawn = picture !== this.guide?.picture;
    this.stage?.show(picture, picture ? this.scaleOf(picture) : 1);
    if (redrawn) {
      this.guide = picture && new Guide(browserEngine(), picture, () => this.explorer?.light());
      this.explorer?.follow(this.guide);
    }
    if (redrawn || changed.has("highlight"))
      this.explorer?.suggest({ set: this.guide?.setNamed(this.highlight) });
    if (redrawn || changed.has("selection")) {
      const sets = this.selection?.sets.flatMap((name) => this.guide?.setNamed(name) ?? []);
      const banded = this.guide?.columnsFor(this.selection?.sources ?? []);
      this.stage?.sheet?.emphasize("selection", { lit: sets, outlined: sets, banded });
    }
    if (redrawn && picture) emit(this, "linsets-draw", picture);
    if (width > 0 && width !== this.reported.width) {
      this.reported.width = width;
      emit(this, "linsets-resize", { width });
    }
  }

  /** A figure of a given width is only magnified. Any figure is shrunk to the room that it may take. */
  private scaleOf({ scene }: Picture): number {
    const { width } = this.room;
    if (this.settled.width !== undefined) return this.zoom * Math.min(1, width / scene.width);
    return Math.min(splitZoom(this.zoom).magnification, (width * this.zoom) / scene.width);
  }

  private select(spot: Hit, mode: SelectMode): void {
    const { guide } = this;
    if (!guide) return;
    const target = guide.targetOf(spot);
    const columns = spot.set === undefined ? [spot.column ?? -1] : guide.columnsOf(spot.set);
    const sources = columns.flatMap((column) => guide.picture.layout.columns[column]?.sources ?? []);
    const [chosen, all] = [new Set(sources), this.loaded?.elements];
    const elements = all?.names.filter((_, element) => chosen.has(all.column[element] ?? -1)) ?? [];
    if (!emit(this, "linsets-select", { ...target, mode, elements })) return;
    this.selection = { sets: target.set === null ? [] : [target.set], sources };
  }
}
