import { execFileSync } from "node:child_process";
import { expect } from "vitest";
import { read } from "../../web/api/read";
import { textFile } from "../../web/read/files";
import { engine } from "../support/engine";

/** Each question is the name of a function in reference.py, and its arguments. */
export function reference(questions) {
  const options = { input: JSON.stringify(questions), encoding: "utf8", maxBuffer: 1 << 28 };
  return JSON.parse(execFileSync("/usr/bin/python3", ["tests/statistics/reference.py"], options));
}

export const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

export function randomFrom(seed) {
  let state = seed * 7919;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

export const datasetOf = (sets) => read(engine, [textFile("sets.json", JSON.stringify(sets))]);
export const tableOf = (text, options) => read(engine, [textFile("table.csv", text)], options);

export function expectNear(found, wanted, what) {
  expect(Math.abs(found - wanted), `${what}: ${found} for ${wanted}`).toBeLessThanOrEqual(
    1e-9 * Math.abs(wanted),
  );
}
