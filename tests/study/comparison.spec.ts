import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { linsets } from "../support/cli";
import { startCollector } from "./support/collector";
import { buildSite, nextTrial, passOpening, passTutorial, test } from "./support/participant";
import { robot } from "./support/robot";
import { consent, onePixel, scratch } from "./support/study";

const folder = scratch(test.afterAll);
const collectors = [];
test.afterEach(() => Promise.all(collectors.splice(0).map((collector) => collector.kill())));

async function hosted(name, study) {
  const built = buildSite(folder, name, { version: 2, consent, results: { to: "collector" }, ...study });
  const results = join(folder, `${name}-results`);
  collectors.push(await startCollector(built.site, results));
  return { ...built, results, url: collectors.at(-1).url };
}

/** Gives all that the robot read. Each id has its own place in the browser's storage. */
async function takePart(context, url, behaviour, done = "Your answers are saved") {
  const page = await context.newPage();
  await page.addInitScript(robot, behaviour);
  await page.goto(url);
  await expect(page.getByText(done)).toBeVisible({ timeout: 120_000 });
  const seen = await page.evaluate(() => [...window.seen, document.body.textContent]);
  await page.close();
  return seen;
}

const analysisOf = (...args) => JSON.parse(linsets(["study", "analyze", ...args, "--json"]).stdout);

test("linked against UpSet, from build to report: the planted effect is found and the planted speeders are not counted", async ({
  context,
  page,
}) => {
  const { key, url, results } = await hosted("versus", {
    conditions: ["linked", "upset"],
    tasks: ["T2", "T4"],
    attentionChecks: 1,
    exclude: { fasterThanMs: 5000, failedChecks: 1 },
  });
  // UpSet is planted as 1.5 times as slow in T4, and as no different in T2.
  const careful = (person) => {
    const timeOf = ({ task, style }) =>
      (20_000 + 1000 * person) *
      (task === "T4" && style === "upset" ? 1.5 : 1) *
      (style === "upset" ? 1 + (person % 2 ? 0.08 : -0.08) : 1);
    return { key, thinkMs: Object.fromEntries(key.trials.map((trial) => [trial.id, timeOf(trial)])) };
  };
  const people = [
    ...Array.from({ length: 8 }, (_, person) => [`careful-${person}`, careful(person)]),
    ["speeder-1", { key }],
    ["speeder-2", { key, wrong: key.trials.map(({ id }) => id) }],
    ["inattentive", { ...careful(0), wrong: ["check-1"] }],
  ];
  for (let at = 0; at < people.length; at += 4) {
    const batch = people.slice(at, at + 4);
    await Promise.all(
      batch.map(([id, behaviour]) => takePart(context, `${url}?PROLIFIC_PID=${id}`, behaviour)),
    );
  }

  const report = join(folder, "versus-report");
  const analysis = analysisOf(results, "-o", report);
  const ids = readFileSync(`${report}.ids.csv`, "utf8");
  const idOf = ({ participant }) => ids.match(new RegExp(`${participant},([^,]+)`))[1];
  const excluded = analysis.runs.filter((run) => !run.counted);
  expect(
    Object.fromEntries(excluded.map((run) => [idOf(run), run.excluded.map(({ rule }) => rule)])),
  ).toEqual({
    "speeder-1": ["fasterThanMs"],
    "speeder-2": ["fasterThanMs"],
    inattentive: ["failedChecks"],
  });
  const { T2, T4 } = analysis.tasks;
  expect(T4.time).toMatchObject({ n: 8, effects: [{ styles: ["linked", "upset"] }] });
  expect(T4.time.p).toBeLessThan(0.01);
  expect(T4.time.effects[0].low).toBeLessThan(1.5);
  expect(T4.time.effects[0].high).toBeGreaterThan(1.5);
  expect(T4.time.effects[0].low).toBeGreaterThan(1.3);
  expect(T2.time.p).toBeGreaterThan(0.2);
  expect(T4.accuracy.styles.map(({ spread }) => spread.mean)).toEqual([1, 1]);
  expect(analysis.withExcluded.tasks.T4.time.n).toBe(11);

  await page.goto(pathToFileURL(join(report, "report.html")).href);
  await expect(page.getByRole("img", { name: "Effects" })).toContainText("upset against linked");
  await expect(page.getByRole("cell", { name: "too fast" })).toHaveCount(2);
  await expect(page.locator(".methods")).toContainText(/UpSet plot.*3 were excluded, leaving 8.*simulated/);
  expect(await page.content()).not.toMatch(/speeder|careful-/);
});

test("between subjects, a participant meets one condition only, be it the researcher's pictures", async ({
  context,
}) => {
  writeFileSync(join(folder, "euler.png"), onePixel);
  const own = { task: "T3", picture: "euler.png", question: "How many?", options: ["1", "2"], answer: "2" };
  const { key, url, results } = await hosted("groups", {
    subjects: "between",
    conditions: [
      "linked",
      { name: "euler", lesson: "Count the dots.", pictures: [own, { ...own, practice: true }] },
    ],
    questionnaires: {
      before: [{ name: "tools", question: "Which do you use?", options: ["R", "Python"], multiple: true }],
      eachCondition: [
        { name: "effort", question: "How hard was it?", scale: 7, lowest: "easy", highest: "hard" },
      ],
      after: [],
    },
  });
  const first = (await takePart(context, `${url}?PROLIFIC_PID=a`, { key })).join();
  const second = (await takePart(context, `${url}?PROLIFIC_PID=b`, { key })).join();
  expect(
    [first, second].map((seen) => [seen.includes("a thin line"), seen.includes("Count the dots")]),
  ).toEqual([
    [true, false],
    [false, true],
  ]);
  const { runs, ratings, between } = analysisOf(results);
  expect(between).toBe(true);
  expect(runs).toMatchObject(
    ["linked", "euler"].map((style) => ({
      status: "complete",
      demographics: { tools: ["R", "Python"] },
      trials: [{ style, correct: true, ratings: { effort: 2 } }],
    })),
  );
  expect(ratings.effort.styles[0].counts).toEqual([0, 1, 0, 0, 0, 0, 0]);
});

test("with every text replaced, no English is left on any screen or in any picture", async ({ context }) => {
  const design = { version: 2, conditions: ["linked", "upset"], tasks: ["T1", "T3"], attentionChecks: 1 };
  writeFileSync(join(folder, "design.json"), JSON.stringify(design));
  const standard = JSON.parse(linsets(["study", "texts", join(folder, "design.json")]).stdout);
  const greek = (text) =>
    text.replace(/\{\w+\}|[a-z]/gi, (part) =>
      part.length > 1 ? part : String.fromCharCode(0x3b1 + (part.toLowerCase().charCodeAt(0) % 24)),
    );
  const inGreek = (texts) =>
    Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, greek(text)]));
  const texts = inGreek(standard);
  const { key, url, site } = await hosted("greek", {
    ...design,
    conditions: design.conditions.map((name) => ({ name, label: greek(name) })),
    title: "Μελέτη",
    language: "el",
    consent: inGreek(consent),
    texts,
    names: Array.from({ length: 60 }, (_, at) => `Νίκη${at}`),
  });
  const seen = await takePart(context, url, { key }, texts.saved);
  expect(seen.length).toBeGreaterThan(30);
  const pictures = key.trials.map(({ id }) => readFileSync(join(site, `pictures/${id}.svg`), "utf8"));
  const written = pictures.map((svg) => svg.replace(/<[^>]*>/g, " "));
  expect([...seen, ...written].join(" ").match(/[a-z]+/gi)).toBeNull();
  expect(readFileSync(join(site, "index.html"), "utf8")).toContain('lang="el"');
});

test("on a laptop of 1366 by 768, names are 12 px tall and the whole trial is in view", async ({ page }) => {
  const { key, url, site } = await hosted("laptop", { tasks: ["T1"], styles: ["linear"] });
  await page.setViewportSize({ width: 1366, height: 625 });
  await page.goto(url);
  await passOpening(page);
  await passTutorial(page);
  const { id } = await nextTrial(page, key);
  const [, size] = readFileSync(join(site, `pictures/${id}.svg`), "utf8").match(
    /class="header".*?font-size="([\d.]+)"/s,
  );
  expect((size * (await page.locator("img").boundingBox()).width) / 1270).toBeGreaterThanOrEqual(12);
  for (const part of ["img", "button"]) await expect(page.locator(part)).toBeInViewport({ ratio: 1 });
});
