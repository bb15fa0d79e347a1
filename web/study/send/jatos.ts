import type { Destination } from "./destination";

/** The part of jatos.js that a study uses. */
export interface Jatos {
  urlQueryParameters: Record<string, string>;
  studyResultId: number | string;
  onLoad(start: () => void): void;
  submitResultData(data: string): PromiseLike<unknown>;
  endStudy(): void;
  endStudyAndRedirect(url: string): void;
}

/** Submitting overwrites, while data passed to endStudy is appended. So the study ends without any. */
export function jatosAt(jatos: Jatos): Destination {
  return {
    progressive: true,
    async send(result) {
      await jatos.submitResultData(JSON.stringify(result));
    },
    close: (next) => (next ? jatos.endStudyAndRedirect(next) : jatos.endStudy()),
  };
}
