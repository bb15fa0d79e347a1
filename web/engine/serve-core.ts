import { expose } from "comlink";
import { LinsetsError } from "./engine";
import { type ModuleFactory, WasmCore } from "./wasm-core";
import type { CoreService, ProgressMessage } from "./worker-protocol";

/** Turns the calling worker into a server for one wasm module. */
export function serveCore(factory: ModuleFactory): void {
  let core: WasmCore;
  // A proxied callback would need a new MessageChannel, which may deliver nothing while the core
  // blocks this thread, and whose messages could overtake the answer.
  const onProgress = (report: unknown): void => postMessage({ report } satisfies ProgressMessage);
  const service: CoreService = {
    async open(wasm) {
      core = await WasmCore.open(factory, wasm);
    },
    async call(op, request, bytes, reports) {
      try {
        return core.callForJson(op, request, { bytes, onProgress: reports ? onProgress : undefined });
      } catch (error) {
        if (error instanceof LinsetsError) return { error: { kind: error.kind, message: error.message } };
        throw error;
      }
    },
    hold: (lock) =>
      new Promise((resolve) => {
        if (!navigator.locks) return resolve(false);
        navigator.locks.request(lock, () => new Promise(() => resolve(true))).catch(() => resolve(false));
      }),
  };
  expose(service);
}
