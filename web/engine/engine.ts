/** Whose fault a failure is: the data's, an option's, or the program's. */
export type ErrorKind = "input" | "usage" | "impossible" | "solver" | "memory" | "internal";

/** A failure with a message for the user: where, why, and what to do. */
export class LinsetsError extends Error {
  override readonly name = "LinsetsError";

  constructor(
    readonly kind: ErrorKind,
    message: string,
  ) {
    super(message);
  }
}

/** The wasm module could not get its memory. */
export function noMemoryToStart(): LinsetsError {
  return new LinsetsError(
    "memory",
    "There is not enough memory to start. Close other tabs or programs, or lift any limit on virtual memory, and try again.",
  );
}

export interface CallOptions<Report = unknown> {
  /** Raw data beside the request, such as the files to read. */
  bytes?: Uint8Array;
  /** Rejects the call with the signal's reason. */
  signal?: AbortSignal;
  onProgress?: (report: Report) => void;
}

/** Runs the core's operations, in this thread or in a worker. Calls share no state. */
export interface Engine {
  call<Result, Report = unknown>(op: string, request: object, options?: CallOptions<Report>): Promise<Result>;
}

/** How messages name an option: --max-per-row 3 (the default), maxPerRow: 3, or max-per-row="3". */
export type Spelling = "flag" | "camel" | "attribute";

/** The same engine, with messages in a caller's spelling. */
export function spelling(engine: Engine, spelling: Spelling): Engine {
  return { call: (op, request, options) => engine.call(op, { ...request, spelling }, options) };
}
