import { type Markup, markup, type Part } from "../markup";
import { type Task, taskTitles } from "../plan";
import type { Analysis, Measure, Outcome, Rating, Run } from "./analysis";
import { counted, fixed, notDefined, pValue, remarksOn, stated } from "./wording";

export function taskSection(
  analysis: Analysis,
  task: string,
  { accuracy, time }: Analysis["tasks"][string],
): Markup {
  const rows = time.styles.map(({ style, spread, normality }, at) => {
    const share = accuracy.styles[at]?.spread?.mean;
    return [
      style,
      share === undefined ? notDefined : `${fixed(100 * share, 1)}%`,
      fixed(spread && spread.median / 1000),
      fixed(spread && spread.mean / 1000),
      fixed(normality.statistic, 3),
      pCell(analysis, normality.p),
    ];
  });
  const title = analysis.study && taskTitles[task as Task];
  const otherForms =
    time.statistic !== null &&
    `${stated(time.chiSquared)}. With Kendall's degrees of freedom: ${stated(time.kendall)}.`;
  return markup`<section id="task-${task}"><h3>${task}${title && `: ${title}`}</h3>
${table(["Style", "Right", "Median s", "Mean s", "Shapiro-Wilk W", "p"], rows)}
<div class="two">
<div>${tests(analysis, "Accuracy", accuracy)}</div>
<div>${tests(analysis, "Time", time)}${otherForms && markup`<p class="small">${otherForms}</p>`}</div>
</div></section>`;
}

export function ratingTables(analysis: Analysis, rating: Rating): Markup {
  const rho = ({ statistic, p }: Outcome): Part[] => [
    fixed(statistic),
    statistic === null ? "" : pCell(analysis, p),
  ];
  const rows = rating.styles.map(({ style, spread, withAccuracy, withTime }) => [
    style,
    fixed(spread?.mean),
    ...rho(withAccuracy),
    ...rho(withTime),
  ]);
  return markup`${table(["Style", "Mean", "ρ accuracy", "p", "ρ time", "p"], rows)}${tests(analysis, "Overall", rating)}`;
}

export function participantTables(analysis: Analysis): Markup {
  const complete = analysis.runs.filter(({ status }) => status === "complete");
  const irregular = analysis.runs.flatMap((run) => {
    const remarks = remarksOn(run, analysis);
    return remarks.length > 0 ? [[run.participant, remarks.join(" ")]] : [];
  });
  const having = (test: (trial: Run["trials"][number]) => unknown): string =>
    counted(complete.filter((run) => run.trials.some(test)).length, "participant");
  const background = [
    ["Age", tally(complete, (run) => run.demographics?.age)],
    ["Gender", tally(complete, (run) => run.demographics?.gender)],
    ["Education", tally(complete, (run) => run.demographics?.education)],
    ["Prior knowledge, 1 to 5", tally(complete, (run) => run.demographics?.knowledge)],
    [
      "Order",
      tally(complete, (run) => run.order && (run.order.method === "latin" ? "Latin square" : "shuffled")),
    ],
    ["Left the tab in a trial", analysis.study && having((trial) => trial.awayMs)],
    ["Resized in a trial", analysis.study && having((trial) => trial.resizes)],
  ].filter(([, counts]) => counts);
  const comments = analysis.runs.flatMap(({ participant, comment }) =>
    typeof comment === "string" && comment.trim() ? [[participant, comment]] : [],
  );
  return markup`${table(["Complete runs", "Counts"], background, "words")}
${table(["Participant", "Remark"], irregular, "words")}
${table(["Participant", "Comment"], comments, "words")}`;
}

function tests(analysis: Analysis, heading: string, measure: Measure): Markup {
  const ratings = measure.pairs.some(({ auc }) => auc !== undefined);
  const rows = measure.pairs.map(({ styles, statistic, p, adjustedP, auc }) => [
    styles.join(" – "),
    fixed(statistic, Number.isInteger(2 * (statistic ?? 0)) ? 1 : 2),
    ...(ratings ? [pCell(analysis, adjustedP), fixed(auc)] : [pCell(analysis, p)]),
  ]);
  const head = [
    "Pair",
    measure.pairs[0]?.test.split(",")[0] ?? "",
    ...(ratings ? ["Bonferroni p", "AUC"] : ["p"]),
  ];
  const verdict =
    measure.p === null
      ? ""
      : measure.p < analysis.alpha
        ? " The styles differ."
        : " No significant difference.";
  return markup`<p><strong>${heading}</strong> (n = ${measure.n}). ${stated(measure)}.${verdict}</p>${table(head, rows)}`;
}

function pCell({ alpha }: Analysis, p: number | null | undefined): Part {
  return (p ?? 1) < alpha ? markup`<strong>${pValue(p)}</strong>` : pValue(p);
}

function tally(runs: Run[], of: (run: Run) => unknown): string {
  const counts = new Map<string, number>();
  for (const value of runs.map(of)) {
    if (typeof value === "string") counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  return [...counts.keys()]
    .sort()
    .map((value) => `${value} (${counts.get(value)})`)
    .join(", ");
}

function table(head: string[], rows: Part[][], kind: "numbers" | "words" = "numbers"): Part {
  const line = (cells: Part[]): Markup => markup`<tr>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`;
  return (
    rows.length > 0 &&
    markup`<table class="${kind}"><thead><tr>${head.map((name) => markup`<th>${name}</th>`)}</tr></thead>
<tbody>${rows.map(line)}</tbody></table>`
  );
}
