import { type Destination, patienceMs } from "./destination";

/** The part of jatos.js that a study uses. */
export interface Jatos {
  urlQueryParameters: Record<string, string>;
  studyResultId: number | string;
  onLoad(start: () => void): void;
  submitResultData(data: string): PromiseLike<unknown>;
  /** Shared by all runs of a batch. A change is refused if another run's change came first. */
  batchSession: { get(name: string): unknown; set(name: string, value: unknown): PromiseLike<unknown> };
  endStudy(): void;
  endStudyAndRedirect(url: string): void;
}

/** Submitting overwrites, while data passed to endStudy is appended. So the study ends without any. */
export function jatosAt(jatos: Jatos, study: string): Destination {
  return {
    progressive: true,
    async send(result) {
      await jatos.submitResultData(JSON.stringify(result));
    },
    async number() {
      const counter = `linsets-participants-${study}`;
      const deadline = Date.now() + 2 * patienceMs.number;
      for (;;) {
        const number = Number(jatos.batchSession.get(counter) ?? 0) + 1;
        try {
          await jatos.batchSession.set(counter, number);
          return number;
        } catch (error) {
          if (Date.now() > deadline) throw error;
          await new Promise((resolve) => setTimeout(resolve, 50 + 450 * Math.random()));
        }
      }
    },
    close: (next) => (next ? jatos.endStudyAndRedirect(next) : jatos.endStudy()),
  };
}
