import { draw } from "../../api/figure";
import type { Layout } from "../../api/layout";
import { figureOf, keyOf, type Problem, problemOf, type Solution } from "../../element/problem";
import { Solving } from "../../element/solving";
import { type Engine, LinsetsError } from "../../engine/engine";
import { Analysis } from "./analysis";
import { committed, type History, redone, undone } from "./history";
import { Inquiry } from "./inquiry";
import type { Question } from "./question";
import { type Options, type Work, withOptions } from "./work";

export interface Notice {
  kind: "error" | "note";
  lines: string[];
  action?: { label: string; run(): void };
  /** The notice is dismissed at the next change, after which its action would undo the wrong step. */
  aboutLastStep?: boolean;
}

/** With `maxHeight`, a new width can change the style. That is solved only once resizing has paused this long. */
const resizeRestMs = 200;

/** The work, its history, and the solves and answers that follow from it. Views only read it and call it. */
export class Session {
  history?: History<Work>;
  notice?: Notice;
  /** The width that is available to the figure, in pixels. */
  width = 1000;
  readonly solving: Solving;
  /** The other diagram of the compare view, on the same column order. */
  readonly companion: Solving;
  readonly inquiry: Inquiry;
  readonly analysis: Analysis;
  private readonly listeners = new Set<() => void>();
  private resizing?: ReturnType<typeof setTimeout>;

  constructor(readonly engine: Engine) {
    const changed = (): void => this.announce();
    const failed = (error?: Error): void => error && this.fail(error);
    this.solving = new Solving(engine, {
      changed: () => this.follow(),
      failed: (error) => this.retreat(error),
    });
    this.companion = new Solving(engine, { changed, failed });
    this.inquiry = new Inquiry(engine, () => this.follow(), failed);
    this.analysis = new Analysis(engine, changed);
  }

  get work(): Work | undefined {
    return this.history?.present;
  }

  /** The layout on screen. */
  get layout(): Layout | undefined {
    return this.solving.solution?.layout;
  }

  /** The solution, if it is the present work's. */
  get solution(): Solution | undefined {
    const { current, solution, search } = this.solving;
    return current && solution ? (search ? { ...solution, stopped: true } : solution) : undefined;
  }

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  announce(): void {
    for (const listener of this.listeners) listener();
  }

  tell(notice: Notice | undefined): void {
    this.notice = notice;
    this.announce();
  }

  fail(error: unknown, action?: Notice["action"]): void {
    this.tell({ kind: "error", lines: [error instanceof Error ? error.message : String(error)], action });
  }

  /** Makes `work` the present, as a step that can be undone. A solution for it saves solving. */
  open(work: Work, solution?: Solution): void {
    if (solution) this.solving.remember(this.problemOf(work), solution);
    this.notice = undefined;
    this.go(committed(this.history, work));
  }

  change(edit: (work: Work) => Work, gesture?: string): void {
    const { work } = this;
    if (!work) return;
    const next = edit(work);
    const choices = ({ source, ...chosen }: Work): string =>
      JSON.stringify(
        Object.entries(chosen)
          .filter(([, value]) => value !== undefined)
          .sort(),
      );
    if (this.notice?.kind === "error" || this.notice?.aboutLastStep) this.notice = undefined;
    if (choices(next) === choices(work)) this.announce();
    else this.go(committed(this.history, next, gesture));
  }

  set(changes: Options): void {
    this.change((work) => withOptions(work, changes));
  }

  /** Like `set`, for values that only the core can judge: it changes nothing if they cannot be drawn. */
  async setIfDrawable(changes: Options): Promise<void> {
    const { layout, work } = this;
    try {
      if (layout && work && this.solving.current)
        await draw(this.engine, layout, figureOf(withOptions(work, changes).options, this.width), {
          dataset: work.source.dataset,
        });
      this.set(changes);
    } catch (error) {
      this.fail(error);
    }
  }

  ask(question: Question | undefined): void {
    this.change((work) => ({ ...work, question }));
  }

  /** Holds the columns in their present order, or lets them go. */
  pin(pinned: boolean): void {
    const { work, solution } = this;
    if (!work) return;
    const next = withOptions(work, { pinnedOrder: pinned && this.layout ? orderOf(this.layout) : undefined });
    if (pinned && solution) this.solving.remember(this.problemOf(next), solution);
    this.change(() => next);
  }

  undo(): void {
    this.notice = undefined;
    if (this.history) this.go(undone(this.history));
  }

  redo(): void {
    this.notice = undefined;
    if (this.history) this.go(redone(this.history));
  }

  resize(width: number): void {
    this.width = width;
    clearTimeout(this.resizing);
    if (!this.work?.options.maxHeight) return;
    this.resizing = setTimeout(() => this.history && this.go(this.history), resizeRestMs);
  }

  private problemOf({ source, options }: Work): Problem {
    return problemOf(source.dataset.incidence, options, this.width, source.dataset);
  }

  private go(history: History<Work>): void {
    this.history = history;
    this.solving.request(this.problemOf(history.present));
    this.follow();
  }

  /** Brings the answer, the statistics and the compare view in line with the layout. */
  private follow(): void {
    const { work, layout, solving } = this;
    if (!work) return;
    this.inquiry.ask(work.source.dataset, work.question, layout);
    this.analysis.follow(work, this.inquiry.finding);
    // The compare view shares the column order, so it waits until the search for that order has ended.
    if (work.view !== "compare" || (solving.current && solving.search)) this.companion.request(undefined);
    else if (layout && solving.current) {
      const style = layout.style === "linear" ? "linked" : "linear";
      const other = {
        style,
        pinnedOrder: orderOf(layout),
        maxHeight: undefined,
        maxPerRow: undefined,
      } as const;
      this.companion.request(this.problemOf(withOptions(work, other)));
    }
    this.announce();
  }

  /** Undoes changes for which no layout was found. Impossible ones leave the history; the rest can be redone. */
  private retreat(error: Error | undefined): void {
    const { history: failed, solving } = this;
    if (failed && !solving.current) {
      const key = keyOf(this.problemOf(failed.present));
      const alike = (work: Work): boolean =>
        work.source === failed.present.source && keyOf(this.problemOf(work)) === key;
      let history = failed;
      while (history.past.length > 0 && alike(history.present)) history = undone(history);
      const hopeless = error instanceof LinsetsError && ["impossible", "usage"].includes(error.kind);
      if (!alike(history.present)) this.go(hopeless ? { ...history, future: failed.future } : history);
    }
    if (error) this.fail(error);
  }
}

function orderOf({ columns }: Layout): number[] {
  return columns.flatMap(({ sources }) => sources);
}
