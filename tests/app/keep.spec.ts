import { randomUUID } from "node:crypto";
import { copyFile, writeFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { driver, expect, real, test, triangle } from "../support/page";
import { serve } from "../support/serve";

const title = (page) => page.getByRole("heading", { level: 1 });

async function makeWork(app) {
  await app.open(real("coauthors/samples/gd-2001-2003.gmt"));
  await app.choose("Interleaved");
  await app.find("p275");
  return app.layout();
}

/** The timings in a layout differ from solve to solve, so an equal layout was kept and not solved again. */
async function expectWork(app, layout) {
  await expect(app.button("4 in p275")).toBeVisible();
  await app.settled();
  expect(await app.layout()).toEqual(layout);
}

test("undo and redo step through options and data", async ({ app, page }) => {
  await app.openText("triangle.json", triangle);
  await app.choose("Linear");
  await page.keyboard.press("Control+z");
  await expect(page.getByRole("radio", { name: "Auto" })).toBeChecked();
  await app.button("Undo").click();
  await expect(app.blocks("German").first()).toBeVisible();
  await expect(app.button("Undo")).toBeDisabled();
  await app.button("Redo").click();
  await page.keyboard.press("Control+Shift+z");
  await expect(app.result).toContainText("4 rows");
});

test("work survives a reload, a project file and a link", async ({ app, page, site }) => {
  const layout = await makeWork(app);
  const project = await app.exported("Project file");
  const link = await app.link();
  await app.stored();
  await page.reload();
  await expectWork(app, layout);

  await app.openText("triangle.json", triangle);
  await app.openText(project.name, project.bytes);
  await expectWork(app, layout);

  await app.openText("triangle.json", triangle);
  await app.stored();
  await page.goto("about:blank");
  await page.goto(link);
  await expectWork(app, layout);
  expect(page.url()).toBe(site);
  await app.button("Undo").click();
  await expect(title(page)).toHaveText("triangle.json");
});

test("a damaged or newer project or link replaces nothing", async ({ app, page }) => {
  const text = (await app.exported("Project file")).bytes.toString();
  const link = await app.link();
  await app.openText("triangle.json", triangle);
  await app.openText("cut.linsets", text.slice(0, 2000));
  await expect(app.alert).toContainText("cut.linsets is damaged");
  await app.openText("next.linsets", text.replace('"version":2', '"version":3'));
  await expect(app.alert).toContainText("from a newer LinSets.zip");
  await page.goto(link.slice(0, -40));
  await expect(app.alert).toContainText("This link is damaged");
  await expect(title(page)).toHaveText("triangle.json");
});

test("data too large for a link is said to be so", async ({ app, page }) => {
  await app.openText("large.json", JSON.stringify({ A: Array.from({ length: 5000 }, () => randomUUID()) }));
  await app.button("Share").click();
  await expect(page.getByRole("dialog")).toContainText("too large for a link");
});

test("the single file works from disk, and exports itself with the work in it", async ({ page }, info) => {
  const app = driver(page);
  const [plain, exported] = [info.outputPath("linsets.html"), info.outputPath("exported.html")];
  await copyFile("dist/site/linsets.html", plain);
  await page.goto(pathToFileURL(plain).href);
  await expect(app.blocks("German").first()).toBeVisible();
  await app.openText("triangle.json", triangle);
  expect((await app.exported("PDF")).bytes.toString("latin1", 0, 5)).toBe("%PDF-");
  await writeFile(exported, (await app.exported("Interactive HTML")).bytes);
  await page.goto(pathToFileURL(exported).href);
  await expect(title(page)).toHaveText("triangle.json");
  await app.choose("Linear");
  await expect(app.result).toContainText("4 rows");
});

test.describe(() => {
  test.use({ serviceWorkers: "allow" });

  test("after one visit under a prefix, all works with the server gone", async ({ page }, info) => {
    const app = driver(page);
    const site = await serve("dist/site", "/a/b/");
    await page.goto(site.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await site.close();
    await page.context().setOffline(true);
    await page.reload();
    await expect(app.blocks("German").first()).toBeVisible();
    await app.openText("triangle.json", triangle);
    expect((await app.exported("PDF")).bytes.toString("latin1", 0, 5)).toBe("%PDF-");
    const [layout, file] = [await app.layout(), info.outputPath("exported.html")];
    await writeFile(file, (await app.exported("Interactive HTML")).bytes);
    await page.goto(pathToFileURL(file).href);
    await app.settled();
    expect(await app.layout()).toEqual(layout);
  });
});
