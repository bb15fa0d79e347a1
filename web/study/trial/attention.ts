import type { Happening } from "../result";

/** Dragging a window's edge fires many events, and counts as one resize. */
const settleMs = 300;

/** Reports each resize and each spell in another tab or window, until the signal ends the watch. */
export function watchAttention(report: (happening: Happening) => void, signal?: AbortSignal): void {
  let leftAt: number | undefined;
  let settling: number | undefined;
  const leave = (): void => {
    leftAt ??= performance.now();
  };
  const comeBack = (): void => {
    if (leftAt !== undefined) report({ type: "away", ms: Math.round(performance.now() - leftAt) });
    leftAt = undefined;
  };
  const settle = (): void => {
    if (settling === undefined) return;
    clearTimeout(settling);
    settling = undefined;
    report({ type: "resize", width: innerWidth, height: innerHeight });
  };
  const resize = (): void => {
    clearTimeout(settling);
    settling = window.setTimeout(settle, settleMs);
  };
  addEventListener("blur", leave, { signal });
  addEventListener("focus", comeBack, { signal });
  addEventListener("resize", resize, { signal });
  document.addEventListener("visibilitychange", () => (document.hidden ? leave() : comeBack()), { signal });
  signal?.addEventListener("abort", () => {
    settle();
    comeBack();
  });
}
