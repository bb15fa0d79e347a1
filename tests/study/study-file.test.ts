import { expect, test } from "vitest";
import { readPicture, solve } from "./support/picture";
import { build, consent } from "./support/study";

const chain = { A: ["a", "b", "c", "d"], B: ["c", "d", "e", "f"], C: ["f", "g", "h"], D: ["h", "i"] };

test("an empty study file gives the paper's design, as a draft on synthetic data", async () => {
  const { plan, key, pictures, notes } = await build({});
  expect(plan).toMatchObject({ draft: true, synthetic: true, results: { to: "download" } });
  expect(new Set(plan.trials.map(({ task, style }) => task + style)).size).toBe(20);
  expect(plan.tutorial.map(({ task }) => task)).toEqual(["T1", "T2", "T3", "T4", "T5"]);
  expect(new Set(plan.tutorial.map(({ style }) => style)).size).toBe(4);
  expect(plan.texts.consent).toContain("[fill in: researcher]");
  expect(notes.join()).toMatch(/synthetic.*draft/);
  for (const trial of [...key.trials, ...plan.tutorial]) {
    expect(solve(readPicture(pictures[trial.id]), trial).answer.toSorted()).toEqual(trial.answer.toSorted());
  }
});

test("the plan holds no seed and no answers but the tutorial's", async () => {
  const { plan, key } = await build({ tasks: ["T2"], seed: 987654321 });
  expect(JSON.stringify({ ...plan, tutorial: [], texts: {}, questionnaires: {} })).not.toMatch(
    /answer|seed|987654321/,
  );
  expect(key.seed).toBe(987654321);
});

test("a study's id follows its seed, and outlives a corrected consent text", async () => {
  const study = { tasks: ["T5"], seed: 3 };
  const first = await build(study);
  expect(await build(study)).toEqual(first);
  expect((await build({ ...study, consent })).plan).toMatchObject({ study: first.plan.study, draft: false });
  expect((await build({ ...study, seed: 4 })).plan.study).not.toBe(first.plan.study);
});

test("the file sets the data, tasks, styles, bound, repetitions and texts", async () => {
  const study = {
    data: "a",
    tasks: ["T3"],
    styles: ["packed"],
    maxPerRow: 1,
    repetitions: 3,
    texts: { T3: "{set}: how big?" },
  };
  const { key, pictures, plan } = await build(study, { a: chain });
  expect(plan.synthetic).toBe(false);
  expect(key.trials.map(({ id }) => id)).toEqual(["T3-packed-1", "T3-packed-2", "T3-packed-3"]);
  expect(key.trials.flatMap(({ answer }) => answer).sort()).toEqual(["3", "4", "4"]);
  expect(key.trials[0].question).toMatch(/^Project \d: how big\?$/);
  expect(readPicture(pictures["T3-packed-1"]).rows).toHaveLength(4);
});

test.each([
  ['{\n"seed": 1,\n}', "line 3: This is not valid JSON"],
  ["", "line 1: This is not valid JSON"],
  ["[]", "A study must be an object"],
  [{ version: 3 }, "newer LinSets.zip"],
  [{ format: "linsets-layout" }, 'format is not "linsets-study"'],
  [{ task: ["T1"] }, 'no field "task". It takes format,'],
  [{ tasks: ["T6"] }, 'tasks may hold T1, T2, T3, T4, T5, but not "T6"'],
  [{ tasks: [] }, "at least one"],
  [{ styles: ["linked", "linked"] }, '"linked" twice'],
  [{ repetitions: 0 }, "repetitions must be a whole number from 1 to 10, not 0"],
  [{ data: { T1: "a" } }, "no file for T2"],
  [{ data: 3 }, "data must be"],
  [{ read: { transposed: true } }, 'read has no field "transposed"'],
  [{ read: "transpose" }, "read must be an object"],
  [{ consent: { name: "x" } }, 'consent has no field "name"'],
  [{ texts: { T2: "Who?" } }, "texts.T2 must contain {set}"],
  [{ texts: { thanks: "Bye, {name}" } }, "blank {name}, which nothing fills"],
  [{ results: { to: "osf" } }, "one of download, collector, datapipe, jatos"],
  [{ consent, results: { to: "datapipe" } }, "experimentId is missing"],
  [{ consent, prolific: { completionCode: "C", url: "ftp:x" } }, "url must begin with"],
  [{ consent: { ...consent, contact: " " }, results: { to: "jatos" } }, "Under consent, add contact."],
])("the study file %j is refused with the field and the rule", async (study, message) => {
  const error = await build(study).catch((refusal) => refusal);
  expect(error.kind).toBe("input");
  expect(error.message).toMatch(/^study\.json/);
  expect(error.message).toContain(message);
});

test("more repetitions than the data has questions are refused with the file's name", async () => {
  await expect(build({ data: "a", tasks: ["T3"], repetitions: 4 }, { a: chain })).rejects.toThrow(
    "a: This data cannot carry T3 4 times: it gives only 3",
  );
});
