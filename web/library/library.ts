import type { Dataset } from "../api/dataset";
import { draw, type Fit, filter, fitHeight } from "../api/figure";
import { type Layout, layOut } from "../api/layout";
import { read } from "../api/read";
import { type Overlaps, overlaps } from "../api/statistics";
import { type Engine, LinsetsError, spelling } from "../engine/engine";
import {
  type FigureOptions,
  type FilterOptions,
  figureOptions,
  filterOptions,
  type Length,
} from "../options/figure";
import { type LayoutOptions, layoutOptions } from "../options/layout";
import { type ReadOptions, readOptions } from "../options/read";
import { chanceOptions, type OverlapOptions, overlapOptions, setChoiceOptions } from "../options/statistics";
import { type Data, fileOf, isFile } from "../read/files";
import type { InputFile } from "../read/source";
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

/** web/index.ts says what each does. */
export interface Library {
  read(data: Data | URL | (InputFile | Blob | URL)[], options?: ReadOptions & Cancellable): Promise<Dataset>;
  layOut(dataset: Dataset, options?: FilterOptions & LayoutOptions & Progress & Cancellable): Promise<Layout>;
  render(layout: Layout, options?: FigureOptions & SvgOptions & Cancellable): Promise<string>;
  draw(layout: Layout, options?: FigureOptions & Cancellable): Promise<Scene>;
  fitHeight(
    dataset: Dataset,
    maxHeight: Length,
    options?: FilterOptions & LayoutOptions & FigureOptions & Cancellable,
  ): Promise<Fit>;
  overlaps(dataset: Dataset, options?: OverlapOptions & Cancellable): Promise<Overlaps>;
}

const readKeys = Object.keys(readOptions);
const layoutKeys = [...Object.keys({ ...filterOptions, ...layoutOptions }), "pinnedOrder"];
const figureKeys = [...Object.keys(figureOptions), "looks", "dottedNames"];

/** The package's functions on a platform's engine. `open` gives the file at a URL. */
export function library(
  platform: Engine,
  open: (url: URL, signal?: AbortSignal) => Promise<InputFile>,
): Library {
  const engine = spelling(platform, "camel");
  return {
    async read(data, { signal, ...options } = {}) {
      checkKeys("read", options, readKeys);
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
      // A listener runs outside this call's stack, so its error is carried back through a signal.
      const failure = new AbortController();
      const report = (best: Layout): void => {
        try {
          onProgress?.(best);
        } catch (error) {
          failure.abort(error);
        }
      };
      return layOut(engine, shown, options, {
        signal: AbortSignal.any(signal ? [signal, failure.signal] : [failure.signal]),
        onProgress: onProgress && report,
      });
    },
    async render(layout, { signal, idPrefix, data, ...options } = {}) {
      checkKeys("render", options, figureKeys);
      return toSvg(await draw(engine, layout, options, { signal }), { idPrefix, data });
    },
    async draw(layout, { signal, ...options } = {}) {
      checkKeys("draw", options, figureKeys);
      return draw(engine, layout, options, { signal });
    },
    async overlaps(dataset, { signal, ...options } = {}) {
      checkKeys(
        "overlaps",
        options,
        Object.keys({ ...chanceOptions, ...overlapOptions, ...setChoiceOptions }),
      );
      return overlaps(engine, { ...dataset, incidence: incidenceOf(dataset) }, options, { signal });
    },
    async fitHeight(dataset, maxHeight, { signal, ...options } = {}) {
      checkKeys("fitHeight", options, [...layoutKeys, ...figureKeys]);
      const shown = await filter(engine, incidenceOf(dataset), options, { signal });
      return fitHeight(engine, shown, maxHeight, options, options, { signal });
    },
  };
}

function incidenceOf(dataset: Dataset): Dataset["incidence"] {
  if (dataset?.incidence) return dataset.incidence;
  throw new LinsetsError("usage", "This is not a dataset. Pass the result of `await read(data)`.");
}

/** The core checks values, but would pass over a misspelt key. */
function checkKeys(call: string, options: object, known: string[]): void {
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown)
    throw new LinsetsError("usage", `${call} has no option "${unknown}". It has ${known.join(", ")}.`);
}
