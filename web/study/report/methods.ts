// A paragraph for a paper's methods section, made from the study file by way of its key.
import { type ConditionKind, type ExclusionRules, type Task, taskTitles } from "../plan";
import type { Analysis } from "./analysis";
import { counted, inWords, seconds } from "./wording";

const descriptions: Record<string, string> = {
  linear: "a linear diagram with a row for each set",
  packed: "a linear diagram in which disjoint sets share rows",
  linked: "a linear diagram with shared rows and a link through each set's blocks",
  interleaved: "a linear diagram in which two linked sets may alternate in a row",
  upset: "an UpSet plot with its columns ordered by size",
  auto: "the figure that LinSets.zip chooses for the data",
  gathered: "a linear diagram whose column order gathers related sets",
  circle: "a circular diagram with shared rings",
};
const kinds: Record<ConditionKind, string> = {
  style: "one of the paper's styles",
  figure: "a figure drawn by LinSets.zip",
  pictures: "our own pictures",
};

export function methodsParagraph(analysis: Analysis): string {
  return [design, stimuli, procedure, participants, tests]
    .flatMap((part) => part(analysis))
    .filter(Boolean)
    .join(" ");
}

type Sentences = (string | false | undefined)[];

function design({ study, design, styles, tasks, between, repetitions }: Analysis): Sentences {
  const described = styles.map((name) => {
    const kind = design?.conditions.find((condition) => condition.name === name);
    const words = kind?.described === false ? kinds[kind.kind] : descriptions[name];
    return study && words ? `${name} (${words})` : name;
  });
  const named = Object.keys(tasks).map((task) => {
    const title = study && taskTitles[task as Task];
    return title ? `${task} (${title.toLowerCase()})` : task;
  });
  const trials = named.length * repetitions * (between ? 1 : styles.length);
  return [
    `We compared ${counted(styles.length, "condition")} ${between ? "between" : "within"} subjects: ${inWords(described)}.`,
    `There ${named.length === 1 ? "was" : "were"} ${counted(named.length, "task")}, ${inWords(named)}, with ${counted(repetitions, "question")} for each task and condition, so a participant answered ${counted(trials, "timed trial")}.`,
  ];
}

function stimuli({ study, design, synthetic }: Analysis): Sentences {
  if (!study || design?.conditions.every(({ kind }) => kind === "pictures")) return [];
  const files = inWords([...new Set(Object.values(design?.data ?? {}))]);
  const source = synthetic
    ? "synthetic co-authorships of 16 to 19 sets and 36 to 56 elements"
    : files || "our data";
  const excerpt = design?.notes.some((note) => note.includes("seeded excerpt")) ? "a seeded excerpt of " : "";
  const rotated = design?.rotated ?? [];
  return [
    `LinSets.zip drew the stimuli from ${excerpt}${source}${design?.maxPerRow ? `, with at most ${counted(design.maxPerRow, "set")} in a row` : ""}, and labelled sets and elements anew for each picture.`,
    rotated.length > 0 &&
      `In ${inWords(rotated)}, the questions rotated among the conditions across participants.`,
  ];
}

function procedure({ study, design, runs, attentionChecks, between, ratings }: Analysis): Sentences {
  if (!study) return [];
  const having = (method: string): number =>
    runs.filter((run) => run.counted && run.order?.method === method).length;
  const [latin, shuffled] = [having("latin"), having("shuffle")];
  const what = between ? "Conditions and task orders" : "Task and condition orders";
  const sources = [...new Set(runs.flatMap((run) => run.importedFrom ?? []))];
  const rated = Object.values(ratings).filter(({ n }) => n > 0).length;
  return [
    sources.length > 0 && `The trials ran in ${inWords(sources)}.`,
    !sources.includes("jsPsych") &&
      design?.lessons !== 0 &&
      "After giving consent, participants practised until they answered correctly.",
    latin > 0 && shuffled === 0 && `${what} followed balanced Latin squares.`,
    latin === 0 && shuffled > 0 && `${what} were assigned at random.`,
    latin > 0 &&
      shuffled > 0 &&
      `${what} followed balanced Latin squares for ${latin} participants, and were random for ${shuffled}.`,
    attentionChecks > 0 && `${counted(attentionChecks, "attention check")} asked for a named option.`,
    rated > 0 && `Participants rated ${between ? "their" : "each"} condition on ${counted(rated, "scale")}.`,
  ];
}

export function rulesInWords({
  fasterThanMs,
  awayLongerThanMs,
  failedChecks,
  simulated,
}: ExclusionRules): string[] {
  return [
    fasterThanMs !== undefined && `a median trial time under ${seconds(fasterThanMs)}`,
    awayLongerThanMs !== undefined && `more than ${seconds(awayLongerThanMs)} in other windows during trials`,
    failedChecks !== undefined && `${counted(failedChecks, "failed attention check")} or more`,
    simulated === true && "a simulated run",
  ].filter((rule) => rule !== false);
}

function participants({ runs, design, exclude = {}, rulesChanged, keepIncomplete }: Analysis): Sentences {
  const people = runs.filter(({ status }) => status !== "repeated");
  const incomplete = people.filter(({ status }) => status === "incomplete").length;
  const analysed = people.filter((run) => run.counted);
  const excluded = people.length - analysed.length - (keepIncomplete ? 0 : incomplete);
  const simulated = analysed.filter((run) => run.simulated).length;
  const rules = rulesInWords(exclude);
  const when = rulesChanged ? "changed after data collection began" : "declared in the study file";
  return [
    rules.length > 0 && `The grounds for exclusion, ${when}, were ${inWords(rules)}.`,
    `Of ${counted(people.length, "participant")}${design?.prolific ? " recruited on Prolific" : ""}, ${incomplete} did not finish${keepIncomplete ? " (and count in the tasks that they finished)" : ""} and ${excluded} ${excluded === 1 ? "was" : "were"} excluded, leaving ${analysed.length}.`,
    simulated > 0 &&
      `${simulated === analysed.length ? "All" : simulated} of these were simulated, and not people.`,
  ];
}

/** The overall test and the test of pairs, as core/study/analysis/choice_of_tests.cpp chooses them. */
export function testNames({
  between,
  repetitions,
  studyVersion,
  styles,
}: Analysis): Record<"accuracy" | "time", string> {
  const two = styles.length === 2;
  const within =
    two && studyVersion > 1
      ? "Wilcoxon's signed-rank test"
      : "Friedman's test (as Iman and Davenport's F), then Wilcoxon's signed-rank test on pairs";
  const time = between ? "the Kruskal-Wallis test, then the Mann-Whitney U test on pairs" : within;
  const shares = between
    ? "Pearson's chi-squared test, overall and then on pairs"
    : "Cochran's Q, then McNemar's test on pairs";
  return { time, accuracy: repetitions > 1 ? time : shares };
}

function tests(analysis: Analysis): Sentences {
  const { alpha, bootstrap, ratings } = analysis;
  const { accuracy, time } = testNames(analysis);
  return [
    `Each task was tested by itself at α = ${alpha}, and pairs only after a significant overall test: accuracy with ${accuracy}; time with ${time}.`,
    Object.values(ratings).some(({ n }) => n > 0) &&
      "Ratings were tested with the Kruskal-Wallis test, then the Mann-Whitney U test with Bonferroni's correction.",
    `We report differences in accuracy and ratios of geometric mean times with 95% percentile bootstrap intervals (${bootstrap.resamples.toLocaleString("en")} resamples of participants, seed ${bootstrap.seed}).`,
  ];
}
