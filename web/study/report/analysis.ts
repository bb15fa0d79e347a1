// What core/json_api/study_report.cpp writes.
import { unzipSync } from "fflate";
import type { InputFile } from "../../api/read";
import { type Engine, LinsetsError } from "../../engine/engine";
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

/** One measure across the styles: the overall test, and the pairs if it was significant. */
export interface Measure<Extra = unknown> extends Outcome {
  n: number;
  styles: ({ style: string; spread: Spread | null } & Extra)[];
  pairs: (Outcome & { styles: [string, string]; adjustedP?: number | null; auc?: number })[];
}

export type Times = Measure<{ normality: Outcome }> & { chiSquared: Outcome; kendall: Outcome };
export type Rating = Measure<{ counts: number[]; withAccuracy: Outcome; withTime: Outcome }>;

export interface ScoredTrial extends Partial<Result["trials"][number]> {
  task: string;
  style: string;
  repetition: number;
  position: number;
  correct: boolean;
  confidence?: number;
  useAgain?: number;
}

type Logged = Partial<Pick<Result, "startedAt" | "number" | "order" | "screen" | "demographics" | "comment">>;

export interface Run extends Logged {
  participant: string;
  run: string;
  status: "complete" | "incomplete" | "repeated";
  /** How many trials it lacks, how many it had twice, and how often it was handed in. */
  missing: number;
  surplus: number;
  copies: number;
  simulated: boolean;
  trials: ScoredTrial[];
}

export interface Analysis {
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
  tasks: Record<string, { accuracy: Measure; time: Times }>;
  ratings: { confidence: Rating; useAgain: Rating };
  runs: Run[];
}

/** Needs the study's module. Takes results with their key, ZIP archives of them, or tables of scored trials. */
export async function analyze(engine: Engine, given: InputFile[], keepIncomplete = false): Promise<Analysis> {
  const files = given.flatMap(unpacked);
  const bytes = new Uint8Array(await new Blob(files.map((file) => file.bytes as BlobPart)).arrayBuffer());
  const sizes = files.map((file) => ({ name: file.name, size: file.bytes.length }));
  return engine.call<Analysis>("analyzeStudy", { files: sizes, keepIncomplete }, { bytes });
}

/** Whether a file in a folder or an archive may hold results. JATOS's exports add a metadata.json. */
export function mayHoldResults(path: string): boolean {
  return /(^|[/\\])(?!\.|metadata\.json$)[^/\\]+\.(json|txt|csv|tsv|zip|jrzip)$/i.test(path);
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
