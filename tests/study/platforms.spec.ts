import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import { parse } from "valibot";
import { linsets } from "../support/cli";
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
import { sequenceOf, studyConfig } from "./support/revisit-schema";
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

function scored(name, data) {
  const path = join(folder, `${name}-data.json`);
  writeFileSync(path, JSON.stringify(data));
  return JSON.parse(linsets(["study", "analyze", path, join(folder, `${name}.key.json`), "--json"]).stdout)
    .runs;
}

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
  const { pipe, prolific, key } = await onDataPipe(page, "pipe", ["UPLOAD_ERROR", "lost reply"]);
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
  expect(JSON.parse(data)[0]).toMatchObject({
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
  expect([...pipe.files.values()].map((data) => JSON.parse(data))).toEqual([[file]]);
});

test("the .jzip has JATOS's layout and fresh ids, and its run gets a number and is stored once before it ends", async ({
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
  expect(JSON.parse(jatos.run.data)).toMatchObject({
    prolific: recorded,
    number: 3,
    order: { method: "latin" },
    trials: [{}, {}],
  });
});

test("someone from Prolific who declines is asked to return the study, and nothing is sent", async ({
  page,
}) => {
  const pipe = await started(standIn.dataPipe());
  const prolific = await started(standIn.prolific(() => pipe.files.size));
  const { site } = buildSite(folder, "declined", {
    ...short,
    consent,
    results: { to: "datapipe", experimentId: "known", url: pipe.url },
    prolific: { completionCode: "C0DE", noConsentCode: "N0", url: prolific.completion },
  });
  await page.goto(
    `${(await started(standIn.host(filesIn(site)))).url}/index.html?${new URLSearchParams(ids)}`,
  );
  await press(page, "I will not take part");
  await expect(page.getByText("return your submission on Prolific")).toBeVisible();
  await page.getByRole("link", { name: "Return to Prolific" }).click();
  await expect(page.getByText("Submission received")).toBeVisible();
  expect([prolific.visits, pipe.uploads]).toEqual([[{ url: "/submissions/complete?cc=N0", saved: 0 }], []]);
});

test("the reVISit folder fits its schema, has every stage, fits a low frame, and its data is scored", async ({
  page,
}) => {
  const study = { version: 2, tasks: ["T3", "T4"], styles: short.styles, attentionChecks: 1, consent };
  const { key } = buildSite(folder, "for-revisit", study, "--revisit", join(folder, "mine"));
  const files = filesIn(join(folder, "mine"), "mine/");
  const config = parse(studyConfig, JSON.parse(files["mine/config.json"]));
  const sequence = sequenceOf(config.sequence, 1);
  expect(sequence.join(" ")).toMatch(
    /^consent before introduction tutorial-1 tutorial-2 instructions part-1-T4 (T4\S+ ){2}check-1\S+ part-2-T3 (T3\S+ ){2}(rate-\w+ ){2}after$/,
  );
  expect(String(files["mine/assets/consent.md"])).toContain("IP address");
  const { url } = await started(standIn.host(files));

  const answers = {};
  for (const [place, name] of sequence.entries()) {
    const component = config.components[name];
    expect(files[component.path], name).toBeDefined();
    let given = Object.fromEntries(
      component.response.filter(({ type }) => type === "likert").map(({ id }) => [id, "4"]),
    );
    if (component.type === "website") {
      const asked = [...key.trials, ...key.checks].find(
        ({ id }) => name === id || name.startsWith(`${id}-after`),
      );
      expect(component.parameters.answer === undefined).toBe(asked !== undefined);
      files[`${name}.html`] = standIn.revisitPage(component);
      await page.goto(`${url}/${name}.html`);
      const frame = page.frameLocator("iframe");
      await expect(frame.getByRole("button")).toBeInViewport({ ratio: 1 });
      const { y } = await frame.getByRole("button").boundingBox();
      for (const label of await frame.locator("label").all()) {
        const box = await label.boundingBox();
        expect(box.y + box.height).toBeLessThanOrEqual(y);
      }
      await answer(frame, (asked ?? component.parameters).answer, asked ? "Submit" : "Check");
      given = await (await page.waitForFunction(() => window.answers)).jsonValue();
      expect(Object.keys(given)).toEqual(component.response.map(({ id }) => id));
      expect(given.ms).toBeGreaterThan(0);
    }
    answers[`${name}_${place}`] = { answer: given, parameters: component.parameters ?? {}, endTime: place };
  }
  expect(scored("for-revisit", [{ participantId: "simulated", answers, rejected: false }])).toMatchObject([
    {
      status: "complete",
      simulated: true,
      failedChecks: 0,
      trials: Array(4).fill({ correct: true, confidence: 4 }),
    },
  ]);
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
  expect(scored("for-plugin", data)).toMatchObject([
    { status: "complete", simulated: true, trials: [{ correct: true }, { correct: true }] },
  ]);
});
