import { figureOptions, filterOptions, fitOptions } from "../../web/options/figure";
import { layoutOptions } from "../../web/options/layout";
import { expect, real, test, triangle } from "../support/page";

const sceneOf = (app) => app.diagram.evaluate(({ picture }) => picture.scene);

test("every option of the tables has a control", async ({ app, page }) => {
  await app.openText("fruit.csv", "name,price,Red,Round\napple,3,1,1\nchili,7,1,0\nlime,2,0,1\n");
  const labels = [];
  for (const tab of ["Sets", "Show", "Figure", "Advanced"]) {
    await app.choose(tab);
    labels.push(...(await page.locator("side-panel .tab label").allInnerTexts()).map((text) => text.trim()));
    expect(labels.includes("Seed")).toBe(tab === "Advanced");
  }
  // The style has its bar, sets their list, and the matrix its view. Highlights are made from a selection.
  const { style, only, hide, pairwise, highlight, highlightColor, highlightCaption, ...others } = {
    ...layoutOptions,
    ...fitOptions,
    ...filterOptions,
    ...figureOptions,
  };
  for (const { label, placeholder } of Object.values(others)) {
    if (placeholder !== "SET-ATTRIBUTE") expect(labels).toContain(label);
  }
});

test("figure controls redraw, and a wrong value changes nothing", async ({ app, page }) => {
  await app.choose("Figure");
  await page.getByLabel("Circular").check();
  await expect.poll(async () => (await sceneOf(app)).orientation).toBe("circular");
  await page.getByRole("checkbox", { name: "Circular" }).uncheck();
  await app.fill("Title", "Tongues");
  await expect(app.diagram.locator(".heading")).toHaveText("Tongues");
  await app.fill("Width", "180mm");
  await expect.poll(async () => (await sceneOf(app)).unit).toBe("mm");
  await app.fill("Width", "wide");
  await expect(app.alert).toContainText(/width/i);
  expect((await app.exported("SVG")).bytes.toString()).toContain('width="180mm"');
});

test("an export is the picture on screen with its selection, at a page's width", async ({ app }) => {
  await app.openText("triangle.json", triangle);
  await app.find("D");
  await app.settled();
  const { width, height } = await sceneOf(app);
  const svg = (await app.exported("SVG")).bytes.toString();
  expect(svg).toContain(`viewBox="0 0 ${width} `);
  expect(Math.abs(svg.match(/viewBox="0 0 \S+ (\S+)"/)[1] - height)).toBeLessThan(30);
  expect(svg).toMatch(/<svg [^>]*width="183mm"/);
  expect(svg).toMatch(/class="caption">In D</);
  expect(svg).toContain('class="highlight"');
});

test("the figure follows a dark system on screen, and is exported light", async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(async () => (await sceneOf(app)).background).not.toBe("#ffffff");
  expect((await app.exported("SVG")).bytes.toString()).toMatch(/class="background"[^>]*fill="#ffffff"/);
});

test("a greatest height picks a style that fits, or says that none does", async ({ app, page }) => {
  await app.open(real("coauthors/samples/gd-2001-2003.gmt"));
  await app.choose("Figure");
  await app.fill("Greatest height", "600");
  await expect(page.getByText("The most readable style within 600 px")).toBeVisible();
  expect((await sceneOf(app)).height).toBeLessThanOrEqual(600);
  await app.fill("Greatest height", "30");
  await expect(page.getByText("No style fits")).toBeVisible();
});

test("thousands of sets give a first picture of the largest, which filters change", async ({ app, page }) => {
  await app.open(real("files/hif/examples/email-enron.json"));
  await expect(app.result).toContainText("10,860 sets hidden");
  await app.choose("Sets");
  await app.fill("Largest sets", "5");
  await expect(page.getByRole("heading", { name: "5 of 10,885 sets" })).toBeVisible();
});

test("every export holds the data", async ({ app, page }) => {
  await app.openText("triangle.json", triangle);
  await app.button("Export").click();
  await app.fill("PNG resolution", "192");
  await page.keyboard.press("Escape");
  const png = (await app.exported("PNG")).bytes;
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual([
    "PNG",
    Math.round((183 / 25.4) * 192),
  ]);
  expect((await app.exported("PDF")).bytes.toString("latin1", 0, 5)).toBe("%PDF-");
  const layout = JSON.parse((await app.exported("Layout as JSON")).bytes);
  expect(layout.columns.flatMap(({ elements }) => elements)).toHaveLength(7);
  expect((await app.exported("Members as CSV")).bytes.toString()).toMatch(/ab,column \d,1,1,0,0/);
  const hif = await app.exported("Data as HIF");
  await app.openText(hif.name, hif.bytes);
  await expect(page.locator("title-bar")).toContainText(/triangle\.hif\.json\s*4 sets · 7 elements/);
});

test("the study page is handed the data on screen", async ({ app, page }) => {
  await app.openText("triangle.json", triangle);
  await app.button("Studies").click();
  await page.route("**/study/", (route) => route.fulfill({ contentType: "text/html", body: "Study" }));
  await page.getByRole("link", { name: "User studies" }).click();
  await page.waitForURL("**/some/prefix/study/");
  const handed = JSON.parse(await page.evaluate(() => sessionStorage.getItem("linsets-study-handover")));
  expect([handed.name, handed.incidence.sets.length]).toEqual(["triangle.json", 4]);
});
