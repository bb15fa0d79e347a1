import type { Incidence } from "../api/dataset";
import type { Layout } from "../api/layout";
import type { Engine } from "../engine/engine";
import { keyOf, type Problem, type Solution, solve } from "./problem";

/** The delay before an unfinished layout is shown. Most solves end sooner, so no rough layout flashes up. */
const firstPreviewMs = 300;
const nextPreviewMs = 1200;
const mostRemembered = 32;

export interface SolvingListener {
  changed(): void;
  /** `error` is missing when the search was stopped before it had any layout. */
  failed(error?: Error): void;
}

interface Search {
  cancel: AbortController;
  /** By `performance.now()`. */
  since: number;
  best?: Layout;
  timer?: ReturnType<typeof setTimeout>;
}

/** Keeps a solution for the problem that was last asked for, and solves no problem twice. */
export class Solving {
  /** What to show. Until a new problem has a layout, it is an earlier problem's. */
  solution?: Solution;
  /** Whether `solution` answers the last request. */
  current = false;
  search?: Search;
  private problem?: Problem;
  private readonly known = new WeakMap<Incidence, Map<string, Solution>>();

  constructor(
    private readonly engine: Engine,
    private readonly listener: SolvingListener,
  ) {}

  request(problem: Problem | undefined): void {
    const before = this.problem;
    if (
      problem?.incidence === before?.incidence &&
      (problem && keyOf(problem)) === (before && keyOf(before))
    ) {
      return;
    }
    this.endSearch();
    this.problem = problem;
    const known = problem && this.known.get(problem.incidence)?.get(keyOf(problem));
    this.current = Boolean(known);
    if (known || !problem) this.solution = known;
    else this.start(problem);
    this.listener.changed();
  }

  /** Takes a solution from elsewhere, such as a project file. */
  remember(problem: Problem, solution: Solution): void {
    const known = this.known.get(problem.incidence) ?? new Map<string, Solution>();
    this.known.set(problem.incidence, known.set(keyOf(problem), solution));
    const [oldest = ""] = known.keys();
    if (known.size > mostRemembered) known.delete(oldest);
  }

  /** Ends the search and keeps its best layout. */
  stop(): void {
    if (!this.search || !this.problem) return;
    const { best } = this.search;
    if (best) this.finish(this.problem, { layout: best, stopped: true });
    else this.giveUp();
  }

  /** Searches afresh for the same problem. */
  restart(): void {
    this.endSearch();
    if (this.problem) this.start(this.problem);
    this.listener.changed();
  }

  private start(problem: Problem): void {
    const search: Search = { cancel: new AbortController(), since: performance.now() };
    const { signal } = search.cancel;
    const showPreview = (): void => {
      const { best } = search;
      search.timer = setTimeout(showPreview, best ? nextPreviewMs : firstPreviewMs);
      if (best && best !== this.solution?.layout) [this.solution, this.current] = [{ layout: best }, true];
      this.listener.changed();
    };
    search.timer = setTimeout(showPreview, firstPreviewMs);
    this.search = search;
    const onProgress = (best: Layout): void => {
      search.best = best;
    };
    solve(this.engine, problem, { signal, onProgress }).then(
      (solution) => signal.aborted || this.finish(problem, solution),
      (error) => {
        if (signal.aborted) return;
        if (!search.best || error.kind === "impossible") return this.giveUp(error);
        this.stop();
        this.listener.failed(error);
      },
    );
  }

  private finish(problem: Problem, solution: Solution): void {
    this.endSearch();
    this.remember(problem, solution);
    [this.solution, this.current] = [solution, true];
    this.listener.changed();
  }

  private giveUp(error?: Error): void {
    this.endSearch();
    this.current = false;
    this.listener.failed(error);
    this.listener.changed();
  }

  private endSearch(): void {
    clearTimeout(this.search?.timer);
    this.search?.cancel.abort();
    this.search = undefined;
  }
}
