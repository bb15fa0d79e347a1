// A simulated participant, who clicks through the real pages.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { linsets } from "../../support/cli";
import { test as base, expect } from "../../support/page";
import { readJson } from "./study";

/** The usual checks fail a test whose page reaches beyond loopback. Here such a request does not even leave. */
export const test = base.extend({
  viewport: { width: 1280, height: 720 },
  context: async ({ context }, use) => {
    await context.route(
      (url) => url.protocol.startsWith("http") && url.hostname !== "127.0.0.1",
      (route) => route.abort(),
    );
    await use(context);
  },
});

/** The smallest study that has every stage. */
export const short = { tasks: ["T3"], styles: ["linear", "linked"] };

export function buildSite(folder, name, study, ...flags) {
  const site = join(folder, name);
  writeFileSync(`${site}.json`, JSON.stringify(study));
  const { status, stderr } = linsets(["study", "build", `${site}.json`, "-o", site, ...flags]);
  expect(status, stderr).toBe(0);
  return { site, key: readJson(`${site}.key.json`) };
}

export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

export async function answer(page, options, button = "Submit") {
  for (const option of options) await page.getByLabel(option, { exact: true }).check();
  await press(page, button);
}

async function tickAll(page, heading) {
  await page.getByRole("heading", { name: heading }).waitFor();
  for (const box of await page.getByRole("checkbox").all()) await box.check();
}

export async function passOpening(page, look = async (_name) => {}) {
  await tickAll(page, "Your data and your consent");
  await look("consent");
  await press(page, "Start");
  await tickAll(page, "Check your screen");
  await look("screen");
  await press(page, "Continue");
  for (const value of ["25–34", "Non-binary", "Master", "3"])
    await page.getByLabel(value, { exact: true }).check();
  await look("about");
  await press(page, "Continue");
  await page.getByRole("heading", { name: "How to read" }).waitFor();
  await look("introduction");
  await press(page, "Continue");
}

export async function passTutorial(page, from = 0, look = async (_name) => {}) {
  const lessons = await page.evaluate(() => window.linsetsStudy.tutorial);
  for (const lesson of lessons.slice(from)) {
    await page.locator(`img[src$="/${lesson.id}.svg"]`).waitFor();
    await look(lesson.id);
    await answer(page, lesson.answer, "Check");
  }
  await page.getByRole("heading", { name: "Practice is over" }).waitFor();
  await look("instructions");
  await press(page, "Continue");
}

/** Goes past a break if there is one, and gives the key's entry for the trial that then shows. */
export async function nextTrial(page, key) {
  const ready = page.getByRole("button", { name: "I am ready" });
  const picture = page.locator(".linsets-trial:not([inert]) img");
  await ready.or(picture).waitFor();
  if (await ready.isVisible()) await ready.click();
  await picture.waitFor();
  const source = await picture.getAttribute("src");
  return key.trials.find(({ id }) => source.endsWith(`/${id}.svg`));
}

export async function passQuestionnaire(page, key, comment = "", look = async (_name) => {}) {
  for (const _ of key.styles) {
    await page.getByRole("group", { name: "How confident" }).getByLabel("4").check();
    await page.getByRole("group", { name: "How likely" }).getByLabel("2").check();
    await look("rating");
    await press(page, "Continue");
  }
  await page.getByRole("textbox").fill(comment);
  await look("comment");
  await press(page, "Finish");
}

export async function passAll(page, key) {
  await passOpening(page);
  await passTutorial(page);
  for (const _ of key.trials) await answer(page, (await nextTrial(page, key)).answer);
  await passQuestionnaire(page, key);
}
