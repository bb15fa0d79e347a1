import type { Door } from "./door";
import { type CallOptions, type Engine, LinsetsError } from "./engine";

/** An engine in the caller's thread. A signal is heard only before a call starts. */
export function inlineEngine(open: () => Promise<Door>): Engine {
  let opened: Promise<Door> | undefined;
  return {
    async call<Result, Report>(op: string, request: object, options: CallOptions<Report> = {}) {
      opened ??= open();
      try {
        const door = await opened;
        options.signal?.throwIfAborted();
        return door.call<Result, Report>(op, request, options);
      } catch (error) {
        const usable = error instanceof LinsetsError ? error.kind !== "memory" : options.signal?.aborted;
        if (!usable) opened = undefined;
        throw error;
      }
    },
  };
}
