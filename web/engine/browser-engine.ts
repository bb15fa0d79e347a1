import wasmUrl from "#wasm/linsets-core.wasm?url";
// Inlined, because a worker cannot be loaded from another origin or from a file on disk.
import CoreWorker from "./core.worker?worker&inline";
import type { PoolEngine } from "./pool-engine";
import { workerEngine } from "./worker-engine";

let shared: PoolEngine | undefined;

/** The page's one engine. It loads nothing until its first call. */
export function browserEngine(): PoolEngine {
  shared ??= workerEngine(() => new CoreWorker({ name: "linsets" }), wasmUrl);
  return shared;
}
