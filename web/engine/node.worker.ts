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

/** Text is an Outcome as JSON. */
export type NodeMessage = string | Outcome | ProgressMessage;

const core = await openNodeCore();
const post = (message: NodeMessage): void => parentPort?.postMessage(message);

parentPort?.on("message", ({ op, request, bytes, reports }: NodeCall) => {
  const onProgress = reports ? (report: unknown): void => post({ report }) : undefined;
  try {
    post(core.callForJson(op, request, { bytes, onProgress }));
  } catch (error) {
    if (!(error instanceof LinsetsError)) throw error;
    post({ error: { kind: error.kind, message: error.message } });
  }
});
