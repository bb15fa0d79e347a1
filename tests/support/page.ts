import { readFile } from "node:fs/promises";
import { test as base, expect } from "@playwright/test";
import { corpus, inCorpus } from "./corpus";
import { serve } from "./serve";

export { triangle } from "./triangle";
export { expect };

/** Drives the app as a user would. */
export function driver(page) {
  const diagram = page.locator("#diagram");
  const app = {
    diagram,
    result: page.getByRole("status", { name: "Result" }),
    alert: page.locator("notice-bar [role=alert]"),
    selection: page.getByRole("region", { name: "Selection" }),
    button: (name) => page.getByRole("button", { name, exact: true }),
    blocks: (set) => diagram.locator(set ? `[data-set=${JSON.stringify(set)}]` : "[data-set]"),
    layout: () => diagram.evaluate((element) => element.picture.layout),
    /** Waits until the page shows the result of all that it was asked. */
    async settled() {
      const isSettled = async () => {
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
        const diagrams = [...document.querySelectorAll("linsets-diagram")];
        const busy = "[aria-busy=true], .spinner, canvas:not([hidden])";
        const roots = [document, ...diagrams.map(({ shadowRoot }) => shadowRoot)];
        return (
          diagrams.length > 0 &&
          diagrams.every(({ picture }) => picture) &&
          !roots.some((root) => root.querySelector(busy))
        );
      };
      await expect.poll(() => page.evaluate(isSettled), { intervals: [20], timeout: 90_000 }).toBe(true);
    },
    /** Waits until the browser has stored the work. Its transactions take turns, and a save needs up to four. */
    stored: () =>
      page.evaluate(async () => {
        const request = indexedDB.open("linsets");
        await new Promise((done) => request.addEventListener("success", done));
        for (let turn = 0; turn < 5; turn++) {
          const transaction = request.result.transaction("work", "readwrite");
          transaction.objectStore("work").count();
          await new Promise((done) => transaction.addEventListener("complete", done));
        }
        request.result.close();
      }),
    async choose(name) {
      await page.getByRole("radio", { name, exact: true }).check();
      await app.settled();
    },
    async fill(label, text) {
      await page.getByLabel(label, { exact: true }).fill(text);
      await page.keyboard.press("Enter");
      await app.settled();
    },
    async open(files) {
      await page.locator("input[type=file]").setInputFiles(files);
      await app.settled();
    },
    openText: (name, text) => app.open({ name, mimeType: "text/plain", buffer: Buffer.from(text) }),
    async find(text) {
      await page.getByRole("combobox", { name: "Find a set" }).fill(text);
      await page.keyboard.press("Enter");
      await expect(app.selection).toBeVisible();
    },
    async downloaded(start) {
      const [download] = await Promise.all([page.waitForEvent("download"), start()]);
      return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
    },
    async exported(label) {
      await app.button("Export").click();
      return app.downloaded(() => page.locator("#exports").getByRole("button", { name: label }).click());
    },
    async link() {
      await app.button("Share").click();
      const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
      await page.keyboard.press("Escape");
      return link;
    },
  };
  return app;
}

/**
 * `site` is the built site under a URL prefix, and `app` has it open. Every test fails on an uncaught error,
 * on anything that the Content-Security-Policy blocks, and on a request to another host.
 */
export const test = base.extend({
  viewport: { width: 1400, height: 900 },
  serviceWorkers: "block",
  contextOptions: { reducedMotion: "reduce" },
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await serve("dist/site", "/some/prefix/");
      await use(site.url);
      await site.close();
    },
    { scope: "worker" },
  ],
  context: async ({ context }, use) => {
    const faults = [];
    context.on("weberror", (error) => faults.push(error.error().stack));
    context.on(
      "console",
      (message) => /Content.Security.Policy/i.test(message.text()) && faults.push(message.text()),
    );
    context.on("request", (request) => {
      if (!/^(blob:|data:|file:|http:\/\/127\.0\.0\.1:)/.test(request.url())) faults.push(request.url());
    });
    await use(context);
    expect(faults).toEqual([]);
  },
  app: async ({ page, site }, use) => {
    const app = driver(page);
    await page.goto(site);
    await app.settled();
    await use(app);
  },
});

/** The path of a file of real data. Without the corpus, the test is skipped. */
export function real(path) {
  test.skip(!corpus, "LINSETS_CORPUS is not set");
  return inCorpus(path);
}

/** A GMT file's sets, read without the product. */
export async function setsOfGmt(path) {
  const lines = (await readFile(path, "utf8")).trim().split("\n");
  return new Map(
    lines.map((line) => line.split("\t")).map(([name, , ...elements]) => [name, new Set(elements)]),
  );
}
