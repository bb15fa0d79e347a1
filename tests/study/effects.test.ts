import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { powerOf } from "../../web/study/power";
import { analyze } from "../../web/study/report/analysis";
import { engine, file } from "./support/study";

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

function generator(seed) {
  let state = seed * 7919;
  const chance = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  return { chance, normal: () => Math.sqrt(-2 * Math.log(chance())) * Math.cos(2 * Math.PI * chance()) };
}

/** Simulated measures, by style and participant. Between subjects the groups differ in size. */
function simulated(seed, participants, paired) {
  const { chance, normal } = generator(seed);
  const paces = times(participants + 4, normal);
  const cells = (make) =>
    times(3, (style) => times(participants + (paired ? 0 : 2 * style), (at) => make(style, at)));
  return {
    paired,
    right: cells((style) => Number(chance() < 0.8 - 0.15 * style)),
    ms: cells((style, at) => Math.round(6000 * Math.exp(0.5 * paces[at] + 0.3 * normal() + 0.15 * style))),
  };
}

function analyzeTable({ paired, right, ms }, options) {
  const rows = ms.flatMap((style, s) =>
    style.map((time, p) => [paired ? p : `${s}-${p}`, "T1", `s${s}`, right[s][p], time]),
  );
  return analyze(engine, [file("t.csv", ["participant,task,style,correct,ms", ...rows].join("\n"))], options);
}

test("effect sizes equal SciPy's, and intervals agree within the noise of resampling", async () => {
  const tables = [12, 30, 80].flatMap((size) => [
    simulated(size, size, true),
    simulated(size + 1, size, false),
  ]);
  const references = JSON.parse(
    execFileSync("/usr/bin/python3", ["tests/study/effects_reference.py"], { input: JSON.stringify(tables) }),
  );
  for (const [at, table] of tables.entries()) {
    const { tasks, between } = await analyzeTable(table);
    expect(between).toBe(!table.paired);
    for (const [name, { estimates, effects, ...exact }] of Object.entries(references[at])) {
      const ours = tasks.T1[name];
      for (const [field, value] of Object.entries(exact)) expect(ours[field], field).toBeCloseTo(value, 10);
      const found = [...ours.styles.map(({ estimate }) => estimate), ...ours.effects];
      expect(found).toHaveLength(6);
      for (const [place, { value, low, high, rankBiserial }] of [...estimates, ...effects].entries()) {
        // A share moves in steps of one participant.
        const tolerance = name === "time" ? 0.03 * (high - low) : 1.001 / table.right[0].length;
        expect(found[place].value).toBeCloseTo(value, 8);
        expect(Math.abs(found[place].low - low)).toBeLessThan(tolerance);
        expect(Math.abs(found[place].high - high)).toBeLessThan(tolerance);
        if (rankBiserial !== undefined) expect(found[place].rankBiserial).toBeCloseTo(rankBiserial, 10);
      }
    }
  }
});

test("the seed decides the intervals", async () => {
  const table = simulated(1, 15, true);
  const lowOf = async (seed) => (await analyzeTable(table, { seed })).tasks.T1.time.effects[0].low;
  expect(await lowOf(5)).toBe(await lowOf(5));
  expect(await lowOf(6)).not.toBe(await lowOf(5));
});

const power = (study, options) =>
  powerOf(engine, { name: "study.json", text: JSON.stringify({ version: 2, ...study }) }, options);
const two = { styles: ["linear", "linked"] };

test.each([
  [{}, 40],
  [two, 40],
  [{ ...two, repetitions: 3 }, 40],
  [{ subjects: "between" }, 120],
  [{ ...two, subjects: "between", repetitions: 3 }, 80],
])(
  "with no effect, the design %j with %i participants rejects about one time in twenty",
  async (study, participants) => {
    for (const effect of [{ timeRatio: 1 }, { accuracy: 0.7, otherAccuracy: 0.7 }]) {
      const found = await power(study, { ...effect, participants, simulations: 3000 });
      expect(Math.abs(found.power - 0.05)).toBeLessThan(0.015);
    }
  },
);

test("the participants needed are those of the t test's formula, over the rank test's efficiency", async () => {
  // (1.96 + 0.8416)² / d² pairs, and about two more for Student's t; Wilcoxon's efficiency is 3/π.
  const needed = (d) => (2.8016 ** 2 / d ** 2 + 2) / (3 / Math.PI);
  const [timeRatio, trialSpread] = [1.02, 0.04];
  const within = await power(two, { timeRatio, trialSpread, participantSpread: 0 });
  expect(within.participants / needed(Math.log(timeRatio) / (trialSpread * Math.SQRT2))).toBeCloseTo(1, 0.7);
  const between = await power(
    { ...two, subjects: "between" },
    { timeRatio: 1.3, trialSpread: 0.4, participantSpread: 0.3 },
  );
  expect(between.participants / (2 * needed(Math.log(1.3) / (0.5 * Math.SQRT2)))).toBeCloseTo(1, 0.7);
  expect(between).toMatchObject({ reached: true, test: "Kruskal-Wallis" });
  expect(between.power).toBeGreaterThanOrEqual(0.8);
});

test("an effect that is out of reach, missing or nothing is said to be so", async () => {
  expect(await power(two, { timeRatio: 1.001, simulations: 100 })).toMatchObject({ reached: false });
  await expect(power(two, {})).rejects.toThrow("Name one effect: --time-ratio");
  await expect(power(two, { timeRatio: 1 })).rejects.toThrow("--participants");
  await expect(power({ styles: ["linked"] }, { timeRatio: 2 })).rejects.toThrow("two conditions");
});
