// Version 2 of the study file.
import { expect, test } from "vitest";
import { readPicture, readUpset, solve } from "./support/picture";
import { build, consent, onePixel } from "./support/study";

const seeds = [1, 2, 3];
const count = (items) => [...new Set(items)].map((item) => items.filter((other) => other === item).length);
const rowsOf = ({ plan, key }, method = "latin") =>
  plan.orders[method].map((row) => row.map((at) => key.trials[at]));
const nameSize = (svg) => Number(svg.match(/class="header".*?font-size="([\d.]+)"/s)[1]);

/** A set's people stand in one column if no other set tells them apart. */
function columnCount(picture, { members }) {
  return new Set(members.map((name) => picture.sets.map((set) => set.members.includes(name)).join())).size;
}

test.each(seeds)(
  "with seed %i, every answer is the picture's, in names of 12 px on a laptop",
  async (seed) => {
    const { plan, key, pictures } = await build({ version: 2, seed });
    for (const trial of [...key.trials, ...plan.tutorial]) {
      const picture = readPicture(pictures[trial.id]);
      const { answer, focus } = solve(picture, trial);
      expect(answer.toSorted(), trial.id).toEqual(trial.answer.toSorted());
      expect((nameSize(pictures[trial.id]) * 0.7 * 1366) / picture.width).toBeGreaterThanOrEqual(12);
      if (trial.task === "T3") expect(trial.options).toContain(String(columnCount(picture, focus[0])));
    }
  },
);

test.each(seeds)(
  "with seed %i, nobody meets a question of T2 or T3 twice, and each style gets each alike",
  async (seed) => {
    const built = await build({ version: 2, seed, tasks: ["T2", "T3"] });
    const setOf = (trial) => {
      const picture = readPicture(built.pictures[trial.id]);
      const order = ["linked", "interleaved"].includes(trial.style)
        ? picture.people.toReversed()
        : picture.people;
      return solve(picture, trial)
        .focus[0].members.map((name) => order.indexOf(name))
        .sort()
        .join();
    };
    for (const method of ["latin", "shuffle"]) {
      const rows = rowsOf(built, method);
      for (const row of rows.slice(0, 8)) {
        expect(new Set(row.map(({ task, style }) => task + style)).size).toBe(8);
        expect(new Set(row.filter(({ task }) => task === "T3").map(({ answer }) => answer[0])).size).toBe(4);
        expect(new Set(row.filter(({ task }) => task === "T2").map(setOf)).size).toBe(4);
      }
      const pairs = rows.flat().filter(({ task }) => task === "T3");
      expect(count(pairs.map(({ style, answer }) => style + answer))).toEqual(
        Array(16).fill(rows.length / 4),
      );
    }
  },
);

test("every answer about an UpSet plot is the one read from its dots, counts and names", async () => {
  const { plan, key, pictures } = await build({ version: 2, conditions: ["upset"], repetitions: 2 });
  for (const trial of [...key.trials, ...plan.tutorial]) {
    const picture = readUpset(pictures[trial.id]);
    const { answer, named } = solve(picture, trial);
    expect(answer.toSorted(), trial.id).toEqual(trial.answer.toSorted());
    expect(picture.dotted.toSorted()).toEqual(named.toSorted());
    if (trial.task === "T2")
      expect(trial.options).toEqual(picture.people.filter((name) => trial.options.includes(name)));
  }
});

test("any figure options make a condition, unless they hide the names that a task asks about", async () => {
  const grey = { name: "grey", options: { style: "packed", palette: "grey" } };
  const { key, pictures } = await build({
    version: 2,
    tasks: ["T1"],
    conditions: ["auto", "gathered", "circle", grey],
  });
  for (const { id, question } of key.trials) {
    for (const name of question.match(/(?<=do |and )\w+/g)) expect(pictures[id]).toContain(`>${name}<`);
    expect(pictures[id].match(/class="dot"/g)).toHaveLength(2);
  }
  expect(solve(readPicture(pictures["T1-grey-1"]), key.trials[3]).answer.toSorted()).toEqual(
    key.trials[3].answer.toSorted(),
  );
  const bare = { name: "bare", options: { style: "linear", columnLabels: "none" } };
  await expect(
    build(
      { version: 2, data: "a", tasks: ["T1"], conditions: [bare] },
      { a: { A: [..."abc"], B: [..."bcd"], C: [..."ce"] } },
    ),
  ).rejects.toThrow("bare does not show every name");
});

test("T3 offers the count of columns however far the size lies from it", async () => {
  const people = (from, length) => Array.from({ length }, (_, at) => `e${from + at}`);
  const data = { a: { A: people(0, 25), B: people(23, 22), C: people(44, 14) } };
  const { key, pictures, notes } = await build({ version: 2, data: "a", tasks: ["T3"] }, data);
  for (const trial of key.trials) {
    const picture = readPicture(pictures[trial.id]);
    const columns = String(columnCount(picture, solve(picture, trial).focus[0]));
    expect(new Set(trial.options).size).toBe(10);
    expect(trial.options).toEqual(expect.arrayContaining([columns, ...trial.answer]));
  }
  expect(notes.join()).toContain("one size more than once");
});

test("between subjects, the conditions go round in turn, and each has a whole tutorial", async () => {
  const built = await build({
    version: 2,
    subjects: "between",
    tasks: ["T3", "T4"],
    styles: ["linear", "linked"],
  });
  expect(rowsOf(built).map((row) => row.map(({ task, style }) => `${task} ${style}`).join())).toEqual([
    "T3 linear,T4 linear",
    "T3 linked,T4 linked",
    "T4 linear,T3 linear",
    "T4 linked,T3 linked",
  ]);
  expect(count(rowsOf(built, "shuffle").map(([{ style }]) => style))).toEqual([120, 120]);
  expect(count(built.plan.tutorial.map(({ task, style }) => task + style))).toEqual([1, 1, 1, 1]);
  expect(built.plan.texts.welcome).toContain("answer 2 questions");
});

const picture = (task, changes = {}) => ({
  task,
  picture: "a.png",
  question: "Which?",
  options: ["x", "y"],
  answer: "y",
  ...changes,
});
const own = (name, ...pictures) => ({ name, pictures });
const files = {
  "a.png": onePixel,
  "b.png": Buffer.concat([onePixel, onePixel]),
  "a.txt": Buffer.from("words"),
};

test("the researcher's pictures bring their own tasks, go out unchanged, and are part of the study's id", async () => {
  const study = (file) => ({
    version: 2,
    conditions: [
      own("venn", picture("find"), picture("find", { answer: ["y", "x"] })),
      own("euler", picture("find", { picture: file }), picture("find"), picture("find", { practice: true })),
    ],
  });
  const { plan, key, pictures, notes } = await build(study("a.png"), files);
  expect(plan).toMatchObject({
    repetitions: 2,
    synthetic: false,
    tutorial: [{ style: "euler", answer: ["y"] }],
  });
  expect(key.trials.slice(0, 2)).toMatchObject([
    { id: "find-venn-1", extension: "png", multiple: false, answer: ["y"] },
    { id: "find-venn-2", multiple: true, answer: ["x", "y"] },
  ]);
  expect(pictures["find-euler-1"]).toBe(onePixel);
  expect(notes.join()).toContain("venn has no picture with");
  expect((await build(study("b.png"), files)).plan.study).not.toBe(plan.study);
});

test("attention checks are spread among the trials, and the rules do not change the study's id", async () => {
  const study = { version: 2, tasks: ["T4"], repetitions: 3, attentionChecks: 2 };
  const { plan, key } = await build(study);
  expect(plan.checks.map(({ after }) => after)).toEqual([4, 8]);
  for (const { question, answer } of key.checks) expect(question).toContain(`choose ${answer}.`);
  const strict = (await build({ ...study, exclude: { failedChecks: 2 } })).plan;
  expect([strict.study === plan.study, strict.rules === plan.rules]).toEqual([true, false]);
});

test("with a questionnaire of one's own, the consent text does not promise the standard one", async () => {
  const study = {
    version: 2,
    tasks: ["T4"],
    styles: ["linear"],
    consent,
    questionnaires: { before: ["age"] },
  };
  const { plan } = await build(study);
  expect(plan.questionnaires.before).toMatchObject([
    { name: "age", options: expect.arrayContaining(["18–24"]) },
  ]);
  expect(plan.texts.consent).not.toContain("gender");
});

test.each([
  [{ version: 1, subjects: "between" }, 'subjects needs "version": 2'],
  [{ version: undefined, texts: { submit: "Ok" } }, 'texts.submit needs "version": 2'],
  [{ styles: ["linked"], conditions: ["linked"] }, "not both"],
  [{ conditions: ["venn"] }, "needs options or pictures, since it is none of linear"],
  [{ conditions: [] }, "from 1 to 8"],
  [{ conditions: ["linked", { name: "Linked", options: {} }] }, '"Linked" twice'],
  [{ conditions: [{ name: "../a", options: {} }] }, "must be a letter"],
  [{ conditions: [{ name: "a", options: { circle: true } }] }, 'no option "circle"'],
  [{ conditions: [{ name: "a", options: { top: 3 } }] }, "would change the answers"],
  [{ conditions: [{ name: "a", options: { maxPerRow: 0 } }] }, "maxPerRow must be a whole number"],
  [{ conditions: ["linked", own("a", picture("find"))] }, "a task must be one of T1"],
  [{ conditions: [own("a", picture("p")), own("b", picture("q"))] }, "a has 0 timed pictures for q"],
  [
    { conditions: [own("a", picture("p", { answer: "z" }))] },
    'Picture 1 of a: the answer "z" is none of its options',
  ],
  [{ conditions: [own("a", picture("p", { options: ["x", "y", "y"] }))] }, 'the option "y" twice'],
  [{ conditions: [own("a", picture("p", { picture: "a.txt" }))] }, "a.txt is not a picture"],
  [{ exclude: { slowerThanMs: 3 } }, 'exclude has no field "slowerThanMs"'],
  [{ exclude: { failedChecks: 1 } }, "would exclude nobody"],
  [{ names: ["Ada", "Bo"] }, "60 or more names"],
  [{ language: '"><' }, "a tag such as"],
  [{ texts: { sumbit: "Ok" } }, 'texts has no field "sumbit"'],
  [{ texts: { setName: "Team" } }, "must contain {number}"],
  [{ texts: { ageOptions: "young" } }, "divided by |"],
  [{ questionnaires: { before: ["height"] } }, "none of the standard questions"],
  [{ questionnaires: { after: [{ name: "a" }] } }, "question 1 needs a question"],
  [{ questionnaires: { after: ["comment", "comment"] } }, "is taken"],
])("the study file %j is refused with the reason", async (study, message) => {
  await expect(build({ version: 2, ...study }, files)).rejects.toMatchObject({
    kind: "input",
    message: expect.stringContaining(message),
  });
});
