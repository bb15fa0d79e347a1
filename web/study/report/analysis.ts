// What core/json_api/study_report.cpp writes.
import { unzipSync } from "fflate";
import type { InputFile } from "../../api/read";
import { type Engine, LinsetsError } from "../../engine/engine";
import type { Design, ExclusionRules, Questionnaires } from "../plan";
import type { Result } from "../result";

/** A value that the data does not define is null, and `note` says why. */
export interface Outcome {
  test: string;
  statistic: number | null;
  p: number | null;
  df: number[];
  note?: string;
}

export interface Spread {
  mean: number;
  median: number;
  quartiles: [number, number];
  whiskers: [number, number];
  outliers: number[];
}

/** A value with its 95% bootstrap interval. */
export interface Estimate {
  value: number;
  low: number;
  high: number;
}

/** The second style against the first: a ratio for times, and else a difference. */
export interface Effect extends Estimate {
  styles: [string, string];
  rankBiserial: number;
}

/** One measure across the styles: the overall test, and the pairs if it was significant. */
export interface Measure<Extra = unknown> extends Outcome {
  n: number;
  styles: ({ style: string; spread: Spread | null; estimate: Estimate | null } & Extra)[];
  /** Of all pairs. Empty if some style has fewer than two participants. */
  effects: Effect[];
  /** Kendall's W, or between subjects epsilon squared. */
  explained: number | null;
  pairs: (Outcome & { styles: [string, string]; adjustedP?: number | null; auc?: number })[];
}

export type Times = Measure<{ normality: Outcome }> & { chiSquared?: Outcome; kendall?: Outcome };
export type Rating = Measure<{ counts: number[]; withAccuracy: Outcome; withTime: Outcome }>;

export interface ScoredTrial extends Partial<Result["trials"][number]> {
  task: string;
  style: string;
  repetition: number;
  position: number;
  correct: boolean;
  confidence?: number;
  useAgain?: number;
  /** On every scale, of the trial's style. */
  ratings?: Record<string, number>;
}

type Logged = Partial<
  Pick<
    Result,
    "startedAt" | "number" | "order" | "screen" | "demographics" | "ratings" | "answers" | "comment"
  >
>;

export interface Run extends Logged {
  participant: string;
  run: string;
  status: "complete" | "incomplete" | "repeated";
  /** How many trials it lacks, how many it had twice, and how often it was handed in. */
  missing: number;
  surplus: number;
  copies: number;
  simulated: boolean;
  importedFrom?: string;
  failedChecks: number;
  /** The rules that it broke, with what was measured. */
  excluded: { rule: string; value: number | null }[];
  /** Its data is in the analysis. */
  counted: boolean;
  trials: ScoredTrial[];
}

export interface Findings {
  tasks: Record<string, { accuracy: Measure; time: Times }>;
  ratings: Record<string, Rating>;
}

/** Who is behind a pseudonym. */
export interface Identity {
  participant: string;
  id: string;
  run: string;
  prolific?: Result["prolific"];
}

export interface AnalysisOptions {
  /** An incomplete run counts in the tasks that it finished. */
  keepIncomplete?: boolean;
  /** No pseudonyms. */
  keepIds?: boolean;
  /** Of the bootstrap. */
  seed?: number;
}

export interface Analysis extends Findings {
  format: "linsets-study-analysis";
  version: 1;
  study?: string;
  title?: string;
  synthetic?: boolean;
  /** At least one run is simulated. */
  simulated: boolean;
  keepIncomplete: boolean;
  alpha: number;
  repetitions: number;
  styles: string[];
  notes: string[];
  studyVersion: number;
  between: boolean;
  attentionChecks: number;
  bootstrap: { resamples: number; seed: number };
  design?: Design;
  questionnaires?: Questionnaires;
  exclude?: ExclusionRules;
  /** Some result came in under other rules for exclusion. */
  rulesChanged: boolean;
  /** The same with the excluded runs counted, if there are any. */
  withExcluded?: Findings;
  runs: Run[];
  /** Not for publication, so it goes into a file of its own and into nothing else. */
  identities?: Identity[];
}

/** Needs the study's module. Takes results with their key, ZIP archives of them, or tables of scored trials. */
export async function analyze(
  engine: Engine,
  given: InputFile[],
  options: AnalysisOptions = {},
): Promise<Analysis> {
  const files = given.flatMap(unpacked);
  const bytes = new Uint8Array(await new Blob(files.map((file) => file.bytes as BlobPart)).arrayBuffer());
  const sizes = files.map((file) => ({ name: file.name, size: file.bytes.length }));
  return engine.call<Analysis>("analyzeStudy", { files: sizes, ...options }, { bytes });
}

/** Whether a file in a folder or an archive may hold results. JATOS's exports add a metadata.json, and our reports a table of ids. */
export function mayHoldResults(path: string): boolean {
  return /(^|[/\\])(?!\.|metadata\.json$|[^/\\]*\.ids\.csv$)[^/\\]+\.(json|txt|csv|tsv|zip|jrzip)$/i.test(
    path,
  );
}

function unpacked(file: InputFile): InputFile[] {
  if (!/\.(jr)?zip$/i.test(file.name)) return [file];
  try {
    const entries = unzipSync(file.bytes, { filter: ({ name }) => mayHoldResults(name) });
    return Object.entries(entries).flatMap(([name, bytes]) =>
      unpacked({ name: `${file.name}/${name}`, bytes }),
    );
  } catch {
    throw new LinsetsError("input", `${file.name} is not a whole ZIP archive. Download it again.`);
  }
}
