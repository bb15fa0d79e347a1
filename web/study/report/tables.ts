import { type Markup, markup, type Part } from "../markup";
import { type Task, taskTitles } from "../plan";
import type { Analysis, Effect, Measure, Outcome, Rating, Run } from "./analysis";
import { rulesInWords } from "./methods";
import {
  counted,
  differenceInWords,
  excludedRuns,
  fixed,
  inWords,
  notDefined,
  pValue,
  ratingTitle,
  ratioInWords,
  remarksOn,
  stated,
  whyExcluded,
} from "./wording";

const standardItems = ["age", "gender", "education", "knowledge"];

export function taskSection(
  analysis: Analysis,
  task: string,
  { accuracy, time }: Analysis["tasks"][string],
): Markup {
  const rows = time.styles.map(({ style, spread, normality, estimate }, at) => {
    const share = accuracy.styles[at]?.spread?.mean;
    const interval = accuracy.styles[at]?.estimate;
    return [
      style,
      share === undefined ? notDefined : `${fixed(100 * share, 1)}%`,
      interval ? `${fixed(100 * interval.low, 0)} to ${fixed(100 * interval.high, 0)}` : "",
      estimate
        ? ratioInWords({ value: estimate.value / 1000, low: estimate.low / 1000, high: estimate.high / 1000 })
        : "",
      fixed(spread && spread.median / 1000),
      fixed(spread && spread.mean / 1000),
      fixed(normality.statistic, 3),
      pCell(analysis, normality.p),
    ];
  });
  const title = analysis.study && taskTitles[task as Task];
  const otherForms =
    time.statistic !== null &&
    time.test.startsWith("Friedman") &&
    time.chiSquared &&
    time.kendall &&
    `${stated(time.chiSquared)}. With Kendall's degrees of freedom: ${stated(time.kendall)}.`;
  return markup`<section id="task-${task}"><h3>${task}${title && `: ${title}`}</h3>
${table(["Style", "Right", "95% interval", "Geometric mean s", "Median s", "Mean s", "Shapiro-Wilk W", "p"], rows)}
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
  return markup`${table(["Style", "Mean", "ρ accuracy", "p", "ρ time", "p"], rows)}${tests(analysis, "Overall", rating)}
${table(
  ["Effect", "Difference", "r"],
  rating.effects.map((effect) => [
    pairOf(effect),
    differenceInWords(effect, 1, 2),
    fixed(effect.rankBiserial),
  ]),
)}`;
}

/** Who was excluded and why, and each test and effect with and without them. */
export function exclusionSection(analysis: Analysis): Part {
  const { withExcluded, exclude = {} } = analysis;
  const rules = rulesInWords(exclude);
  if (!withExcluded && rules.length === 0) return false;
  const excluded = excludedRuns(analysis);
  const compared = (
    name: string,
    without: Measure,
    all: Measure | undefined,
    words: (effect: Effect) => string,
  ): Part[][] => {
    if (!all || all.n === 0) return [];
    const differs = ({ p }: Measure): boolean => (p ?? 1) < analysis.alpha;
    const changed =
      differs(without) !== differs(all) && markup` <strong class="changed">(the verdict changes)</strong>`;
    const overall = ({ n, p }: Measure): Part =>
      markup`n = ${n}, p ${p !== null && p >= 0.001 && "= "}${pCell(analysis, p)}`;
    const effects = all.effects.map((effect, at) => {
      const kept = without.effects[at];
      return [
        markup`<span class="small below">${pairOf(effect)}</span>`,
        kept ? words(kept) : notDefined,
        words(effect),
      ];
    });
    // With many pairs, the table would bury the verdicts. effects.csv has them all.
    return [
      [markup`${name}${changed}`, overall(without), overall(all)],
      ...(effects.length <= 3 ? effects : []),
    ];
  };
  const rows = [
    ...Object.entries(analysis.tasks).flatMap(([task, { accuracy, time }]) => [
      ...compared(`${task} accuracy`, accuracy, withExcluded?.tasks[task]?.accuracy, (effect) =>
        differenceInWords(effect, 100, 0),
      ),
      ...compared(`${task} time`, time, withExcluded?.tasks[task]?.time, ratioInWords),
    ]),
    ...Object.entries(analysis.ratings).flatMap(([name, rating]) =>
      compared(ratingTitle(analysis, name), rating, withExcluded?.ratings[name], (effect) =>
        differenceInWords(effect, 1, 2),
      ),
    ),
  ];
  return markup`<h2>Exclusions</h2>
<p>${rules.length > 0 && `The study file excludes ${inWords(rules)}. `}${excluded.length === 0 ? "Nobody was excluded." : "The rest of this report leaves out these participants."}</p>
${table(
  ["Excluded", "Why"],
  excluded.map((run) => [run.participant, whyExcluded(run)]),
  "words",
)}
${table(["Measure", "Without the excluded", "With them"], rows)}`;
}

function pairOf({ styles }: Effect): string {
  return `${styles[1]} against ${styles[0]}`;
}

export function participantTables(analysis: Analysis): Markup {
  const complete = analysis.runs.filter((run) => run.counted);
  const irregular = analysis.runs.flatMap((run) => {
    const remarks = remarksOn(run, analysis);
    return remarks.length > 0 ? [[run.participant, remarks.join(" ")]] : [];
  });
  const having = (test: (trial: Run["trials"][number]) => unknown): string =>
    counted(complete.filter((run) => run.trials.some(test)).length, "participant");
  const { before = [], after = [] } = analysis.questionnaires ?? {};
  const background = [
    ["Age", tally(complete, (run) => run.demographics?.age)],
    ["Gender", tally(complete, (run) => run.demographics?.gender)],
    ["Education", tally(complete, (run) => run.demographics?.education)],
    ["Prior knowledge, 1 to 5", tally(complete, (run) => run.demographics?.knowledge)],
    ...[...before, ...after]
      .filter(({ name, options, scale }) => (options || scale) && !standardItems.includes(name))
      .map(({ name, question }) => [
        question,
        tally(complete, (run) => run.demographics?.[name] ?? run.answers?.[name]),
      ]),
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
  return markup`${table(["Analysed runs", "Counts"], background, "words")}
${table(["Participant", "Remark"], irregular, "words")}
${table(["Participant", "Comment"], comments, "words")}`;
}

function tests(analysis: Analysis, heading: string, measure: Measure): Markup {
  const ratings = measure.pairs.some(({ auc }) => auc !== undefined);
  const rows = measure.pairs.map(({ styles, statistic, p, adjustedP, auc }, at) => [
    styles.join(" – "),
    fixed(statistic, Number.isInteger(2 * (statistic ?? 0)) ? 1 : 2),
    ...(ratings
      ? [pCell(analysis, adjustedP), fixed(auc)]
      : [pCell(analysis, p), fixed(measure.effects[at]?.rankBiserial)]),
  ]);
  const head = [
    "Pair",
    measure.pairs[0]?.test.split(",")[0] ?? "",
    ...(ratings ? ["Bonferroni p", "AUC"] : ["p", "r"]),
  ];
  const explained =
    measure.explained !== null &&
    `, ${analysis.between ? "ε²" : "Kendall's W"} = ${fixed(measure.explained)}`;
  const verdict =
    measure.p === null
      ? ""
      : measure.p < analysis.alpha
        ? " The styles differ."
        : " No significant difference.";
  return markup`<p><strong>${heading}</strong> (n = ${measure.n}). ${stated(measure)}${explained}.${verdict}</p>${table(head, rows)}`;
}

function pCell({ alpha }: Analysis, p: number | null | undefined): Part {
  return (p ?? 1) < alpha ? markup`<strong>${pValue(p)}</strong>` : pValue(p);
}

function tally(runs: Run[], of: (run: Run) => unknown): string {
  const counts = new Map<string, number>();
  for (const value of runs.flatMap(of)) {
    if (typeof value === "string" || typeof value === "number")
      counts.set(String(value), (counts.get(String(value)) ?? 0) + 1);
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
