// A Node thread that answers one call at a time. Any error but a described one ends the thread.
import { parentPort } from "node:worker_threads";
import { LinsetsError } from "./engine";
import { openNodeCore } from "./node-core";
import type { Outcome, ProgressMessage } from "./worker-protocol";

export interface NodeCall {
  op: string;
  request: object;
  bytes?: Uint8Array;
  reports: boolean;
}

const core = await openNodeCore();
const post = (message: Outcome | ProgressMessage): void => parentPort?.postMessage(message);

parentPort?.on("message", ({ op, request, bytes, reports }: NodeCall) => {
  const onProgress = reports ? (report: unknown): void => post({ report }) : undefined;
  try {
    post({ result: core.call(op, request, { bytes, onProgress }) });
  } catch (error) {
    if (!(error instanceof LinsetsError)) throw error;
    post({ error: { kind: error.kind, message: error.message } });
  }
});
