import { writeFile } from "node:fs/promises";
import puppeteer from "puppeteer-core";
import { which } from "../../toolchain/shell.mjs";
import { corpus, inCorpus } from "../support/corpus";
import { expect, test, triangle } from "../support/page";
import { serve } from "../support/serve";

// Playwright drives only its own build of Firefox, so Debian's is driven over WebDriver BiDi.
test("the main walk works in Firefox", async () => {
  const file = corpus
    ? inCorpus("coauthors/samples/gd-2001-2003.gmt")
    : test.info().outputPath("triangle.json");
  if (!corpus) await writeFile(file, triangle);
  const site = await serve("dist/site", "/fox/");
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: which("firefox"),
    defaultViewport: { width: 1400, height: 900 },
    timeout: 120_000,
  });
  try {
    const page = await browser.newPage();
    const shown = () =>
      page.evaluate(() => {
        const diagram = document.querySelector("#diagram");
        const { style, blocks, sets } = diagram?.picture?.layout ?? {};
        const drawn = diagram?.shadowRoot.querySelectorAll("[data-set]").length;
        return { style, sets: sets?.length, proved: blocks?.optimal && blocks.count === drawn };
      });
    await page.goto(site.url);
    await expect.poll(shown).toMatchObject({ style: "linked", proved: true });
    await (await page.$("input[type=file]")).uploadFile(file);
    const sets = corpus ? 85 : 4;
    for (const style of ["linear", "packed", "linked", "interleaved"]) {
      await page.click(`input[value=${style}]`);
      await expect.poll(shown).toEqual({ style, sets, proved: true });
    }
    await page.click("#diagram >>> [data-set]");
    await page.waitForSelector("finding-panel td");
    await page.reload();
    await expect.poll(shown).toEqual({ style: "interleaved", sets, proved: true });
  } finally {
    await browser.close();
    await site.close();
  }
});
