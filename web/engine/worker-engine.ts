import { coreWorker } from "./core-thread";
import { type PoolEngine, poolEngine } from "./pool-engine";

/**
 * An engine on Web Workers. `spawn` starts a worker that calls `serveCore`, and `wasmUrl` locates that
 * module's binary. It is fetched once, on the first call, so a worker can be replaced while offline.
 */
export function workerEngine(spawn: () => Worker, wasmUrl: string): PoolEngine {
  let wasm: Promise<ArrayBuffer> | undefined;
  const download = async (): Promise<ArrayBuffer> => {
    const response = await fetch(wasmUrl);
    if (!response.ok) throw new Error(`its code could not be loaded: status ${response.status}`);
    return response.arrayBuffer();
  };
  const start = (): ReturnType<typeof coreWorker> => {
    wasm ??= download().catch((error) => {
      wasm = undefined;
      throw error;
    });
    return coreWorker(spawn(), wasm);
  };
  return poolEngine(start, Math.max(2, Math.min(4, navigator.hardwareConcurrency - 1 || 0)));
}
