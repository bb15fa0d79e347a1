import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { linsets } from "../support/cli";
import { startCollector } from "./support/collector";
import {
  answer,
  buildSite,
  nextTrial,
  passAll,
  passOpening,
  passQuestionnaire,
  passTutorial,
  press,
  short,
  test,
} from "./support/participant";
import { consent, readJson, scratch } from "./support/study";

const folder = scratch(test.afterAll);
const collectors = [];
test.afterEach(() => Promise.all(collectors.splice(0).map((collector) => collector.kill())));

async function collect(...settings) {
  collectors.push(await startCollector(...settings));
  return collectors.at(-1);
}

const stored = (page) => page.evaluate(() => Object.values(localStorage).map((text) => JSON.parse(text)));

test("a whole run survives a reload and a killed collector, and the report is right", async ({ page }) => {
  const { site, key } = buildSite(folder, "paper", { consent, results: { to: "collector" } });
  const results = join(folder, "results");
  const collector = await collect(site, results);
  await page.goto(`${collector.url}?PROLIFIC_PID=simulated-1&STUDY_ID=s&SESSION_ID=t`);
  await passOpening(page);

  const [lesson] = await page.evaluate(() => window.linsetsStudy.tutorial);
  const wrongOption = lesson.options.find((option) => !lesson.answer.includes(option));
  await answer(page, [wrongOption, ...lesson.answer], "Check");
  await expect(page.getByRole("status")).toContainText("not right yet");
  await page.getByLabel(wrongOption, { exact: true }).uncheck();
  await press(page, "Check");
  await passTutorial(page, 1);

  const given = [];
  for (let place = 0; place < 20; place += 1) {
    const trial = await nextTrial(page, key);
    await expect(page.locator("legend")).toHaveText(trial.question);
    if (place === 2) await page.setViewportSize({ width: 1200, height: 720 });
    if (place === 3) {
      await page.evaluate(() => dispatchEvent(new Event("blur")));
      await page.waitForTimeout(200);
      await page.evaluate(() => dispatchEvent(new Event("focus")));
    }
    if (place === 5) await collector.kill();
    if (place === 9) await collect(site, results, "--port", collector.port);
    if (place === 10) {
      await page.reload();
      expect(await nextTrial(page, key)).toBe(trial);
    }
    const correct = place % 3 !== 0;
    const response = correct
      ? trial.answer
      : [trial.options.find((option) => !trial.answer.includes(option))];
    await answer(page, response);
    given.push({ task: trial.task, style: trial.style, correct, response, interrupted: place === 10 });
  }
  await passQuestionnaire(page, key, "=1+1 <b>bold</b>");
  await expect(page.getByText("Your answers are saved")).toBeVisible();

  const report = join(folder, "report");
  const analysis = JSON.parse(linsets(["study", "analyze", results, "--json", "-o", report]).stdout);
  expect(analysis.runs).toMatchObject([
    {
      participant: "P001",
      status: "complete",
      simulated: true,
      number: 1,
      order: { method: "latin", row: 0, trials: given.map(({ task, style }) => `${task}-${style}-1`) },
      screen: { windowWidth: 1280 },
      demographics: { age: "25–34", gender: "Non-binary", education: "Master", knowledge: "3" },
      trials: given,
    },
  ]);
  const { trials } = analysis.runs[0];
  expect(trials.map(({ pictureWidth }) => pictureWidth).slice(1, 3)).toEqual([0.7 * 1280, 0.7 * 1200]);
  expect(trials[2].resizes).toBe(1);
  expect(trials[3].awayMs).toBeGreaterThanOrEqual(199);
  expect(trials[3].ms).toBeGreaterThan(trials[3].awayMs);
  for (const { task, style, correct } of given) {
    const { accuracy, time } = analysis.tasks[task];
    expect(accuracy.styles.find((entry) => entry.style === style).spread.mean).toBe(Number(correct));
    expect(time.n).toBe(task === given[10].task ? 0 : 1);
  }
  expect(analysis.ratings.confidence.styles.map(({ counts }) => counts)).toEqual(
    Array(4).fill([0, 0, 0, 1, 0]),
  );
  const [{ result }] = await stored(page);
  expect(result.tutorial.map(({ attempts }) => attempts)).toEqual([2, 1, 1, 1, 1]);
  expect(result.events.map(({ type }) => type)).toEqual(expect.arrayContaining(["resize", "away", "reload"]));

  expect(readFileSync(join(report, "participants.csv"), "utf8")).toContain("'=1+1");
  await page.goto(pathToFileURL(join(report, "report.html")).href);
  await expect(page.getByText("Simulated results")).toBeVisible();
  await expect(page.getByText("=1+1 <b>bold</b>")).toBeVisible();
  await expect(page.getByRole("img")).toHaveCount(4);
});

test("when the collector stays down the participant gets a file, and a later send is not counted twice", async ({
  page,
}) => {
  const { site, key } = buildSite(folder, "down", short);
  const results = join(folder, "down-results");
  const collector = await collect(site, results);
  await page.goto(collector.url);
  await page.getByText("Your data and your consent").waitFor();
  await collector.kill();
  const download = page.waitForEvent("download");
  await passAll(page, key);
  await expect(page.getByRole("heading", { name: "could not be sent" })).toBeVisible();
  const file = await (await download).path();
  expect(readJson(file).order.method).toBe("shuffle");

  await collect(site, results, "--port", collector.port);
  await expect(page.getByText("Your answers are saved")).toBeVisible({ timeout: 90_000 });
  const { runs } = JSON.parse(linsets(["study", "analyze", results, file, "--json"]).stdout);
  expect(runs).toMatchObject([{ status: "complete", copies: 2 }]);
});

test("from a folder on disk and without storage, the run ends in a download", async ({ page }) => {
  const { site, key } = buildSite(folder, "disk", short);
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new Error("The storage is full.");
    };
  });
  await page.goto(`${pathToFileURL(join(site, "index.html"))}?participant=2`);
  await expect(page.getByText("Draft: the consent text is not filled in")).toBeVisible();
  await expect(page.getByText("Synthetic data")).toBeVisible();
  const download = page.waitForEvent("download");
  await passAll(page, key);
  expect(readJson(await (await download).path())).toMatchObject({
    participant: "2",
    order: { method: "latin", row: 1, trials: ["T3-linked-1", "T3-linear-1"] },
  });
});

test("nothing is stored without consent, a narrow window is held back, and a second tab takes over", async ({
  page,
  context,
}) => {
  const { site } = buildSite(folder, "guards", short);
  const { url } = await collect(site, join(folder, "guards-results"));
  await page.goto(url);
  await press(page, "Start");
  await press(page, "I will not take part");
  await expect(page.getByText("Nothing was recorded")).toBeVisible();
  expect(await stored(page)).toEqual([]);

  await page.setViewportSize({ width: 767, height: 700 });
  await page.reload();
  for (const words of ["18 or older", "colour-vision", "agree to take part"])
    await page.getByLabel(words).check();
  await press(page, "Start");
  await expect(page.getByRole("heading", { name: "too narrow" })).toBeVisible();
  await page.setViewportSize({ width: 768, height: 700 });
  await expect(page.getByRole("heading", { name: "Check your screen" })).toBeVisible();

  const second = await context.newPage();
  await second.goto(url);
  await expect(second.getByRole("heading", { name: "Check your screen" })).toBeVisible();
  await expect(page.getByRole("heading", { name: "open in another tab" })).toBeVisible();
});
