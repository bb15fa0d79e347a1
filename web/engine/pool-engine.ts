import { type CallOptions, type Engine, LinsetsError, noMemoryToStart } from "./engine";
import type { Outcome } from "./worker-protocol";

/** A wasm instance on a thread of its own, which takes one call at a time. */
export interface CoreThread {
  call(op: string, request: object, options: Omit<CallOptions, "signal">): Promise<Outcome>;
  /** Resolves with the cause if the thread ends. */
  died: Promise<unknown>;
  end(): void;
}

export interface PoolEngine extends Engine {
  /** Ends the idle threads. A later call starts new ones. */
  rest(): void;
}

/** These answer in milliseconds, and have a thread to themselves so that they never wait for a solve. */
const quickOps = new Set(["draw", "filter", "query", "meetings"]);
/** A cancelled call may finish within this time and keep its thread, which is cheaper than a new one. */
const graceMs = 50;
/** Wasm memory never shrinks, so a thread that has read this much is not kept. */
const mostBytesToKeep = 8 << 20;

/** Runs calls on threads from `start`, at most `width` long ones at once. */
export function poolEngine(start: () => CoreThread, width: number): PoolEngine {
  const threads = new Threads(start);
  const [quick, long] = [new Lane(1), new Lane(width)];
  return {
    rest: () => threads.endIdle(),
    async call<Result, Report>(op: string, request: object, options: CallOptions<Report> = {}) {
      const lane = quickOps.has(op) ? quick : long;
      const attempt = (): Promise<Outcome> => threads.call(op, request, options as CallOptions);
      // Calls share no state, so one whose thread died is simply made again on a new thread.
      const outcome = await lane.run(options.signal, () =>
        attempt()
          .catch(attempt)
          .catch((cause) => Promise.reject(options.signal?.aborted ? cause : stopped(cause))),
      );
      if ("error" in outcome) throw new LinsetsError(outcome.error.kind, outcome.error.message);
      return outcome.result as Result;
    },
  };
}

function stopped(cause: unknown): LinsetsError {
  const reason = cause instanceof Error ? cause.message : String(cause);
  // An error loses its class on the way from another thread.
  if (reason === noMemoryToStart().message) return noMemoryToStart();
  return new LinsetsError("internal", `The solver stopped unexpectedly (${reason}). Please try again.`);
}

/** Lets a fixed number of jobs run at once, in the order of their arrival. */
class Lane {
  private readonly waiting = new Set<() => void>();

  constructor(private free: number) {}

  async run<Result>(signal: AbortSignal | undefined, job: () => Promise<Result>): Promise<Result> {
    signal?.throwIfAborted();
    if (this.free > 0) this.free--;
    else await this.turn(signal);
    try {
      return await job();
    } finally {
      const [next] = this.waiting;
      if (next) next();
      else this.free++;
    }
  }

  private turn(signal: AbortSignal | undefined): Promise<void> {
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        this.waiting.delete(leave);
        signal?.removeEventListener("abort", leave);
        if (signal?.aborted) reject(signal.reason);
        else resolve();
      };
      this.waiting.add(leave);
      signal?.addEventListener("abort", leave);
    });
  }
}

/** Starts, reuses and ends threads. */
class Threads {
  private readonly idle = new Set<CoreThread>();
  /** How to fail the call that each busy thread is working on. */
  private readonly busy = new Map<CoreThread, (cause: unknown) => void>();

  constructor(private readonly start: () => CoreThread) {}

  endIdle(): void {
    for (const thread of this.idle) this.end(thread);
  }

  call(op: string, request: object, { signal, bytes, onProgress }: CallOptions): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const thread = this.take();
      let grace: ReturnType<typeof setTimeout> | undefined;
      const cancel = (): void => {
        reject(signal?.reason);
        grace = setTimeout(() => this.end(thread), graceMs);
      };
      const release = (): boolean => {
        clearTimeout(grace);
        signal?.removeEventListener("abort", cancel);
        return this.busy.delete(thread);
      };
      const fail = (cause: unknown): void => {
        release();
        this.end(thread);
        reject(cause);
      };
      this.busy.set(thread, fail);
      signal?.addEventListener("abort", cancel);
      const report = onProgress && ((value: unknown) => signal?.aborted || onProgress(value));
      thread.call(op, request, { bytes, onProgress: report }).then((outcome) => {
        const grown = (bytes?.length ?? 0) > mostBytesToKeep;
        const exhausted = "error" in outcome && outcome.error.kind === "memory";
        if (release() && !grown && !exhausted) this.idle.add(thread);
        else this.end(thread);
        resolve(outcome);
      }, fail);
    });
  }

  private take(): CoreThread {
    const [rested] = this.idle;
    if (rested) {
      this.idle.delete(rested);
      return rested;
    }
    const thread = this.start();
    thread.died.then((cause) => {
      this.busy.get(thread)?.(cause);
      this.end(thread);
    });
    return thread;
  }

  private end(thread: CoreThread): void {
    this.idle.delete(thread);
    this.busy.delete(thread);
    thread.end();
  }
}
