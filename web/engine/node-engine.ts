import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { NodeCall, NodeMessage } from "./node.worker";
import { type CoreThread, type PoolEngine, poolEngine } from "./pool-engine";
import type { Outcome, ProgressMessage } from "./worker-protocol";

/** An engine on worker threads that run `script`, so that a signal can stop a solve. */
export function nodeEngine(script: URL): PoolEngine {
  return poolEngine(() => nodeThread(script), Math.max(2, Math.min(4, availableParallelism())));
}

/** Only a busy thread keeps the process alive. */
function nodeThread(script: URL): CoreThread {
  // The parent's flags, such as --input-type or a loader, may be wrong for the worker.
  const worker = new Worker(script, { execArgv: [] });
  let receive: ((message: Outcome | ProgressMessage) => void) | undefined;
  worker.on("message", (message: NodeMessage) =>
    receive?.(typeof message === "string" ? JSON.parse(message) : message),
  );
  return {
    died: new Promise((resolve) => {
      worker.on("error", resolve).on("exit", () => resolve(new Error("its thread ended")));
    }),
    call: (op, request, { bytes, onProgress }) =>
      new Promise((resolve) => {
        receive = (message) => {
          if ("report" in message) return onProgress?.(message.report);
          worker.unref();
          resolve(message);
        };
        worker.ref();
        worker.postMessage({ op, request, bytes, reports: Boolean(onProgress) } satisfies NodeCall);
      }),
    end: () => void worker.terminate(),
  };
}
