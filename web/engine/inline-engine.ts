import { type CallOptions, type Engine, LinsetsError } from "./engine";
import type { WasmCore } from "./wasm-core";

/** An engine in the caller's thread. A signal is heard only before a call starts. */
export function inlineEngine(open: () => Promise<WasmCore>): Engine {
  let opened: Promise<WasmCore> | undefined;
  return {
    async call<Result, Report>(op: string, request: object, options: CallOptions<Report> = {}) {
      opened ??= open();
      try {
        const core = await opened;
        options.signal?.throwIfAborted();
        return core.call<Result, Report>(op, request, options);
      } catch (error) {
        const usable = error instanceof LinsetsError ? error.kind !== "memory" : options.signal?.aborted;
        if (!usable) opened = undefined;
        throw error;
      }
    },
  };
}
