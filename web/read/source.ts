import { LinsetsError } from "../engine/engine";

export interface InputFile {
  /** Names the file in messages, and names its set when each file is one. */
  name: string;
  bytes: Uint8Array;
}

/** What the core reads: a file, or one sheet of a workbook with its cells as comma-separated text. */
export interface Source extends InputFile {
  sheet?: string;
  hidden?: boolean;
  /** What was doubtful in unpacking or converting it. */
  notes?: string[];
}

/** The core's limit on all input together, and also the limit on an unpacked workbook. */
export const mostBytes = 200_000_000;

/** Refuses too much input before any of it is copied. `total` counts this file and those before it. */
export function checkSize(name: string, total: number): void {
  if (total <= mostBytes) return;
  throw new LinsetsError(
    "input",
    `${name}: The input is larger than ${mostBytes / 1e6} MB. Keep fewer sets, or give counts per region.`,
  );
}

export function concatenated(parts: Uint8Array[]): Uint8Array {
  if (parts.length === 1 && parts[0]) return parts[0];
  const whole = new Uint8Array(parts.reduce((total, part) => total + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
