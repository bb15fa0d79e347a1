import type { Analysis, Outcome, Run } from "./analysis";

export const notDefined = "not defined";

export function fixed(value: number | null | undefined, digits = 2): string {
  return value === null || value === undefined ? notDefined : value.toFixed(digits).replace("-", "−");
}

export function pValue(p: number | null | undefined): string {
  return typeof p === "number" && p < 0.001 ? "< 0.001" : fixed(p, 3);
}

/** Such as "Cochran's Q(3) = 4.20, p = 0.241". */
export function stated({ test, statistic, p, df, note }: Outcome): string {
  const degrees = df.length > 0 ? `(${df.map((value) => Number(value.toFixed(2))).join(", ")})` : "";
  const value = statistic === null ? `${test} is ${note}` : `${test}${degrees} = ${fixed(statistic)}`;
  return p === null ? value : `${value}, p ${p < 0.001 ? "" : "= "}${pValue(p)}`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function headcount({ runs }: Analysis): string {
  const having = (status: Run["status"]): string =>
    `${runs.filter((run) => run.status === status).length} ${status}`;
  return `${counted(runs.length, "run")}: ${having("complete")}, ${having("incomplete")}, ${having("repeated")}.`;
}

export function simulationNotice({ runs }: Analysis): string {
  const simulated = runs.filter((run) => run.simulated).length;
  const share =
    simulated === runs.length
      ? "No person gave these answers."
      : `${simulated} of the ${runs.length} runs are simulated.`;
  return `Simulated results. ${share}`;
}

/** Whatever is irregular about a run, and what follows from it. */
export function remarksOn(run: Run, { keepIncomplete }: Analysis): string[] {
  const interrupted = run.trials.filter((trial) => trial.interrupted).length;
  const fate = keepIncomplete ? "it counts in the tasks that it finished" : "left out";
  return [
    run.status === "incomplete" && `Incomplete, with ${counted(run.missing, "trial")} missing: ${fate}.`,
    run.status === "repeated" && "Repeated: left out, since another run of this participant counts.",
    run.surplus > 0 && `Repeated ${counted(run.surplus, "trial")}: the first answer to each counts.`,
    run.copies > 1 && `Handed in ${run.copies} times: counted once.`,
    interrupted > 0 &&
      `${counted(interrupted, "trial")} interrupted by a reload: the answer counts, the time does not.`,
  ].filter((remark) => remark !== false);
}

/** The report in a few lines, for a terminal. */
export function toSummary(analysis: Analysis): string {
  const { tasks, ratings, runs } = analysis;
  const lines = [
    ...(analysis.simulated ? [simulationNotice(analysis)] : []),
    headcount(analysis),
    ...runs.flatMap((run) => remarksOn(run, analysis).map((remark) => `  ${run.participant}: ${remark}`)),
    ...Object.entries(tasks).flatMap(([task, { accuracy, time }]) => [
      `${task} accuracy: ${stated(accuracy)}`,
      `${task} time:     ${stated(time)}`,
    ]),
    ...(ratings.confidence.n > 0
      ? [`Confidence:  ${stated(ratings.confidence)}`, `Use again:   ${stated(ratings.useAgain)}`]
      : []),
  ];
  // A participant's name must not carry commands to the terminal.
  return lines.map((line) => line.replace(/\p{Cc}/gu, " ")).join("\n");
}
