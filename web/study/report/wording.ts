import type { Analysis, Estimate, Measure, Outcome, Run } from "./analysis";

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

export function percent(share: number | undefined): string {
  return share === undefined ? notDefined : `${Number((100 * share).toFixed(1))}%`;
}

export function seconds(ms: number): string {
  return `${Number((ms / 1000).toFixed(2))} s`;
}

/** Such as "a, b and c". */
export function inWords(items: string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : (items[0] ?? "");
}

/** Such as "+4 [−2, +9]". */
export function differenceInWords({ value, low, high }: Estimate, factor: number, digits: number): string {
  const signed = (end: number): string => {
    const rounded = Number((end * factor).toFixed(digits)) + 0;
    return (rounded > 0 ? "+" : "") + fixed(rounded, digits);
  };
  return `${signed(value)} [${signed(low)}, ${signed(high)}]`;
}

export function ratioInWords({ value, low, high }: Estimate): string {
  return `${fixed(value)} [${fixed(low)}, ${fixed(high)}]`;
}

export function ratingTitle({ questionnaires }: Analysis, name: string): string {
  if (name === "confidence") return "Confidence";
  if (name === "useAgain") return "Would use again";
  return questionnaires?.eachCondition.find((item) => item.name === name)?.question ?? name;
}

/** The runs that would count if no rule excluded them. */
export function excludedRuns({ runs, keepIncomplete }: Analysis): Run[] {
  return runs.filter(
    ({ status, excluded }) =>
      excluded.length > 0 && (status === "complete" || (keepIncomplete && status === "incomplete")),
  );
}

export function whyExcluded({ excluded }: Run): string {
  const reasons = excluded.map(({ rule, value }) => {
    if (rule === "fasterThanMs") return `too fast (a median of ${seconds(value ?? 0)})`;
    if (rule === "awayLongerThanMs") return `too long away (${seconds(value ?? 0)})`;
    if (rule === "failedChecks") return `failed ${counted(value ?? 0, "attention check")}`;
    return rule === "rejected" ? "rejected in reVISit" : rule;
  });
  return reasons.join("; ");
}

export function headcount(analysis: Analysis): string {
  const { runs } = analysis;
  const excluded = excludedRuns(analysis).length;
  const rest =
    excluded > 0 ? ` ${excluded} excluded, which leaves ${runs.filter((run) => run.counted).length}.` : "";
  const having = (status: Run["status"]): string =>
    `${runs.filter((run) => run.status === status).length} ${status}`;
  return `${counted(runs.length, "run")}: ${having("complete")}, ${having("incomplete")}, ${having("repeated")}.${rest}`;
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
  const { tasks, ratings, runs, withExcluded } = analysis;
  const line = (heading: string, measure: Measure, withAll: Measure | undefined): string =>
    `${heading} ${stated(measure)}${withAll ? ` (with the excluded: ${withAll.p === null ? notDefined : `p ${withAll.p < 0.001 ? "" : "= "}${pValue(withAll.p)}`})` : ""}`;
  // More conditions have too many pairs for a summary.
  const effect = (
    { effects: [only, other] }: Measure,
    unit: string,
    words: (effect: Estimate) => string,
  ): string[] =>
    only && !other ? [`  ${only.styles[1]} against ${only.styles[0]}: ${words(only)} ${unit}`] : [];
  const headings: Record<string, string> = { confidence: "Confidence: ", useAgain: "Use again:  " };
  const lines = [
    ...(analysis.simulated ? [simulationNotice(analysis)] : []),
    headcount(analysis),
    ...runs.flatMap((run) => remarksOn(run, analysis).map((remark) => `  ${run.participant}: ${remark}`)),
    ...excludedRuns(analysis).map((run) => `  ${run.participant}: Excluded: ${whyExcluded(run)}.`),
    ...Object.entries(tasks).flatMap(([task, { accuracy, time }]) => [
      line(`${task} accuracy:`, accuracy, withExcluded?.tasks[task]?.accuracy),
      ...effect(accuracy, "points", (size) => differenceInWords(size, 100, 0)),
      line(`${task} time:    `, time, withExcluded?.tasks[task]?.time),
      ...effect(time, "times as long", ratioInWords),
    ]),
    ...Object.entries(ratings)
      .filter(([, rating]) => rating.n > 0)
      .map(([name, rating]) =>
        line(
          Object.hasOwn(headings, name) ? `${headings[name]}` : `${name}:`,
          rating,
          withExcluded?.ratings[name],
        ),
      ),
  ];
  // A participant's name must not carry commands to the terminal.
  return lines.map((line) => line.replace(/\p{Cc}/gu, " ")).join("\n");
}
