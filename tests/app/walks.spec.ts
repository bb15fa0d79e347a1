// Three questions, each answered from an empty page in at most five actions after opening the data.
// Each walk leaves a screenshot of its end in build/playwright.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expectNoFinding } from "../support/axe";
import { expect, real, setsOfGmt, test } from "../support/page";

const screens = {
  laptop: { viewport: { width: 1366, height: 768 } },
  phone: { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true },
};

async function walk(app, actions) {
  expect(actions.length).toBeLessThanOrEqual(5);
  for (const action of actions) {
    await action();
    await app.settled();
  }
}

async function finish(page, info) {
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(page.viewportSize().width);
  await page.screenshot({ path: info.outputPath("end.png") });
  await expectNoFinding(page);
}

for (const [screen, settings] of Object.entries(screens)) {
  test.describe(`on a ${screen}`, () => {
    test.use({ ...settings, permissions: ["clipboard-read", "clipboard-write"] });

    test("which genes are in two lists only, and is their overlap more than chance", async ({
      app,
      page,
    }, info) => {
      const folder = real("files/intervene/lists");
      const genesOf = (file) => readFileSync(join(folder, file), "utf8").trim().split(/\s+/);
      const asked = ["Macrophage.txt", "Th-cell.txt"];
      const elsewhere = new Set(
        readdirSync(folder).flatMap((file) => (asked.includes(file) ? [] : genesOf(file))),
      );
      const [first, second] = asked.map((file) => new Set(genesOf(file)));
      const only = [...first].filter((gene) => second.has(gene) && !elsewhere.has(gene));
      await app.open(readdirSync(folder).map((file) => join(folder, file)));
      await page.screenshot({ path: info.outputPath("start.png") });
      await walk(app, [
        () => app.diagram.getByText(String(only.length), { exact: true }).click(),
        () => app.button("Copy names").click(),
        async () => {
          await expect(app.selection).toContainText("That background is too small");
          await app.fill("Background", "20000");
        },
      ]);
      const copied = await page.evaluate(() => navigator.clipboard.readText());
      expect(copied.split("\n").sort()).toEqual(only.sort());
      await expect(app.selection).toContainText(/More than chance: p = 5\.3e-31.*against 20,000 elements/s);
      await finish(page, info);
    });

    test("do comedy-romances rate higher than other comedies", async ({ app, page }, info) => {
      const path = real("files/upsetr/movies.csv");
      const [header, ...films] = readFileSync(path, "utf8")
        .trim()
        .split(/\r?\n|\r/)
        .map((line) => line.split(";"));
      const of = (film, name) => Number(film.at(header.indexOf(name) - header.length));
      const means = [1, 0].map((romance) => {
        const group = films.filter((film) => of(film, "Comedy") && of(film, "Romance") === romance);
        return Number(
          (group.reduce((sum, film) => sum + of(film, "AvgRating"), 0) / group.length).toFixed(2),
        );
      });
      await app.open(path);
      await page.screenshot({ path: info.outputPath("start.png") });
      await walk(app, [
        () => app.find("Comedy"),
        () => app.selection.getByRole("button", { name: /^Romance \d+$/ }).click(),
        () => app.choose("Differences"),
        () => page.getByLabel("Compared with").selectOption("Other Comedy"),
      ]);
      const row = app.selection.getByRole("row", { name: /^AvgRating/ });
      await expect(row).toContainText(new RegExp(`higher.*mean ${means[0]}.*mean ${means[1]}`, "s"));
      await row.scrollIntoViewIfNeeded();
      await finish(page, info);
    });

    test("which two Hallmark sets share most", async ({ app, page }, info) => {
      const path = real("files/gmt/h.all.v7.0.symbols.gmt");
      const sets = [...(await setsOfGmt(path))];
      const pairs = sets.flatMap(([a, genes], at) =>
        sets
          .slice(at + 1)
          .map(([b, others]) => ({ a, b, shared: [...genes].filter((gene) => others.has(gene)).length })),
      );
      const { a, b, shared } = pairs.reduce((most, pair) => (pair.shared > most.shared ? pair : most));
      await app.open(path);
      await page.screenshot({ path: info.outputPath("start.png") });
      await walk(app, [
        () => app.choose("Overlaps"),
        () => app.button("Shared").click(),
        () =>
          page.getByRole("table", { name: "Overlaps" }).getByRole("row").nth(1).getByRole("button").click(),
      ]);
      await expect(app.button(`${shared} in ${a} and ${b}`.replaceAll("HALLMARK_", ""))).toBeVisible();
      await finish(page, info);
    });
  });
}
