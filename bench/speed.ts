// Our times against the baseline's, window by window, so that both meet the same load on the machine.
import type { Engine } from "../web/engine/engine";
import { geometricMean, type Table } from "./report";
import { datasetOf, type LineFilter, solveChecked, timeBaseline } from "./solvers";
import type { Window } from "./windows";

const sampleSize = 60;

export async function speedTable(
  windows: Window[],
  engines: Record<string, Engine>,
  baseline: LineFilter,
): Promise<Table> {
  const large = windows.filter(({ sets }) => Object.keys(sets).length >= 100);
  const sample = large.filter((_, at) => at % Math.ceil(large.length / sampleSize) === 0);
  const times = new Map<string, number[]>();
  const note = (what: string, ms: number): void => void times.set(what, [...(times.get(what) ?? []), ms]);
  const excess: number[] = [];
  for (const [at, { sets }] of sample.entries()) {
    const input = { sets, dataset: await datasetOf(sets) };
    const theirs = await timeBaseline(baseline, input.dataset);
    note("baseline's order", theirs.ms);
    for (const [platform, engine] of Object.entries(engines)) {
      for (let warmUp = 0; at === 0 && warmUp < 5; warmUp++) await solveChecked(engine, input, {});
      const ours = await solveChecked(engine, input, {});
      note(`proved order, ${platform}`, ours.blocks.optimal ? ours.ms.order : Number.POSITIVE_INFINITY);
      note(`whole default layout, ${platform}`, ours.wallMs);
      excess.push(theirs.blocks / ours.blocks.count);
    }
  }
  const base = geometricMean(times.get("baseline's order") ?? []);
  const percent = (100 * (geometricMean(excess) - 1)).toFixed(1);
  return {
    title: `Speed on ${sample.length} windows, where the baseline has ${percent}% more blocks`,
    header: ["what", "ms", "times faster than the baseline"],
    rows: [...times].map(([what, ms]) => [what, geometricMean(ms), base / geometricMean(ms)]),
  };
}
