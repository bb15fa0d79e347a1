// Every later version must open these files. Add a fixture for a new version, and change none.
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { Store } from "../../web/study/collector/store";
import { analyze } from "../../web/study/report/analysis";
import { emptyResult } from "../../web/study/result";
import { Session } from "../../web/study/run/session";
import { build, engine, file, scratch } from "./support/study";

const pathOf = (name) => join("tests/fixtures/formats", name);
const fixture = (name) => readFileSync(pathOf(name), "utf8");
const folder = scratch(afterAll);

function sessionOn(text) {
  const items = new Map([["key", text]]);
  const shelf = {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
  return {
    items,
    session: new Session(() => shelf, "key", emptyResult({ study: "s", version: 1 }, "fresh", true)),
  };
}

test("a study file of version 1 builds", async () => {
  const { plan } = await build(fixture("study-v1.json"));
  expect(plan).toMatchObject({ draft: false, styles: ["linear", "linked"], results: { to: "collector" } });
  expect(plan.trials.map(({ task }) => task)).toEqual(["T2", "T2", "T3", "T3"]);
});

test("a simulated result of version 1 is scored by its key", async () => {
  const files = ["study-result-simulated-v1.json", "study-key-v1.json"].map((name) =>
    file(name, fixture(name)),
  );
  const { runs, simulated } = await analyze(engine, files);
  expect(simulated).toBe(true);
  expect(runs[0].trials.map(({ correct, interrupted }) => [correct, interrupted])).toEqual([
    [true, false],
    [false, false],
    [true, true],
    [true, false],
  ]);
});

test("a study file of version 2 builds the study of its key, which scores a simulated result", async () => {
  const key = fixture("study-key-v2.json");
  expect((await build(fixture("study-v2.json"))).key).toEqual(JSON.parse(key));
  const files = [file("key.json", key), file("result.json", fixture("study-result-simulated-v2.json"))];
  expect((await analyze(engine, files)).runs).toMatchObject([
    { status: "complete", failedChecks: 1, excluded: [{ rule: "failedChecks" }] },
  ]);
});

test("a browser's simulated session of version 1 resumes", () => {
  const { session } = sessionOn(fixture("study-session-simulated-v1.json"));
  expect(session.resumed).toBe(true);
  expect(session.state).toMatchObject({
    showing: session.result.order.trials[2],
    result: { trials: [{}, {}] },
  });
});

test.each(['{"format": "linsets-study-session", "version": 2}', "{"])(
  "the unknown session %s is set aside, not overwritten",
  (text) => {
    const { session, items } = sessionOn(text);
    session.save();
    expect(session.result.run).toBe("fresh");
    expect([...items.values()]).toEqual([text, expect.stringContaining("fresh")]);
  },
);

test("the collector goes on from participant numbers of version 1", async () => {
  copyFileSync(pathOf("study-numbers-v1.json"), join(folder, "participant-numbers.json"));
  const { study, run } = JSON.parse(fixture("study-result-simulated-v1.json"));
  const store = await Store.open(folder, study, 10);
  expect([await store.numberOf("another"), await store.numberOf(run)]).toEqual([2, 1]);
});
