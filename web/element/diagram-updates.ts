import { type Dataset, isDataset } from "../api/dataset";
import { draw } from "../api/figure";
import type { Layout } from "../api/layout";
import type { Engine } from "../engine/engine";
import type { FigureOptions } from "../options/figure";
import { pick } from "../options/option";
import { type ReadOptions, readOptions } from "../options/read";
import type { Scene } from "../render/scene";
import { latest } from "./latest";
import { type DiagramData, load } from "./load";
import { type DiagramOptions, figureOf, problemOf } from "./problem";
import { Solving } from "./solving";

export interface DiagramInput {
  src?: string;
  data?: DiagramData;
  /** A ready layout, which takes the place of `src`. Beside it, `data` counts only if it is a dataset. */
  layout?: Layout;
  options: DiagramOptions & ReadOptions;
  /** The available width, in pixels. */
  width: number;
  /** The available height in pixels, or 0 if the element's height follows the figure. */
  height: number;
  /** The width to draw a layout at, which zoom and a circle's height may change. */
  widthFor(layout: Layout): number;
}

/** A scene, and what it was drawn from. */
export interface Picture {
  layout: Layout;
  options: FigureOptions;
  scene: Scene;
}

/** Takes an element's input through reading, solving and drawing, and repeats only the steps that changed. */
export class DiagramUpdates {
  dataset?: Dataset;
  picture?: Picture;
  /** The last failure. The picture before it stays. */
  error?: Error;
  readonly solving: Solving;
  private input?: DiagramInput;
  private source: unknown[] = [];
  private loading?: AbortController;
  private wanted?: { layout: Layout; key: string; dataset?: Dataset };
  private drawing = false;

  constructor(
    private readonly engine: Engine,
    private readonly changed: () => void,
  ) {
    this.solving = new Solving(engine, { changed: () => this.redraw(), failed: (error) => this.fail(error) });
  }

  get busy(): boolean {
    return Boolean(this.loading || this.solving.search || this.drawing);
  }

  update(input: DiagramInput): void {
    this.input = input;
    this.reload(input);
    const { options, width, layout } = input;
    if (layout) this.solving.request(undefined);
    else if (this.dataset && !this.loading)
      this.solving.request(problemOf(this.dataset.incidence, options, width, this.dataset));
    this.redraw();
  }

  /** Ends all work. The next `update` takes it up again. */
  pause(): void {
    if (this.loading) this.source = [];
    this.loading?.abort();
    this.loading = undefined;
    if (this.solving.search) this.solving.request(undefined);
  }

  private reload({ src, data, layout, options }: DiagramInput): void {
    const reading = pick(readOptions, options);
    const source = layout ? [data] : [src, data, JSON.stringify(reading)];
    if (source.length === this.source.length && source.every((part, at) => part === this.source[at])) return;
    this.loading?.abort();
    [this.source, this.loading, this.error] = [source, undefined, undefined];
    if (layout || (!src && data === undefined)) {
      [this.dataset, this.wanted] = [layout && isDataset(data) ? data : undefined, undefined];
      if (!layout) this.picture = undefined;
      this.solving.request(undefined);
      return;
    }
    this.loading = new AbortController();
    const { signal } = this.loading;
    const done = (dataset: Dataset | undefined, error?: Error): void => {
      if (signal.aborted || !this.input) return;
      [this.dataset, this.loading] = [dataset, undefined];
      if (dataset) this.update(this.input);
      else this.fail(error);
    };
    load(this.engine, { src, data }, reading, signal).then(done, (error) => done(undefined, error));
  }

  private redraw(): void {
    const layout = this.input?.layout ?? this.solving.solution?.layout;
    if (layout && this.input && this.input.width > 0) {
      const options = figureOf(this.input.options, this.input.widthFor(layout));
      const sized = this.input.options.width !== undefined || options.preset !== undefined;
      if (layout.automatic && !sized) options.fillHeight = this.input.height;
      const key = JSON.stringify(options);
      if (layout !== this.wanted?.layout || key !== this.wanted.key || this.dataset !== this.wanted.dataset) {
        const wanted = { layout, key, dataset: this.dataset };
        [this.wanted, this.drawing] = [wanted, true];
        this.draw({ layout, options, wanted });
      }
    }
    this.changed();
  }

  private readonly draw = latest(async (job: Omit<Picture, "scene"> & { wanted: object }) => {
    const { layout, options } = job;
    try {
      const scene = await draw(this.engine, layout, options, { dataset: this.dataset });
      if (this.wanted) this.picture = { layout, options, scene };
      if (this.input?.layout || (this.dataset && this.solving.current)) this.error = undefined;
    } catch (error) {
      this.error = error as Error;
    }
    this.drawing = this.wanted !== undefined && this.wanted !== job.wanted;
    this.changed();
  });

  private fail(error: Error | undefined): void {
    // Forces a redraw when the input is corrected, even to the same picture, so that the error is cleared.
    if (this.wanted) this.wanted.key = "";
    this.error = error;
    this.changed();
  }
}
