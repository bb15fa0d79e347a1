import type { Result } from "../result";

/** What the participant's browser stores. */
export interface Stored {
  format: "linsets-study-session";
  version: 1;
  /** How many steps of the timeline are done. */
  step: number;
  /** The trial whose picture is on screen. */
  showing?: string;
  /** The finished result has reached its destination. */
  delivered?: boolean;
  result: Result;
}

type Shelf = Pick<Storage, "getItem" | "setItem" | "removeItem">;

/** A run's progress, written to the browser's storage at every change. */
export class Session {
  readonly state: Stored;
  readonly resumed: boolean;
  /** False once the browser has refused to store it, so that a reload would lose the run. */
  safe = true;
  /** Another tab has taken the run over, and must not be overwritten. */
  superseded = false;

  constructor(
    private readonly shelf: () => Shelf,
    readonly key: string,
    fresh: Result,
  ) {
    const stored = this.load();
    this.resumed = stored !== undefined;
    this.state = stored ?? { format: "linsets-study-session", version: 1, step: 0, result: fresh };
  }

  get result(): Result {
    return this.state.result;
  }

  /** Call after each change to `state`. */
  save(): void {
    if (this.superseded) return;
    if (!this.result.finishedAt) this.result.revision += 1;
    try {
      this.shelf().setItem(this.key, JSON.stringify(this.state));
      this.safe = true;
    } catch {
      this.safe = false;
    }
  }

  /** Moves what is stored to another key, so that the next load starts a new run and nothing is erased. */
  setAside(): void {
    const shelf = this.shelf();
    shelf.setItem(`${this.key} until ${new Date().toISOString()}`, shelf.getItem(this.key) ?? "");
    shelf.removeItem(this.key);
  }

  private load(): Stored | undefined {
    try {
      const text = this.shelf().getItem(this.key);
      const stored = text === null ? undefined : readable(text);
      if (text !== null && !stored) this.setAside();
      return stored;
    } catch {
      this.safe = false;
      return undefined;
    }
  }
}

function readable(text: string): Stored | undefined {
  try {
    const stored = JSON.parse(text);
    const known = stored.format === "linsets-study-session" && stored.version === 1;
    return known && Number.isInteger(stored.step) && Array.isArray(stored.result.trials) ? stored : undefined;
  } catch {
    return undefined;
  }
}
