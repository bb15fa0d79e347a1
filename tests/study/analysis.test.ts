import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { analyze } from "../../web/study/report/analysis";
import { reportFiles } from "../../web/study/report/report";
import { simulate } from "../../web/study/simulate";
import { build, engine, file } from "./support/study";

const { plan, key } = await build({ tasks: ["T2", "T4"] });
const run = (number, changes = {}) => ({ ...simulate(plan, key, number), ...changes });
const runs = (count) => Array.from({ length: count }, (_, at) => run(at + 1));
const filesOf = (results) => [
  file("key.json", key),
  ...results.map((result, at) => file(`${at}.json`, result)),
];
const analyzeRuns = (results, keepIncomplete) => analyze(engine, filesOf(results), { keepIncomplete });
const analyzeCsv = (...texts) =>
  analyze(
    engine,
    texts.map((text) => file("t.csv", text)),
  );

test("an answer is right only with every right option and no other, in any order", async () => {
  const { id, answer, options } = key.trials[0];
  const extra = options.find((option) => !answer.includes(option));
  const responses = [answer.toReversed(), answer.slice(1), [...answer, extra]];
  const analysis = await analyzeRuns(
    responses.map((response, at) => run(at + 1, { trials: [{ id, response, ms: 1 }] })),
  );
  expect(analysis.runs.map(({ trials }) => trials[0].correct)).toEqual([true, false, false]);
});

test("incomplete and repeated participants are reported and left out, and a copy counts once", async () => {
  const prolific = { participant: "twice" };
  const partial = (number, changes) =>
    run(number, { trials: run(number).trials.slice(0, 5), revision: 2, ...changes });
  const results = [
    partial(1),
    run(1),
    run(2),
    partial(3),
    partial(4, { prolific }),
    run(6, { prolific }),
    run(5, { prolific }),
  ];
  const analysis = await analyzeRuns(results);
  expect(
    analysis.runs.map(({ number, status, copies, missing }) => [number, status, copies, missing]),
  ).toEqual([
    [1, "complete", 2, 0],
    [2, "complete", 1, 0],
    [3, "incomplete", 1, 3],
    [4, "repeated", 1, 3],
    [5, "complete", 1, 0],
    [6, "repeated", 1, 0],
  ]);
  expect(analysis.tasks).toEqual((await analyzeRuns([run(1), run(2), run(5)])).tasks);
  expect(reportFiles(analysis)["report.html"]).toMatch(
    /3 complete, 1 incomplete, 2 repeated.*3 trials missing/s,
  );
  const kept = await analyzeRuns(results, true);
  expect(
    Object.values(kept.tasks)
      .map(({ accuracy }) => accuracy.n)
      .sort(),
  ).toEqual([3, 4]);
});

test("a damaged or foreign result is named, and the others are analysed", async () => {
  const bad = [
    '{"format": "linsets-study-res',
    "",
    run(3, { study: "other" }),
    run(4, { version: 3 }),
    run(5, { trials: [{ id: "T9" }] }),
  ];
  const { notes, runs: kept } = await analyzeRuns([run(1), ...bad]);
  expect(kept).toHaveLength(1);
  expect(notes.join("\n")).toMatch(
    /^1.json.*not valid JSON.*\n2.json.*\n3.json.*another study.*\n4.json.*newer.*\n5.json.*no trial "T9"/,
  );
  await expect(analyze(engine, [file("a.json", run(1))])).rejects.toThrow("without the answer key");
  await expect(analyzeRuns([])).rejects.toThrow("no results");
});

test("a result with absurdly nested data does not stop the analysis", async () => {
  const nested = JSON.stringify(run(1, { screen: "deep" })).replace(
    '"deep"',
    "[".repeat(1e5) + "]".repeat(1e5),
  );
  expect((await analyzeRuns([nested, run(2)])).tasks.T2.accuracy.n).toBe(2);
});

test("results may come one a line, as JATOS exports them, or in an archive", async () => {
  const expected = (await analyzeRuns(runs(3))).tasks;
  const lines = runs(3).map((result) => JSON.stringify(result));
  const entries = lines.map((line, at) => [`study_result_${at}/data.txt`, strToU8(line)]);
  const archive = zipSync({ ...Object.fromEntries(entries), "metadata.json": strToU8("{}") });
  for (const results of [file("jatos.txt", lines.join("\r\n")), { name: "all.zip", bytes: archive }]) {
    expect(await analyze(engine, [results, file("key.json", key)])).toMatchObject({
      tasks: expected,
      notes: [],
    });
  }
});

test("the tidy CSV gives the same tests again, and stays marked as simulated", async () => {
  const results = [...runs(25), run(26, { trials: [] }), run(27, { participant: "simulated-1" })];
  results[0].trials[0].interrupted = true;
  const analysis = await analyzeRuns(results);
  const again = await analyzeCsv(reportFiles(analysis)["trials.csv"]);
  expect([again.tasks, again.ratings, again.simulated]).toEqual([analysis.tasks, analysis.ratings, true]);
  expect(reportFiles(again)["report.html"]).toContain("No person gave these answers");
});

test("what participants wrote stays text in the report", async () => {
  const words = "<i>x</i>";
  const result = run(1, {
    participant: words,
    comment: words,
    demographics: { age: words },
    order: 3,
    screen: "wide",
  });
  const html = reportFiles(await analyzeRuns([result]))["report.html"];
  expect(html).toContain("&lt;i&gt;x");
  expect(html).not.toContain(words);
});

const header = "participant,task,style,correct,ms";
const rows = ["a,T1,x,1,10", "a,T1,y,0,20", "b,T1,x,1,30", "b,T1,y,0,25.5", "c,T1,x,1,1", "c,T1,y,1,2"];

test("a plain CSV reads alike however a spreadsheet saved it, and when it is split", async () => {
  const { tasks } = await analyzeCsv([header, ...rows].join("\n"));
  expect(tasks.T1.accuracy.statistic).toBe(2);
  const european = [header.toUpperCase(), ...rows]
    .join("\r\n")
    .replaceAll(",", ";")
    .replace(".", ",")
    .replaceAll(";1;", ";TRUE;");
  expect((await analyzeCsv(`\ufeff${european}\r\n\r\n`)).tasks).toEqual(tasks);
  const halves = ["x", "y"].map((style) => [header, ...rows.filter((row) => row.includes(style))].join("\n"));
  expect((await analyzeCsv(...halves, halves[0])).tasks).toEqual(tasks);
});

test("a plain CSV's missing and repeated rows are reported", async () => {
  const analysis = await analyzeCsv([header, ...rows, "a,T1,y,1,5", "d,T1,x,0,9"].join("\n"));
  expect(analysis.runs).toMatchObject([{ surplus: 1 }, {}, {}, { status: "incomplete", missing: 1 }]);
  expect(analysis.tasks.T1.accuracy).toMatchObject({ statistic: 2, n: 3 });
});

test.each([
  ["participant,task,style,correct\na,T1,x,1", 'no column "ms"'],
  [`${header}\na,T1,x,maybe,3`, /line 2.*correct must be 1 or 0/],
  [`${header}\na,T1,x,1,3\na,T1,y,1,-3`, /line 3.*ms must be a number/],
  [`${header}\n,T1,x,1,3`, /line 2.*participant must be a name/],
  [header, "no results"],
])("the bad table %j is refused with its place", async (text, message) => {
  await expect(analyzeCsv(text)).rejects.toThrow(message);
});
