import { toCsv } from "../../export/csv";
import type { Analysis, Run, ScoredTrial } from "./analysis";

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
};

/** One row for each trial of each run, whether the run counts or not. */
export function toTrialsCsv({ runs }: Analysis): string {
  return table(
    trialColumns,
    runs.flatMap((of) => of.trials.map((trial) => ({ ...trial, of }))),
  );
}

export function toParticipantsCsv({ runs }: Analysis): string {
  return table(runColumns, runs);
}

function table<Row>(columns: Columns<Row>, rows: Row[]): string {
  return toCsv([
    Object.keys(columns),
    ...rows.map((row) => Object.values(columns).map((of) => cell(of(row)))),
  ]);
}

function cell(value: unknown): string {
  if (typeof value === "boolean" || typeof value === "number") return String(Number(value));
  return typeof value === "string" ? value : "";
}
