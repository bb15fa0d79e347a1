import type { ErrorKind } from "./engine";

/** A described failure travels as a value. A call that rejects has left its instance unusable. */
export type Outcome = { result: unknown } | { error: { kind: ErrorKind; message: string } };

/** What a worker offers through Comlink. */
export interface CoreService {
  open(wasm: ArrayBuffer | Uint8Array): Promise<void>;
  /** Text is an Outcome as JSON. */
  call(
    op: string,
    request: object,
    bytes: Uint8Array | undefined,
    reports: boolean,
  ): Promise<Outcome | string>;
  /** Takes the Web Lock of this name for as long as the worker lives. False where there are no locks. */
  hold(lock: string): Promise<boolean>;
}

/** Sent beside Comlink's messages, on the worker's own channel. */
export interface ProgressMessage {
  report: unknown;
}
