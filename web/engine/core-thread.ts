import { wrap } from "comlink";
import type { CoreThread } from "./pool-engine";
import type { CoreService, ProgressMessage } from "./worker-protocol";

/** Drives a Web Worker that runs `serveCore`. */
export function coreWorker(worker: Worker, wasm: Promise<ArrayBuffer | Uint8Array>): CoreThread {
  const service = wrap<CoreService>(worker);
  let onProgress: ((report: unknown) => void) | undefined;
  worker.addEventListener("message", ({ data }: MessageEvent<ProgressMessage | object>) => {
    if ("report" in data) onProgress?.(data.report);
  });

  const opened = wasm.then((bytes) => service.open(bytes));
  const died = new Promise<unknown>((resolve) => {
    opened.catch(resolve);
    worker.addEventListener("messageerror", () => resolve(new Error("its answer could not be read")));
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      resolve(new Error(event.message || "it could not start"));
    });
    // A worker that is closed or killed sends no event, but it does let go of its lock.
    const lock = `linsets-worker-${crypto.getRandomValues(new Uint32Array(4)).join("-")}`;
    service.hold(lock).then((held) => {
      if (held) navigator.locks.request(lock, () => resolve(new Error("its worker ended"))).catch(() => {});
    });
  });

  return {
    died,
    async call(op, request, options) {
      await opened;
      onProgress = options.onProgress;
      const answer = await service.call(op, request, options.bytes, Boolean(onProgress));
      return typeof answer === "string" ? JSON.parse(answer) : answer;
    },
    end: () => worker.terminate(),
  };
}
