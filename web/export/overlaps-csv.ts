import type { Overlaps } from "../api/statistics";
import { toCsv } from "./csv";

const numbers = ["size", "only", "jaccard", "expected", "fold", "p", "log10p", "q"] as const;

/** One overlap to a line. Each line states the background, so that it survives sorting and copying. */
export function toOverlapsCsv({ overlaps, background }: Overlaps): string {
  const rows = overlaps.map((overlap) => [
    overlap.sets.join(" & "),
    ...numbers.map((key) => overlap[key] ?? ""),
    background,
  ]);
  return toCsv([["sets", ...numbers, "background"], ...rows]);
}
