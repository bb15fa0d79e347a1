import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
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
import * as standIn from "./support/stand-ins";
import { consent, readJson, scratch } from "./support/study";

const folder = scratch(test.afterAll);
const servers = [];
test.afterEach(() => {
  for (const server of servers.splice(0)) server.close();
});

async function started(starting) {
  servers.push(await starting);
  return servers.at(-1);
}

function filesIn(path, prefix = "") {
  const names = readdirSync(path, { recursive: true }).filter((name) => name.includes("."));
  return Object.fromEntries(names.map((name) => [prefix + name, readFileSync(join(path, name))]));
}

const ids = { PROLIFIC_PID: "simulated", STUDY_ID: "s", SESSION_ID: "t" };
const recorded = { participant: "simulated", study: "s", session: "t" };

async function onDataPipe(page, name, faults) {
  const pipe = await started(standIn.dataPipe(faults, 1));
  const prolific = await started(standIn.prolific(() => pipe.files.size));
  const { site, key } = buildSite(folder, name, {
    ...short,
    consent,
    results: { to: "datapipe", experimentId: "known", url: pipe.url },
    prolific: { completionCode: "C0DE", url: prolific.completion },
  });
  await page.goto(
    `${(await started(standIn.host(filesIn(site)))).url}/index.html?${new URLSearchParams(ids)}`,
  );
  return { pipe, prolific, key };
}

test("DataPipe gets one file despite errors and a reload, and only then is Prolific visited", async ({
  page,
}) => {
  const { pipe, prolific, key } = await onDataPipe(page, "pipe", ["OSF_UPLOAD_ERROR", "lost reply"]);
  await passOpening(page);
  await passTutorial(page);
  await answer(page, (await nextTrial(page, key)).answer);
  await page.reload();
  await answer(page, (await nextTrial(page, key)).answer);
  await passQuestionnaire(page, key);
  await expect(page.getByText("Submission received")).toBeVisible();
  expect(prolific.visits).toEqual([{ url: "/submissions/complete?cc=C0DE", saved: 1 }]);
  const [[name, data]] = pipe.files;
  expect(name).toMatch(/^simulated-result-/);
  expect(JSON.parse(data)).toMatchObject({
    prolific: recorded,
    number: 2,
    order: { method: "latin" },
    trials: [{}, {}],
  });
});

test("when DataPipe refuses, the participant gets a file and is not sent on until a retry works", async ({
  page,
}) => {
  const { pipe, prolific, key } = await onDataPipe(page, "closed", ["DATA_COLLECTION_NOT_ACTIVE"]);
  const download = page.waitForEvent("download");
  await passAll(page, key);
  await expect(page.getByText("DATA_COLLECTION_NOT_ACTIVE")).toBeVisible();
  const file = readJson(await (await download).path());
  expect(prolific.visits).toEqual([]);
  await press(page, "Try sending again");
  await expect(page.getByText("Submission received")).toBeVisible();
  expect([...pipe.files.values()].map((data) => JSON.parse(data))).toEqual([file]);
});

test("the .jzip has JATOS's layout and fresh ids, and its run is stored once before it ends", async ({
  page,
}) => {
  let jatos = null;
  const prolific = await started(standIn.prolific(() => jatos.run.data.includes("finishedAt")));
  const study = {
    ...short,
    consent,
    results: { to: "jatos" },
    prolific: { completionCode: "C0DE", url: prolific.completion },
  };
  const [first, second] = [1, 2].map(() => {
    const { site, key } = buildSite(folder, "jatos", study);
    const entries = unzipSync(readFileSync(`${site}.jzip`));
    const roots = [...new Set(Object.keys(entries).map((path) => path.split("/")[0]))];
    return {
      key,
      entries,
      roots,
      jas: JSON.parse(strFromU8(entries[roots.find((name) => name.endsWith(".jas"))])),
    };
  });
  const uuid = expect.stringMatching(/^[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$/);
  const title = expect.any(String);
  expect(first.jas).toMatchObject({
    version: "3",
    data: {
      uuid,
      title,
      dirName: expect.stringMatching(/^[a-z0-9]+$/),
      componentList: [{ uuid, title, htmlFilePath: "index.html", reloadable: true }],
      batchList: [{ uuid, title, allowedWorkerTypes: expect.arrayContaining(["GeneralSingle"]) }],
    },
  });
  const { dirName } = first.jas.data;
  expect(first.roots).toEqual([`${dirName}.jas`, dirName]);
  expect(second.jas.data.uuid).not.toBe(first.jas.data.uuid);

  const assets = Object.entries(first.entries).map(([path, bytes]) => [
    path.slice(dirName.length + 1),
    bytes,
  ]);
  jatos = await started(standIn.jatos(Object.fromEntries(assets), ids));
  await page.goto(`${jatos.url}/index.html`);
  await passAll(page, first.key);
  await expect(page.getByText("Submission received")).toBeVisible();
  expect(prolific.visits).toEqual([{ url: "/submissions/complete?cc=C0DE", saved: true }]);
  expect(jatos.run).toMatchObject({ ended: 1, failed: 2 });
  expect(JSON.parse(jatos.run.data)).toMatchObject({ prolific: recorded, trials: [{}, {}] });
});

test("the reVISit folder answers its reactive responses with the time that it measured", async ({ page }) => {
  const { key } = buildSite(folder, "for-revisit", short, "--revisit", join(folder, "mine"));
  const files = filesIn(join(folder, "mine"), "mine/");
  expect(String(files["mine/config.json"])).not.toContain('"answer"');
  const [trial] = key.trials;
  const component = JSON.parse(files["mine/config.json"]).components[trial.id];
  await page.goto(
    (await started(standIn.host({ ...files, "host.html": standIn.revisitPage(component) }))).url +
      "/host.html",
  );
  await answer(page.frameLocator("iframe"), trial.answer);
  const answers = await (await page.waitForFunction(() => window.answers)).jsonValue();
  expect(Object.keys(answers)).toEqual(component.response.map(({ id }) => id));
  expect(answers.response).toEqual(trial.answer);
  expect(answers.ms).toBeGreaterThan(0);
});

test("the manual's page runs the plugin in plain jsPsych, and the clock leaves out a slow picture", async ({
  page,
}) => {
  const { key } = buildSite(folder, "for-plugin", short, "--jspsych", join(folder, "plugin"));
  const { url } = await started(
    standIn.host({
      ...filesIn(join(folder, "plugin")),
      "jspsych.js": readFileSync("node_modules/jspsych/dist/index.browser.js"),
      "index.html": readFileSync("docs/studies.md", "utf8").match(/```html[^\n]*\n(.*?)```/s)[1],
    }),
  );
  let servedAt = Number.NaN;
  await page.route(`**/${key.trials[0].id}.svg`, async (route) => {
    await page.waitForTimeout(1000);
    servedAt = performance.now();
    await route.continue();
  });
  await page.goto(`${url}/index.html`);
  await answer(page, (await nextTrial(page, key)).answer);
  const sinceServed = performance.now() - servedAt;
  await answer(page, (await nextTrial(page, key)).answer);
  const data = JSON.parse(await page.locator("#jspsych-data-display").textContent());
  expect(data).toMatchObject(
    key.trials.map(({ id, answer }) => ({ trial: id, response: answer, trial_type: "linsets-trial" })),
  );
  expect(data[0].ms).toBeGreaterThan(0);
  expect(data[0].ms).toBeLessThan(sinceServed);
});
