// The paper's experiment: three styles, with and without a bound of 3, exact and heuristic.
import type { Engine } from "../web/engine/engine";
import type { Style } from "../web/options/layout";
import { geometricMean, share, type Table } from "./report";
import { datasetOf, solveChecked } from "./solvers";
import type { Window } from "./windows";

export interface Run {
  window: string;
  sets: number;
  columns: number;
  platform: string;
  solver: "exact" | "heuristic";
  variant: string;
  blocks: number;
  blocksProved: boolean;
  rows: number;
  rowsProved: boolean;
  timedOut: boolean;
  orderMs: number;
  packMs: number;
  totalMs: number;
}

const variants = (["packed", "linked", "interleaved"] as Style[]).flatMap((style) => [
  { variant: style, options: { style } },
  { variant: `${style}, B = 3`, options: { style, maxPerRow: 3 } },
]);

export const isLarge = ({ sets }: { sets: number }): boolean => sets >= 100;

export async function runExperiment(windows: Window[], engines: Record<string, Engine>): Promise<Run[]> {
  const runs: Run[] = [];
  for (const [done, { name, sets }] of windows.entries()) {
    if (done % 50 === 0) console.error(`window ${done + 1} of ${windows.length}`);
    const input = { sets, dataset: await datasetOf(sets) };
    for (const [platform, engine] of Object.entries(engines)) {
      for (const solver of ["exact", "heuristic"] as const) {
        for (const { variant, options } of variants) {
          const layout = await solveChecked(engine, input, { ...options, solver, timeLimit: 10 });
          runs.push({
            window: name,
            sets: layout.sets.length,
            columns: layout.columns.length,
            platform,
            solver,
            variant,
            blocks: layout.blocks.count,
            blocksProved: layout.blocks.optimal,
            rows: layout.rowCount.count,
            rowsProved: layout.rowCount.optimal,
            timedOut: layout.timedOut,
            orderMs: layout.ms.order,
            packMs: layout.ms.pack,
            totalMs: layout.ms.total,
          });
        }
      }
    }
  }
  return runs;
}

/** The runs of one combination, in the order of the windows. */
function select(runs: Run[], variant: string, solver: Run["solver"] = "exact", platform = "wasm"): Run[] {
  return runs.filter((run) => run.variant === variant && run.solver === solver && run.platform === platform);
}

export function variantTable(runs: Run[]): Table {
  const rows = variants.map(({ variant }) => {
    const exact = select(runs, variant);
    const large = exact.filter(isLarge);
    const heuristic = select(runs, variant, "heuristic").filter(isLarge);
    const meanMs = (some: Run[]): number => geometricMean(some.filter(isLarge).map(({ totalMs }) => totalMs));
    return [
      variant,
      meanMs(exact),
      meanMs(select(runs, variant, "exact", "native")),
      Math.max(...exact.map(({ totalMs }) => totalMs)),
      share(exact, ({ timedOut }) => timedOut),
      share(exact, ({ rowsProved }) => rowsProved),
      meanMs(heuristic),
      geometricMean(large.map((run, at) => run.rows / (heuristic[at]?.rows ?? Number.NaN))),
      geometricMean(large.map((run) => run.rows / run.sets)),
    ];
  });
  const header = ["variant", "exact, ms", "natively", "slowest", "timed out", "rows proved for any order"];
  return {
    title: "The paper's experiment, in wasm",
    header: [...header, "heuristic, ms", "exact ÷ heuristic rows", "rows ÷ sets"],
    rows,
  };
}

/** `reference` holds other solvers' results by window, where the corpus has them. */
export function qualityTable(runs: Run[], reference: Map<string, Record<string, string>>): Table {
  const packed = select(runs, "packed");
  const fewest = new Map(packed.map((run) => [run.window, run]));
  const known = (run: Run, column: string): number =>
    Number(reference.get(run.window)?.[column] || Number.NaN);
  const excess = runs
    .filter((run) => run.solver === "heuristic" && isLarge(run))
    .map((run) => run.blocks / (fewest.get(run.window)?.blocks ?? Number.NaN) - 1);
  const native = runs.filter(({ platform }) => platform === "native");
  const inWasm = runs.filter(({ platform }) => platform === "wasm");
  const rows = [
    [
      "blocks proved, all exact runs",
      share(
        runs.filter(({ solver }) => solver === "exact"),
        (run) => run.blocksProved,
      ),
    ],
    ["heuristic blocks above the optimum, at worst, %", 100 * Math.max(...excess)],
    [
      "interleaved rows equal to packed rows",
      share(select(runs, "interleaved").filter(isLarge), (run) => run.rows === fewest.get(run.window)?.rows),
    ],
    [
      "same blocks and rows natively and in wasm",
      share(
        [...inWasm.keys()],
        (at) => inWasm[at]?.rows === native[at]?.rows && inWasm[at]?.blocks === native[at]?.blocks,
      ),
    ],
  ];
  if (reference.size > 0) {
    const linked = select(runs, "linked").filter(isLarge);
    const ratios = linked.map((run) => run.rows / known(run, "linked_rows_concorde")).filter(Number.isFinite);
    const agrees = (variant: string, column: string): string =>
      share(select(runs, variant), (run) => run.rowsProved && run.rows === known(run, column));
    rows.push(
      ["linked rows ÷ rows on Concorde's order", geometricMean(ratios)],
      ["blocks equal to the reference", share(packed, (run) => run.blocks === known(run, "blocks"))],
      ["packed rows proved and equal to the reference", agrees("packed", "packed_rows")],
      ["the same with B = 3", agrees("packed, B = 3", "packed_b3_rows")],
    );
  }
  return { title: "Quality", header: ["measure", "result"], rows };
}
