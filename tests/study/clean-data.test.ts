import { expect, test } from "vitest";
import { analyze } from "../../web/study/report/analysis";
import { reportFiles } from "../../web/study/report/report";
import { simulate } from "../../web/study/simulate";
import { build, engine, file } from "./support/study";

const study = {
  version: 2,
  tasks: ["T3", "T4"],
  styles: ["linear", "linked"],
  attentionChecks: 2,
  exclude: { fasterThanMs: 1500, awayLongerThanMs: 30_000, failedChecks: 2 },
  questionnaires: {
    eachCondition: ["confidence", { name: "mentalEffort", question: "How hard?", scale: 5 }],
  },
};
const { plan, key } = await build(study);
const run = (number, change = (_result) => {}) => {
  const result = simulate(plan, key, number);
  change(result);
  return result;
};
const everyTrial = (changes) => (result) => {
  for (const trial of result.trials) Object.assign(trial, changes);
};
const failing = (count) => (result) => {
  for (const check of result.checks.slice(0, count)) check.response = ["1"];
};
const honest = Array.from({ length: 12 }, (_, at) => run(at + 1));
const analyzeFiles = (files, options, withKey = key) =>
  analyze(engine, [file("key.json", withKey), ...files], options);
const analyzeRuns = (results, ...rest) => analyzeFiles([file("results.json", results)], ...rest);

test("each rule excludes just those beyond its limit, and the report has the result with and without them", async () => {
  const atLimit = [
    run(13, everyTrial({ ms: 1500 })),
    run(14, everyTrial({ awayMs: 7500 })),
    run(15, failing(1)),
  ];
  const beyond = [
    run(16, everyTrial({ ms: 1499 })),
    run(17, everyTrial({ awayMs: 7501 })),
    run(18, failing(2)),
  ];
  const everyone = [...honest, ...atLimit, ...beyond];
  const analysis = await analyzeRuns(everyone);
  expect(
    analysis.runs.filter((found) => !found.counted).map(({ number, excluded }) => [number, excluded]),
  ).toEqual([
    [16, [{ rule: "fasterThanMs", value: 1499 }]],
    [17, [{ rule: "awayLongerThanMs", value: 30_004 }]],
    [18, [{ rule: "failedChecks", value: 2 }]],
  ]);
  expect(analysis.tasks).toEqual((await analyzeRuns([...honest, ...atLimit])).tasks);
  expect(analysis.withExcluded.tasks).toEqual(
    (await analyzeRuns(everyone, {}, { ...key, exclude: {} })).tasks,
  );

  const files = reportFiles(analysis);
  expect(files["report.html"]).toMatch(
    /P016.*too fast.*P017.*too long away.*P018.*failed 2.*n = 15.*n = 18/s,
  );
  expect(files["methods.md"]).toMatch(
    /2 conditions within subjects.*under 1.5 s.*3 were excluded, leaving 15/,
  );
  expect(files["effects.csv"]).toMatch(/,-0\.\d+/);
  const again = await analyze(engine, [file("trials.csv", files["trials.csv"])]);
  expect([again.tasks, again.ratings, again.withExcluded]).toEqual([
    analysis.tasks,
    analysis.ratings,
    analysis.withExcluded,
  ]);
});

test("excluding simulated runs can leave nobody, and rules that were changed afterwards are owned up to", async () => {
  const later = (await build({ ...study, exclude: { simulated: true } })).key;
  const analysis = await analyzeRuns(honest, {}, later);
  expect([analysis.tasks.T3.time.n, analysis.withExcluded.tasks.T3.time.n]).toEqual([0, 12]);
  expect(analysis.notes.join()).toContain("changed afterwards");
  const files = reportFiles(analysis);
  expect(files["methods.md"]).toContain("changed after data collection began");
  expect(Object.values(files).join()).not.toMatch(/NaN|Infinity|undefined|null/);
});

test("ids are in no file of the report, unless they are asked for", async () => {
  const prolific = { participant: "5f00000000000000000000aa", study: "its-study", session: "its-session" };
  const results = [
    { ...run(1), prolific },
    { ...run(2), participant: "A made-up name" },
    { ...run(3), prolific },
  ];
  const { identities, ...analysis } = await analyzeRuns(results);
  expect(analysis.runs.map(({ participant }) => participant)).toEqual(["P001", "P002", "P001"]);
  expect(identities).toMatchObject([{ id: prolific.participant, prolific }, { id: "A made-up name" }, {}]);
  expect(JSON.stringify([analysis, reportFiles({ ...analysis, identities })])).not.toMatch(
    /5f0000|made-up name|its-se/,
  );

  const table = reportFiles(await analyzeRuns(results, { keepIds: true }))["trials.csv"];
  expect(table).toContain(prolific.participant);
  expect(JSON.stringify((await analyze(engine, [file("t.csv", table)])).runs)).not.toContain(
    prolific.participant,
  );
});

const quoted = (rows) =>
  rows.map((row) => row.map((cell) => `"${String(cell).replaceAll('"', '""')}"`).join()).join("\r\n");
const answersOf = (result) => [...result.trials, ...result.checks];

function asJsPsych(result) {
  const rows = answersOf(result).map(({ id, response, ms }) => ({
    trial_type: "linsets-trial",
    trial: id,
    response,
    ms,
  }));
  return [{ trial_type: "html-button-response", response: 0 }, ...rows].map((row) => ({
    ...row,
    subject: result.run,
  }));
}

function asRevisit(result) {
  const stored = [
    ["tutorial-1", { response: ["9"], ms: 1 }],
    ...answersOf(result).map(({ id, response, ms }) => [
      id.replace(/^check-\d/, "$&-after-T4-linear-1"),
      { response, ms },
    ]),
    ...Object.entries(result.ratings).map(([style, { confidence }]) => [
      `rate-${style}`,
      { confidence: String(confidence) },
    ]),
  ];
  const answers = stored.map(([name, answer], at) => [
    `${name}_${at + 7}`,
    { answer, startTime: at, endTime: at + 1 },
  ]);
  return { participantId: result.run, answers: Object.fromEntries(answers), rejected: false };
}

function asTidy(person, list) {
  return Object.entries(person.answers).flatMap(([name, { answer }]) =>
    Object.entries(answer).map(([id, value]) => [
      person.participantId,
      ...name.split("_"),
      id,
      Array.isArray(value) ? list(value) : value,
    ]),
  );
}

const some = [...honest, run(13, failing(2))];
const columns = ["trial_type", "trial", "response", "ms", "subject"];
const jsPsychRows = (result) =>
  asJsPsych(result).map((row) =>
    columns.map((name) => (name === "response" ? JSON.stringify(row[name]) : (row[name] ?? ""))),
  );
const tidy = (list) =>
  quoted([
    ["participantId", "trialId", "trialOrder", "responseId", "answer"],
    ...some.flatMap((result) => asTidy(asRevisit(result), list)),
  ]);

test.each([
  ["jsPsych's JSON, a file each", () => some.map((result, at) => file(`${at}.json`, asJsPsych(result)))],
  [
    "jsPsych's JSON, a line each",
    () => [file("all.txt", some.map((result) => JSON.stringify(asJsPsych(result))).join("\n"))],
  ],
  ["jsPsych's CSV", () => [file("all.csv", quoted([columns, ...some.flatMap(jsPsychRows)]))]],
  ["reVISit's JSON", () => [file("all.json", some.map(asRevisit))]],
  ["reVISit's tidy CSV", () => [file("tidy.csv", tidy(JSON.stringify))]],
  ["reVISit's tidy CSV with joined lists", () => [file("tidy.csv", tidy(String))]],
])("%s is scored as the runner's own results are", async (name, files) => {
  const [found, expected] = [await analyzeFiles(files()), await analyzeRuns(some)];
  expect(found.notes).toEqual([]);
  expect(found.tasks).toEqual(expected.tasks);
  expect(found.identities.map(({ id }) => id)).toEqual(some.map((result) => result.run));
  if (name.startsWith("reVISit")) expect(found.ratings.confidence).toEqual(expected.ratings.confidence);
});

test("an export is left out if it is another study's, and excluded if reVISit rejected it", async () => {
  const foreign = asJsPsych(run(2, everyTrial({ response: ["Nobody"] })));
  const named = asJsPsych(run(3)).map((row) => ({ ...row, study: "other" }));
  const rejected = { ...asRevisit(run(1)), rejected: { reason: "Timed out", timestamp: 1 } };
  const { notes, runs } = await analyzeFiles([
    file("a.json", [rejected]),
    file("b.json", foreign),
    file("c.json", named),
  ]);
  expect(notes.join("\n")).toMatch(/^b.json.*did not offer.*\nc.json.*another study/);
  expect(runs).toMatchObject([{ counted: false, excluded: [{ rule: "rejected" }] }]);
  await expect(analyze(engine, [file("b.json", foreign)])).rejects.toThrow("without the answer key");
});
