import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { read } from "../../web/api/read";
import { fromFragment, toFragment } from "../../web/study/page/stimulus-link";
import { tasks } from "../../web/study/plan";
import { stimuliFor, toPicture } from "../../web/study/stimulus";
import { corpus, inCorpus } from "../support/corpus";
import { readPicture, solve } from "./support/picture";
import { engine, file, incidenceOf } from "./support/study";

const seeds = Number(process.env.LINSETS_STUDY_SEEDS ?? 4);
const projects = (count) => Array.from({ length: count }, (_, at) => `Project ${at + 1}`);

function expectOptions(picture, { task, options }, { focus }) {
  if (task === "T2") {
    expect(options).toHaveLength(6);
    expect(options).toEqual(picture.people.filter((name) => options.includes(name)));
  } else if (task === "T3") {
    expect(options.map((option) => option - options[0])).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
    expect(Number(options[0])).toBeGreaterThan(0);
  } else {
    expect(options).toEqual(
      projects(picture.sets.length).filter((name) => task === "T1" || name !== focus[0].name),
    );
  }
}

/** Checks the answers and every control of the paper against the drawn pictures. */
function expectSound({ stimuli }) {
  const seen = stimuli.map(({ trial, answer, scene }) => {
    const svg = toPicture(scene);
    const picture = readPicture(svg);
    const solved = solve(picture, trial);
    expect(answer.toSorted(), trial.id).toEqual(solved.answer.toSorted());
    expect(trial.options).toEqual(expect.arrayContaining(answer));
    expect(answer.length > 0 && answer.length < trial.options.length).toBe(true);
    if (trial.task === "T5") expect(answer.length).toBeLessThan(solved.meeting);
    expectOptions(picture, trial, solved);
    expect(picture.width).toBe(1270);
    expect(picture.dotted.toSorted()).toEqual(solved.named.toSorted());
    expect(new Set(picture.people).size).toBe(picture.people.length);
    expect(svg).not.toMatch(/<title|<desc|data-/);
    for (const { y } of solved.focus) {
      expect(
        Math.abs(picture.rows.findLastIndex((top) => top <= y) - (picture.rows.length - 1) / 2),
      ).toBeLessThanOrEqual(solved.focus.length / 2);
    }

    // With the mirroring undone, a set is known by the places of its members.
    const order = ["linked", "interleaved"].includes(trial.style)
      ? picture.people.toReversed()
      : picture.people;
    const shape = ({ members }) =>
      members
        .map((name) => order.indexOf(name))
        .sort()
        .join();
    const placed = {
      sets: picture.sets.map(shape).sort(),
      focus: solved.focus.map(shape).sort(),
      right: answer.length,
    };
    return { placed, labels: order.join() };
  });
  for (const { placed } of seen) expect(placed).toEqual(seen[0].placed);
  expect(new Set(seen.map(({ labels }) => labels)).size).toBe(4);
}

/** Without such a set, T5 would only be T4 again. */
function hasUnequalOverlaps({ sets, columns }) {
  const overlap = (a, b) =>
    columns
      .filter((column) => column.sets.includes(a) && column.sets.includes(b))
      .reduce((sum, { size }) => sum + size, 0);
  return sets.some(
    (_, a) => new Set(sets.map((_, b) => (a === b ? 0 : overlap(a, b))).filter(Boolean)).size > 1,
  );
}

const corpusData = async (name) =>
  (await read(engine, [file(name, readFileSync(inCorpus(name), "utf8"))])).incidence;

describe.skipIf(!corpus)("on real co-authorships", () => {
  const singleYears = corpus
    ? readdirSync(inCorpus("coauthors/samples")).filter((name) => /(\d{4})-\1/.test(name))
    : ["none"];

  test.each(singleYears)("each answer on %s equals the one read from its picture", async (name) => {
    const data = await corpusData(`coauthors/samples/${name}`);
    for (let seed = 0; seed < seeds; seed += 1) {
      const maxPerRow = [undefined, 3, undefined, 2][seed % 4];
      for (const task of tasks) {
        const made = stimuliFor(engine, data, task, { seed, maxPerRow });
        if (task === "T5" && !hasUnequalOverlaps(data)) await expect(made).rejects.toThrow("cannot carry T5");
        else expectSound(await made);
      }
    }
  });

  test("a window too large for a picture is cut to an excerpt, and says so", async () => {
    const data = await corpusData("coauthors/samples/podc-2010-2020.gmt");
    for (const task of tasks) {
      const made = await stimuliFor(engine, data, task);
      expect(made.notes[0]).toMatch(/679 sets and 890 elements.*excerpt/);
      expectSound(made);
    }
  });
});

test.each(tasks)("each answer to %s on synthetic data equals the one read from its picture", async (task) => {
  for (let seed = 0; seed < seeds; seed += 1)
    expectSound(await stimuliFor(engine, undefined, task, { seed }));
});

test("a seed gives the same stimuli again, also through their link, and another seed gives others", async () => {
  const people = (from, count) => Array.from({ length: count }, (_, at) => `e${from + at}`);
  const data = await incidenceOf(
    Object.fromEntries(people(0, 40).map((name, at) => [name, people(3 * at, 5 + (at % 4))])),
  );
  const first = await stimuliFor(engine, data, "T4", { seed: 5 });
  const link = fromFragment(toFragment({ task: "T4", style: "packed", seed: 5, data: first.shown }));
  expect((await stimuliFor(engine, link.data, link.task, { seed: link.seed })).stimuli).toEqual(
    first.stimuli,
  );
  expect((await stimuliFor(engine, data, "T4", { seed: 6 })).stimuli).not.toEqual(first.stimuli);
  expect(() => fromFragment("#data=2-0.1_")).toThrow("damaged");
  expect(() => fromFragment("#task=T9")).toThrow("one of T1");
});

const apart = { A: ["a", "b"], B: ["c", "d"], C: ["e"] };

test.each([
  ["T1", apart, "two elements that share a set but differ in another"],
  ["T2", apart, "six elements"],
  ["T3", apart, "a set with three elements or more"],
  ["T4", apart, "a set that meets another set, but not all others"],
  ["T4", { A: ["x", "a"], B: ["x", "b"], C: ["x", "c"] }, "but not all others"],
  ["T5", { A: ["a", "b"], B: ["b", "c"], C: ["c", "d"] }, "shares more with one set than with another"],
  ["T3", { A: ["a", "b", "c"], B: ["c"], C: [] }, "three sets that are not empty. It has 2."],
  ["T1", { A: [] }, "It has 0."],
])("data that cannot carry %s is refused with the reason", async (task, sets, reason) => {
  const refusal = { kind: "impossible", message: expect.stringContaining(reason) };
  await expect(stimuliFor(engine, await incidenceOf(sets), task)).rejects.toMatchObject(refusal);
});
