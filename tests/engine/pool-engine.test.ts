import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { poolEngine } from "../../web/engine/pool-engine";

const settle = () => vi.advanceTimersByTimeAsync(0);

function pool(width = 2) {
  const threads = [];
  const engine = poolEngine(() => {
    const thread = { calls: [], ended: false };
    thread.died = new Promise((resolve) => {
      thread.die = resolve;
    });
    thread.end = () => {
      thread.ended = true;
    };
    thread.call = (op, _request, { onProgress }) =>
      new Promise((answer, crash) => thread.calls.push({ op, answer, crash, onProgress }));
    threads.push(thread);
    return thread;
  }, width);
  return { engine, threads };
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test("drawing does not wait for solves, while a further solve does", async () => {
  const { engine, threads } = pool(1);
  engine.call("layout", {});
  engine.call("layout", {});
  const drawn = engine.call("draw", {});
  expect(threads.map(({ calls }) => calls.map(({ op }) => op))).toEqual([["layout"], ["draw"]]);
  threads[1].calls[0].answer({ result: "scene" });
  expect(await drawn).toBe("scene");
  threads[0].calls[0].answer({ result: 1 });
  await settle();
  expect(threads.flatMap(({ calls }) => calls)).toHaveLength(3);
  expect(threads).toHaveLength(2);
});

test("cancelling rejects at once, silences reports and ends the thread", async () => {
  const { engine, threads } = pool();
  const [stop, onProgress] = [new AbortController(), vi.fn()];
  const call = engine.call("layout", {}, { signal: stop.signal, onProgress });
  threads[0].calls[0].onProgress("first");
  stop.abort("enough");
  threads[0].calls[0].onProgress("late");
  await expect(call).rejects.toBe("enough");
  await vi.runAllTimersAsync();
  expect(onProgress.mock.calls).toEqual([["first"]]);
  expect(threads.map(({ ended }) => ended)).toEqual([true]);
});

test("a cancelled call that ends promptly keeps its thread", async () => {
  const { engine, threads } = pool();
  const stop = new AbortController();
  engine.call("layout", {}, { signal: stop.signal }).catch(() => {});
  stop.abort();
  threads[0].calls[0].answer({ result: 1 });
  await vi.runAllTimersAsync();
  engine.call("layout", {});
  expect(threads.map(({ ended, calls }) => [ended, calls.length])).toEqual([[false, 2]]);
});

test("a call cancelled in the queue never runs and frees no place", async () => {
  const { engine, threads } = pool(1);
  const stop = new AbortController();
  engine.call("layout", {});
  const queued = engine.call("layout", {}, { signal: stop.signal });
  engine.call("layout", {});
  stop.abort("gone");
  await expect(queued).rejects.toBe("gone");
  expect(threads.flatMap(({ calls }) => calls)).toHaveLength(1);
});

test("a call whose thread dies is made again on a new one", async () => {
  const { engine, threads } = pool();
  const call = engine.call("layout", {});
  threads[0].die(new Error("killed"));
  await settle();
  threads[1].calls[0].answer({ result: "layout" });
  expect(await call).toBe("layout");
  expect(threads[0].ended).toBe(true);
});

test("a call that crashes twice is a described error, and the next call works", async () => {
  const { engine, threads } = pool();
  const failed = engine.call("layout", {}).catch((error) => error);
  for (const at of [0, 1]) {
    threads[at].calls[0].crash(new Error("unreachable"));
    await settle();
  }
  expect(await failed).toMatchObject({ kind: "internal", message: expect.stringContaining("unreachable") });
  const next = engine.call("layout", {});
  threads[2].calls[0].answer({ result: 7 });
  expect(await next).toBe(7);
});

test("a described failure keeps its kind and its thread", async () => {
  const { engine, threads } = pool();
  const call = engine.call("read", {});
  threads[0].calls[0].answer({ error: { kind: "input", message: "line 3" } });
  await expect(call).rejects.toMatchObject({ name: "LinsetsError", kind: "input", message: "line 3" });
  expect(threads[0].ended).toBe(false);
});
