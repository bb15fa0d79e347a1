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
