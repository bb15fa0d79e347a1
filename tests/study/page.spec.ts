import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "@playwright/test";
import axe from "axe-core";
import { unzipSync } from "fflate";
import { linsets } from "../support/cli";
import { answer, nextTrial, passOpening, passTutorial, press, test } from "./support/participant";
import { readPicture, solve } from "./support/picture";
import { consent, readJson, scratch } from "./support/study";

const folder = scratch(test.afterAll);
const sets = { A: [..."abcd"], B: [..."cdef"], C: [..."fgh"], D: [..."hi"] };
const upload = (name, value) => ({
  name,
  mimeType: "application/json",
  buffer: Buffer.from(JSON.stringify(value)),
});

async function saved(page, button) {
  const download = page.waitForEvent("download");
  await press(page, button);
  return readFileSync(await (await download).path());
}

async function expectAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => axe.run({ runOnly: ["wcag2a", "wcag2aa"] }));
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

test("stimulus mode previews the user's data, saves it, and links to that one stimulus", async ({
  page,
  site,
}) => {
  await page.goto(`${site}study/`);
  const panel = page.locator("stimuli-panel");
  await expect(panel.getByRole("heading", { name: "have in common" })).toBeVisible();
  await panel.getByLabel("Open a file").setInputFiles(upload("apart.json", { A: ["a"], B: ["b"], C: ["c"] }));
  await expect(panel.getByRole("alert")).toContainText("cannot carry T1, which needs two elements");
  await panel.getByLabel("Open a file").setInputFiles(upload("mine.json", sets));
  await panel.getByLabel("interleaved").check();
  await panel.getByLabel("T5").check();
  const heading = panel.getByRole("heading", { name: "share the most" });
  const question = await heading.textContent();
  await expectAccessible(page);

  const picture = readPicture(String(await saved(page, "Save SVG")));
  expect(picture.people).toHaveLength(9);
  const solution = solve(picture, { task: "T5", question, options: [] }).answer;
  await expect(panel.locator(".right")).toContainText(solution);
  expect((await saved(page, "Save PNG")).subarray(1, 4).toString()).toBe("PNG");
  expect(Object.keys(unzipSync(await saved(page, "Save all styles, with answers")))).toHaveLength(5);

  await page.goto(await panel.getByRole("link", { name: "Open it alone" }).evaluate((link) => link.href));
  await expect(page.locator("legend")).toHaveText(question);
  await answer(page, solution);
  await expect(page.getByText(/^Right in/)).toBeVisible();

  const [, example] = readFileSync("docs/studies.md", "utf8").match(/`(study\/stimulus\.html#.*?)`/);
  await page.goto(site + example);
  await expect(page.locator("legend")).toContainText("at least one person");
});

test("the form builds, from the app's data, the very site that the command line builds", async ({
  page,
  site,
}) => {
  const columns = [[0], [0, 1], [1], [1, 2], [2]].map((members, at) => ({ sets: members, size: at + 1 }));
  const handed = {
    version: 1,
    name: "shown.gmt",
    incidence: { sets: [..."ABC"].map((name) => ({ name })), columns },
  };
  await page.addInitScript(
    (text) => sessionStorage.setItem("linsets-study-handover", text),
    JSON.stringify(handed),
  );
  await page.goto(`${site}study/#build`);
  const panel = page.locator("build-panel");
  for (const name of ["T1", "T4", "packed"]) await panel.getByRole("checkbox", { name }).uncheck();
  await panel.getByLabel("JATOS").check();
  await press(page, "Build and download the study");
  await expect(panel.getByRole("alert")).toContainText("consent text must be filled in");
  for (const [name, text] of Object.entries(consent))
    await panel.locator(`[name="consent.${name}"]`).fill(text);
  const archive = unzipSync(await saved(page, "Build and download the study"));
  await expect(panel.getByRole("status")).toContainText("with 9 trials");
  await expectAccessible(page);

  expect(Object.keys(archive)).toEqual(
    expect.arrayContaining(["site.jzip", "data/shown.json", "site/index.html"]),
  );
  for (const path of ["study.json", "data/shown.json"]) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), archive[path]);
  }
  expect(linsets(["study", "build", "study.json", "-o", "site"], { cwd: folder }).status).toBe(0);
  for (const path of Object.keys(archive).filter((name) => /^site[./]/.test(name) && name !== "site.jzip")) {
    expect(Buffer.from(archive[path]).toString(), path).toBe(readFileSync(join(folder, path), "utf8"));
  }
  expect(Object.keys(unzipSync(await saved(page, "Save the trials for reVISit")))).toContain(
    "linsets/config.json",
  );
  expect(Object.keys(unzipSync(await saved(page, "Save the trials for jsPsych")))).toContain("trials.js");
});

test("the drop zone asks for the key, then reports, and shows simulated results as such", async ({
  page,
  site,
}) => {
  await page.goto(`${site}study/#analyze`);
  const panel = page.locator("analyze-panel");
  await press(page, "See a report on simulated results");
  await expect(panel.getByText("No person gave these answers")).toBeVisible();
  await expectAccessible(page);

  const drop = async (name) => {
    const text = readFileSync(join("tests/fixtures/formats", name), "utf8");
    const dataTransfer = await page.evaluateHandle(
      (file) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([file.text], file.name));
        return transfer;
      },
      { name, text },
    );
    await panel.locator(".drop").dispatchEvent("drop", { dataTransfer });
  };
  await drop("study-result-simulated-v1.json");
  await expect(panel.getByRole("alert")).toContainText("without the answer key");
  await drop("study-key-v1.json");
  await expect(panel.getByText("1 run: 1 complete").first()).toBeVisible();
  expect(
    String(await saved(page, "Save trials.csv"))
      .trim()
      .split("\n"),
  ).toHaveLength(1 + readJson("tests/fixtures/formats/study-key-v1.json").trials.length);
});

test("the demo runs, and its result is scored without a key", async ({ page, site }) => {
  await page.goto(`${site}study/`);
  await page.getByRole("link", { name: "Take the demo study" }).click();
  await passOpening(page, () => expectAccessible(page));
  await passTutorial(page);
  const trial = await nextTrial(page, await page.evaluate(() => window.linsetsStudy));
  await expectAccessible(page);
  const picture = readPicture(readFileSync(`dist/site/study/demo/pictures/${trial.id}.svg`, "utf8"));
  await answer(page, solve(picture, trial).answer);
  await page.getByText("Question 2 of 20").waitFor();
  const { result } = await page.evaluate(() => JSON.parse(Object.values(localStorage)[0]));

  await page.goto(`${site}study/#analyze`);
  await page.getByLabel("Choose files").setInputFiles(upload("result.json", result));
  await expect(page.getByText("19 trials missing")).toBeVisible();
  expect(String(await saved(page, "Save trials.csv"))).toContain(`,${trial.task},${trial.style},1,`);
});
