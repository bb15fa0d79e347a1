import { toCsv } from "../../export/csv";
import type { Analysis, Effect, Findings, Identity, Run, ScoredTrial } from "./analysis";
import { whyExcluded } from "./wording";

type Columns<Row> = Record<string, (row: Row) => unknown>;

const trialColumns: Columns<ScoredTrial & { of: Run }> = {
  participant: ({ of }) => of.participant,
  task: ({ task }) => task,
  style: ({ style }) => style,
  correct: ({ correct }) => correct,
  ms: ({ ms }) => ms,
  repetition: ({ repetition }) => repetition,
  position: ({ position }) => position,
  response: ({ response }) => response?.join("; "),
  interrupted: ({ interrupted }) => interrupted,
  away_ms: ({ awayMs }) => awayMs,
  resizes: ({ resizes }) => resizes,
  picture_width: ({ pictureWidth }) => pictureWidth,
  confidence: ({ confidence }) => confidence,
  use_again: ({ useAgain }) => useAgain,
  run: ({ of }) => of.run,
  status: ({ of }) => of.status,
  simulated: ({ of }) => of.simulated,
  excluded_for: ({ of }) => whyExcluded(of),
};

const runColumns: Columns<Run> = {
  participant: (run) => run.participant,
  run: (run) => run.run,
  status: (run) => run.status,
  simulated: (run) => run.simulated,
  started_at: (run) => run.startedAt,
  number: (run) => run.number,
  order: (run) => run.order?.method,
  order_row: (run) => run.order?.row,
  missing_trials: (run) => run.missing,
  age: (run) => run.demographics?.age,
  gender: (run) => run.demographics?.gender,
  education: (run) => run.demographics?.education,
  knowledge: (run) => run.demographics?.knowledge,
  screen_width: (run) => run.screen?.width,
  screen_height: (run) => run.screen?.height,
  window_width: (run) => run.screen?.windowWidth,
  window_height: (run) => run.screen?.windowHeight,
  comment: (run) => run.comment,
  counted: (run) => run.counted,
  excluded_for: whyExcluded,
  failed_checks: (run) => run.failedChecks,
};

const effectColumns: Columns<Effect & { sample: string; task: string; measure: string }> = {
  sample: ({ sample }) => sample,
  task: ({ task }) => task,
  measure: ({ measure }) => measure,
  style: ({ styles }) => styles[1],
  against: ({ styles }) => styles[0],
  kind: ({ task, measure }) => (task && measure === "time" ? "ratio" : "difference"),
  value: ({ value }) => value,
  low: ({ low }) => low,
  high: ({ high }) => high,
  rank_biserial: ({ rankBiserial }) => rankBiserial,
};

const identityColumns: Columns<Identity> = {
  participant: ({ participant }) => participant,
  id: ({ id }) => id,
  run: ({ run }) => run,
  prolific_study: ({ prolific }) => prolific?.study,
  prolific_session: ({ prolific }) => prolific?.session,
};

/** One row for each trial of each run, whether the run counts or not. */
export function toTrialsCsv({ runs, ratings, studyVersion }: Analysis): string {
  const columns: typeof trialColumns = { ...trialColumns, study_version: () => studyVersion };
  for (const name of Object.keys(ratings).filter((name) => name !== "confidence" && name !== "useAgain")) {
    columns[`rating_${name}`] = (trial) => trial.ratings?.[name];
  }
  return table(
    columns,
    runs.flatMap((of) => of.trials.map((trial) => ({ ...trial, of }))),
  );
}

/** The researcher's own questions get columns that begin with "answer_". */
export function toParticipantsCsv({ runs, styles, questionnaires }: Analysis): string {
  const { before = [], eachCondition = [], after = [] } = questionnaires ?? {};
  const columns = { ...runColumns };
  for (const { name } of [...before, ...after]) {
    if (["age", "gender", "education", "knowledge", "comment"].includes(name)) continue;
    columns[`answer_${name}`] = (run) => run.demographics?.[name] ?? run.answers?.[name];
  }
  for (const { name } of eachCondition) {
    for (const style of styles) columns[`answer_${name}_${style}`] = (run) => run.ratings?.[style]?.[name];
  }
  return table(columns, runs);
}

export function toEffectsCsv(analysis: Analysis): string {
  const rowsOf = (
    sample: string,
    { tasks, ratings }: Findings,
  ): Parameters<(typeof effectColumns)[string]>[0][] =>
    [...Object.entries(tasks), ["", ratings] as const].flatMap(([task, measures]) =>
      Object.entries(measures).flatMap(([measure, { effects }]) =>
        effects.map((effect) => ({ ...effect, sample, task, measure })),
      ),
    );
  const { withExcluded } = analysis;
  const rows = [
    ...rowsOf("analysed", analysis),
    ...(withExcluded ? rowsOf("with excluded", withExcluded) : []),
  ];
  // The guard against formulas must not turn a negative number into text.
  return table(effectColumns, rows).replace(/(?<=,)'(?=-\d+(\.\d+)?(e-\d+)?(,|\r\n))/g, "");
}

export function toIdentitiesCsv(identities: Identity[]): string {
  return table(identityColumns, identities);
}

function table<Row>(columns: Columns<Row>, rows: Row[]): string {
  return toCsv([
    Object.keys(columns),
    ...rows.map((row) => Object.values(columns).map((of) => cell(of(row)))),
  ]);
}

function cell(value: unknown): string {
  if (typeof value === "boolean" || typeof value === "number") return String(Number(value));
  if (Array.isArray(value)) return value.join("; ");
  return typeof value === "string" ? value : "";
}
