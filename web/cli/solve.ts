import type { Incidence } from "../api/dataset";
import { type Bounded, type Layout, layOut } from "../api/layout";
import type { CallOptions, Engine } from "../engine/engine";
import type { LayoutOptions } from "../options/layout";

const quietMs = 300;

/** Runs a job that lays out, with a line of progress on a terminal. */
export function withProgress<Result>(job: (call: CallOptions<Layout>) => Promise<Result>): Promise<Result> {
  const { stderr } = process;
  if (!stderr.isTTY) return job({});
  const show = (text: string): void => void stderr.write(`\r\x1b[K${text}`);
  const onProgress = (best: Layout): void => {
    if (best.ms.total > quietMs) show(`${(best.ms.total / 1000).toFixed(1)} s: ${summary(best)}`);
  };
  return job({ onProgress }).finally(() => show(""));
}

/** Lays out, with a note if the time ran out. */
export async function solve(engine: Engine, incidence: Incidence, options: LayoutOptions): Promise<Layout> {
  const layout = await withProgress((call) => layOut(engine, incidence, options, call));
  if (layout.timedOut && !(layout.blocks.optimal && layout.rowCount.optimal)) {
    console.error(`note: The time ran out at ${summary(layout)}. A higher --time-limit may do better.`);
  }
  return layout;
}

function summary({ blocks, rowCount }: Layout): string {
  const stated = ({ count, lowerBound, optimal }: Bounded, unit: string): string =>
    `${count} ${unit} (${optimal ? "optimal" : `at least ${lowerBound}`})`;
  return `${stated(blocks, "blocks")} and ${stated(rowCount, "rows")}`;
}
