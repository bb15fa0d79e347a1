import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { latest } from "../../web/element/latest";
import { problemOf } from "../../web/element/problem";
import { Solving } from "../../web/element/solving";

const incidence = { sets: [], columns: [] };
const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

function solver() {
  const solves = [];
  const call = async (op, _request, options) =>
    op === "filter" ? incidence : new Promise((answer, fail) => solves.push({ ...options, answer, fail }));
  const failed = vi.fn();
  const solving = new Solving({ call }, { changed() {}, failed });
  const request = async (options) => {
    solving.request(problemOf(incidence, options, 800));
    await pass();
    return solves.at(-1);
  };
  return { solving, solves, request, failed };
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test("a rough layout shows only once the solve has taken a while", async () => {
  const { solving, request } = solver();
  (await request({})).onProgress("rough");
  await pass(100);
  expect(solving.solution).toBeUndefined();
  await pass(300);
  expect(solving.solution.layout).toBe("rough");
});

test("a new request cancels the old, whose late answer is ignored", async () => {
  const { solving, request } = solver();
  const [old, next] = [await request({ seed: 1 }), await request({ seed: 2 })];
  next.answer("new");
  old.answer("old");
  await pass();
  expect([old.signal.aborted, solving.solution.layout]).toEqual([true, "new"]);
});

test("stopping keeps the best, and restarting solves again", async () => {
  const { solving, solves, request } = solver();
  const solve = await request({});
  solve.onProgress("rough");
  solve.onProgress("better");
  solving.stop();
  expect([solve.signal.aborted, solving.solution]).toEqual([true, { layout: "better", stopped: true }]);
  solving.restart();
  await pass();
  expect(solves).toHaveLength(2);
});

test("a solver that fails for good leaves its best layout", async () => {
  const { solving, request, failed } = solver();
  const solve = await request({});
  solve.onProgress("rough");
  solve.fail(new Error("gone"));
  await pass();
  expect([solving.current, solving.solution.layout, failed.mock.calls[0][0].message]).toEqual([
    true,
    "rough",
    "gone",
  ]);
});

test("of a burst during a job, only the last input runs", async () => {
  const done = [];
  const run = latest((input) => new Promise((resolve) => setTimeout(() => resolve(done.push(input)), 10)));
  run(1);
  await pass();
  for (const input of [2, 3, 4]) run(input);
  await pass(100);
  expect(done).toEqual([1, 4]);
});
