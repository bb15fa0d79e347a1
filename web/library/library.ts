import { type Dataset, isDataset } from "../api/dataset";
import { join } from "../api/edit";
import { type DiagramOptions, draw, type Fit, filter, fitHeight, type Plotted, plot } from "../api/figure";
import { type Layout, layOut } from "../api/layout";
import { read } from "../api/read";
import { type Comparison, compare, type Overlaps, overlaps, type Selection } from "../api/statistics";
import { type Engine, LinsetsError, spelling } from "../engine/engine";
import {
  type FigureOptions,
  type FilterOptions,
  figureOptions,
  figureValues,
  filterOptions,
  type Length,
} from "../options/figure";
import { type LayoutOptions, layoutOptions } from "../options/layout";
import { pick } from "../options/option";
import { type ReadOptions, readOptions } from "../options/read";
import { chanceOptions, type OverlapOptions, overlapOptions, setChoiceOptions } from "../options/statistics";
import { type Data, fileOf, isFile } from "../read/files";
import type { InputFile } from "../read/source";
import { awaited } from "../render/checked";
import type { Scene } from "../render/scene";
import { type SvgOptions, toSvg } from "../render/svg";

export interface Cancellable {
  /** Stops the work, and rejects the call with the signal's reason. */
  signal?: AbortSignal;
}

export interface Progress {
  /** Gets a valid layout at once, and then each better one. */
  onProgress?: (best: Layout) => void;
}

/** What `plot` gives. As text, it is its SVG. */
export interface Figure extends Plotted {
  svg: string;
  dataset: Dataset;
}

export type PlotOptions = ReadOptions & DiagramOptions & Pick<SvgOptions, "idPrefix">;

type Readable = Data | URL | (InputFile | Blob | URL)[];

/** web/index.ts says what each does. */
export interface Library {
  plot(data: Readable | Dataset, options?: PlotOptions & Progress & Cancellable): Promise<Figure>;
  read(data: Readable, options?: ReadOptions & Cancellable): Promise<Dataset>;
  layOut(dataset: Dataset, options?: FilterOptions & LayoutOptions & Progress & Cancellable): Promise<Layout>;
  render(layout: Layout, options?: FigureOptions & SvgOptions & Cancellable): Promise<string>;
  draw(layout: Layout, options?: FigureOptions & Cancellable): Promise<Scene>;
  fitHeight(
    dataset: Dataset,
    maxHeight: Length,
    options?: FilterOptions & LayoutOptions & FigureOptions & Cancellable,
  ): Promise<Fit>;
  overlaps(dataset: Dataset, options?: OverlapOptions & Cancellable): Promise<Overlaps>;
  compare(dataset: Dataset, first: Selection, second?: Selection, options?: Cancellable): Promise<Comparison>;
  addAttributes(dataset: Dataset, table: Data | URL, options?: Cancellable): Promise<Dataset>;
}

const readKeys = Object.keys(readOptions);
const layoutKeys = [...Object.keys({ ...filterOptions, ...layoutOptions }), "pinnedOrder"];
const figureKeys = [...Object.keys(figureOptions), ...figureValues];

/** The package's functions on a platform's engine. `open` gives the file at a URL. */
export function library(
  platform: Engine,
  open: (url: URL, signal?: AbortSignal) => Promise<InputFile>,
): Library {
  const engine = spelling(platform, "camel");
  const functions: Library = {
    async plot(data, { signal, onProgress, idPrefix, ...options } = {}) {
      checkKeys("plot", options, [...readKeys, ...layoutKeys, ...figureKeys, "maxHeight"]);
      const reading = { ...pick(readOptions, options), signal };
      const dataset = isDataset(data) ? data : await functions.read(data, reading);
      const plotted = await plot(engine, dataset, options, listening(signal, onProgress));
      const svg = toSvg(plotted.scene, { idPrefix });
      const figure = { ...plotted, svg, dataset, notes: [...dataset.notes, ...plotted.notes] };
      return Object.defineProperty(figure, "toString", { value: () => svg });
    },
    async read(data, { signal, ...options } = {}) {
      checkKeys("read", options, readKeys);
      awaited(data, "readFile(path)");
      if (typeof data === "string" && /^[^\n\r]*\.(csv|tsv|txt|gmt|json|xlsx|ivenn|circles)$/i.test(data)) {
        throw new LinsetsError(
          "usage",
          `read takes the data, not the name "${data}". Pass the file's bytes, or a URL object.`,
        );
      }
      const several =
        Array.isArray(data) && data.length > 0 && data.every((item) => item instanceof URL || isFile(item));
      const files = (several ? data : [data]).map((item) =>
        item instanceof URL ? open(item, signal) : fileOf(item),
      );
      return read(engine, await Promise.all(files), options, { signal });
    },
    async layOut(dataset, { signal, onProgress, ...options } = {}) {
      checkKeys("layOut", options, layoutKeys);
      const shown = await filter(engine, incidenceOf(dataset), options, { signal });
      return layOut(engine, shown, options, listening(signal, onProgress));
    },
    async render(layout, { signal, idPrefix, data, ...options } = {}) {
      checkKeys("render", options, figureKeys);
      return toSvg(await draw(engine, layoutOf(layout), options, { signal }), { idPrefix, data });
    },
    async draw(layout, { signal, ...options } = {}) {
      checkKeys("draw", options, figureKeys);
      return draw(engine, layoutOf(layout), options, { signal });
    },
    async overlaps(dataset, { signal, ...options } = {}) {
      checkKeys(
        "overlaps",
        options,
        Object.keys({ ...chanceOptions, ...overlapOptions, ...setChoiceOptions }),
      );
      return overlaps(engine, { ...dataset, incidence: incidenceOf(dataset) }, options, { signal });
    },
    async compare(dataset, first, second, { signal } = {}) {
      return compare(engine, { ...dataset, incidence: incidenceOf(dataset) }, first, second, { signal });
    },
    async addAttributes(dataset, table, { signal } = {}) {
      const file = await (table instanceof URL ? open(table, signal) : fileOf(table));
      return join(engine, { ...dataset, incidence: incidenceOf(dataset) }, file, { signal });
    },
    async fitHeight(dataset, maxHeight, { signal, ...options } = {}) {
      checkKeys("fitHeight", options, [...layoutKeys, ...figureKeys]);
      const shown = await filter(engine, incidenceOf(dataset), options, { signal });
      return fitHeight(engine, shown, maxHeight, options, options, { signal });
    },
  };
  return functions;
}

/** A listener runs outside the call's stack, so its error is carried back through a signal. */
function listening(
  signal: AbortSignal | undefined,
  onProgress: Progress["onProgress"],
): Cancellable & Progress {
  const failure = new AbortController();
  const report = (best: Layout): void => {
    try {
      onProgress?.(best);
    } catch (error) {
      failure.abort(error);
    }
  };
  return {
    signal: AbortSignal.any(signal ? [signal, failure.signal] : [failure.signal]),
    onProgress: onProgress && report,
  };
}

function layoutOf(layout: Layout): Layout {
  if (!isDataset(awaited(layout, "layOut(dataset)"))) return layout;
  throw new LinsetsError(
    "usage",
    "This is a dataset, not a layout. Pass the result of `await layOut(dataset)`.",
  );
}

function incidenceOf(dataset: Dataset): Dataset["incidence"] {
  if (awaited(dataset, "read(data)")?.incidence) return dataset.incidence;
  throw new LinsetsError("usage", "This is not a dataset. Pass the result of `await read(data)`.");
}

/** The core checks values, but would pass over a misspelt key. */
function checkKeys(call: string, options: object, known: string[]): void {
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown)
    throw new LinsetsError("usage", `${call} has no option "${unknown}". It has ${known.join(", ")}.`);
}
