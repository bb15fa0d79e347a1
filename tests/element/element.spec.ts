import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "vite";
import { expect, test, triangle } from "../support/page";
import { serve } from "../support/serve";

const page = `<!doctype html><script type="module" src="element.js"></script>
  <div id="box" style="width: 600px"><linsets-diagram id="one" src="triangle.json" figure-style="packed" max-per-row="1"></linsets-diagram></div>
  <linsets-diagram id="two" style="max-height: 40px" figure-title="Pets" set-sizes></linsets-diagram>
  <script>
    two.data = { Furry: ["cat", "dog"], Loud: new Set(["dog", "parrot"]) };
    window.heard = [];
    for (const type of ["linsets-hover", "linsets-select"]) {
      addEventListener(type, ({ target, detail }) => heard.push({ type, id: target.id, detail }));
    }
  </script>`;
let [folder, site] = [];

test.beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), "linsets-element-"));
  const lib = { entry: "web/element/index.ts", formats: ["es"], fileName: () => "element.js" };
  await build({ configFile: false, logLevel: "error", build: { lib, outDir: folder } });
  await writeFile(join(folder, "index.html"), page);
  await writeFile(join(folder, "triangle.json"), triangle);
  site = await serve(folder);
});
test.afterAll(async () => {
  await site.close();
  await rm(folder, { recursive: true });
});
test.beforeEach(({ page }) => page.goto(site.url));

const pictureOf = (page, id) => page.locator(id).evaluate(({ picture }) => picture);

test("two elements draw a URL and a value, each by its own attributes", async ({ page }) => {
  await expect(page.locator("#one [data-set]")).toHaveCount(5);
  await expect(page.locator("#two .heading")).toHaveText("Pets");
  expect((await pictureOf(page, "#one")).layout).toMatchObject({ style: "packed", rowCount: { count: 4 } });
  expect((await page.locator("#two").getByRole("application").boundingBox()).height).toBe(40);
  await page.locator("#one").evaluate((element) => element.setAttribute("hide", '["A", "B"]'));
  await expect(page.locator("#one [data-set]")).toHaveCount(2);
  expect((await pictureOf(page, "#two")).layout.sets).toEqual([
    { name: "Furry", size: 2 },
    { name: "Loud", size: 2 },
  ]);
});

test("it follows its container without solving again, also after a move", async ({ page }) => {
  await expect(page.locator("#one [data-set]")).toHaveCount(5);
  const { layout } = await pictureOf(page, "#one");
  await page.evaluate(() => {
    box.append(one);
    box.style.width = "900px";
  });
  await expect.poll(async () => (await pictureOf(page, "#one")).scene.width).toBeGreaterThan(880);
  const { scene, layout: after } = await pictureOf(page, "#one");
  expect(after).toEqual(layout);
  expect((await page.locator("#one").boundingBox()).height).toBeCloseTo(scene.height, 0);
});

test("it emits hover and selection events, and marks the selection", async ({ page }) => {
  await page.locator('#one [data-set="D"]').click({ position: { x: 3, y: 2 } });
  const detail = { set: "D", column: { sets: ["D"], size: 1, names: ["d1"] }, elements: ["d1"] };
  expect(await page.evaluate(() => heard)).toMatchObject([
    { type: "linsets-hover", id: "one", detail: { set: "D" } },
    { type: "linsets-select", id: "one", detail },
  ]);
  await expect(page.locator("#one .selection .outline")).toHaveAttribute("d", /^M/);
  await expect(page.locator("#two .selection .outline")).toHaveAttribute("d", "");
});

test("a wrong attribute or URL is explained over the last picture, until it is mended", async ({ page }) => {
  const one = page.locator("#one");
  const set = (name, value) => one.evaluate((element, pair) => element.setAttribute(...pair), [name, value]);
  await expect(one.locator("[data-set]")).toHaveCount(5);
  for (const [name, wrong, message, right] of [
    ["max-per-row", "none", "whole number", "2"],
    ["src", "missing.gmt", "404", "triangle.json"],
    ["keep-together", '["A", "B", "C"]', /block|together/, "A"],
  ]) {
    await set(name, wrong);
    await expect(one.getByRole("alert")).toContainText(message);
    await expect(one.locator("[data-set]")).toHaveCount(5);
    await set(name, right);
    await expect(one.getByRole("alert")).toBeHidden();
  }
});
