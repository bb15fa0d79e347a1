import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { analyze } from "../../web/study/report/analysis";
import { reportFiles } from "../../web/study/report/report";
import { engine, file } from "./support/study";

const styles = ["linear", "packed", "linked", "interleaved"];
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

/** Simulated measures, by task, participant, style and repetition. A coarse clock makes ties and zeros. */
function simulated(seed, participants, styleCount, repetitions, clockMs) {
  let state = seed * 7919;
  const chance = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const cells = (make) =>
    times(3, (task) =>
      times(participants, () => times(styleCount, (style) => times(repetitions, () => make(task * style)))),
    );
  const ratings = (slope) =>
    times(participants, () =>
      times(styleCount, (style) => Math.min(5, 1 + Math.floor(4 * chance() + slope * style))),
    );
  return {
    right: cells((effect) => Number(chance() < 0.85 - 0.09 * effect)),
    ms: cells((effect) => clockMs * Math.round((4000 * Math.exp(chance() + 0.12 * effect)) / clockMs)),
    confidence: ratings(0.6),
    useAgain: ratings(0.1),
  };
}

function toCsv({ right, ms, confidence, useAgain }) {
  const rows = right.flatMap((task, t) =>
    task.flatMap((participant, p) =>
      participant.flatMap((style, s) =>
        style.map((correct, r) => [
          `p${p}`,
          `T${t + 1}`,
          styles[s],
          correct,
          ms[t][p][s][r],
          confidence[p][s],
          useAgain[p][s],
          1,
        ]),
      ),
    ),
  );
  return ["participant,task,style,correct,ms,confidence,use_again,simulated", ...rows].join("\n");
}

const analyzeCsv = (text) => analyze(engine, [file("trials.csv", text)]);

test("every statistic equals SciPy's or statsmodels', ties included", async () => {
  const tables = [3, 4, 5, 6, 11, 12, 30, 50, 52, 200].flatMap((participants, seed) => [
    simulated(seed + 1, participants, 4, 1, 0.125),
    simulated(seed + 21, participants, 4, 1, 1000),
    simulated(seed + 41, participants, 3, 2, 500),
  ]);
  const input = JSON.stringify(tables);
  const references = JSON.parse(
    execFileSync("/usr/bin/python3", ["tests/study/reference.py"], { input, encoding: "utf8" }),
  );
  const met = new Set();
  const compare = (ours, theirs, path) => {
    if (typeof theirs === "number") {
      // SciPy's Shapiro-Wilk computes in single precision.
      const tolerance = path.includes("normality") ? 2e-3 * theirs + 1e-5 : 1e-9 * Math.abs(theirs) + 1e-13;
      expect(ours, path).toBeTypeOf("number");
      expect(Math.abs(ours - theirs), path).toBeLessThanOrEqual(tolerance);
    } else if (theirs === null) {
      expect(ours, path).toBeNull();
    } else {
      if (Array.isArray(theirs)) expect(ours, path).toHaveLength(theirs.length);
      // Where F has no bound we give the exact chance, and for equal values SciPy's W is 1 by convention.
      if (/no bound|all values are equal/.test(ours.note)) return;
      if (ours.test && ours.p !== null) met.add(ours.test);
      for (const key of Object.keys(theirs)) compare(ours[key], theirs[key], `${path}.${key}`);
    }
  };
  for (const [at, table] of tables.entries())
    compare(await analyzeCsv(toCsv(table)), references[at], `table ${at}`);
  expect([...met].sort()).toEqual([
    "Cochran's Q",
    "Friedman's F",
    "Friedman's chi-squared",
    "Kruskal-Wallis",
    "Mann-Whitney U",
    "McNemar",
    "Shapiro-Wilk",
    "Spearman",
    "Wilcoxon, asymptotic",
    "Wilcoxon, exact",
  ]);
});

const uniform = (participants, msOf) =>
  [
    "participant,task,style,correct,ms,confidence,use_again",
    ...times(participants, (p) => styles.map((style, s) => `p${p},T1,${style},1,${msOf(s)},3,3`)).flat(),
  ].join("\n");

test.each([1, 2, 10])(
  "degenerate data of %i participants is not defined, and never NaN",
  async (participants) => {
    const analysis = await analyzeCsv(uniform(participants, () => 500));
    for (const measure of [analysis.tasks.T1.accuracy, analysis.tasks.T1.time, analysis.ratings.confidence]) {
      expect(measure).toMatchObject({
        statistic: null,
        p: null,
        pairs: [],
        note: expect.stringMatching(/^not defined: /),
      });
    }
    const files = reportFiles(analysis);
    expect(files["report.html"]).toContain("not defined");
    expect(Object.values(files).join()).not.toMatch(/NaN|Infinity|undefined|null/);
  },
);

test("when everyone ranks the styles alike, p is the chance of that and the pairs are tested", async () => {
  const { time } = (await analyzeCsv(uniform(3, (style) => 500 + style))).tasks.T1;
  expect(time.statistic).toBeNull();
  expect(time.p).toBeCloseTo(1 / 24 ** 2, 12);
  expect(time.pairs).toHaveLength(6);
});
