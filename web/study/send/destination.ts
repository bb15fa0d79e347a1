import type { Result } from "../result";

/** A place that results go to. Sending a result twice must store it once. */
export interface Destination {
  /** It takes the result after every step. Otherwise it gets only the finished one. */
  progressive: boolean;
  /** Resolves once the result is stored. */
  send(result: Result): Promise<void>;
  /** A participant number, from 1. */
  number?(run: string): Promise<number>;
  /** Closes the run after its result is stored, and goes to `next` if there is one. */
  close?(next: string | undefined): void;
}

/** A failure that trying again will not mend. */
export class Refusal extends Error {}

export const patienceMs = { result: 30_000, number: 5_000 };

export function postJson(url: string, body: object, timeoutMs: number): Promise<Response> {
  return fetch(url, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(timeoutMs),
  });
}
