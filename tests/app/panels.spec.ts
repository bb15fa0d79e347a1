import { expectNoFinding } from "../support/axe";
import { driver, expect, test } from "../support/page";

const table = `name,A,B,C,price,kind
${Array.from({ length: 60 }, (_, at) => `e${at},${at % 2},${Number(at % 4 > 0)},${Number(at % 3 === 0)},${at * 1.5},${["ripe", "raw", "dry"][at % 3]}`).join("\n")}`;

test("panels and a kept highlight are drawn, exported and shared", async ({ app, page, context }) => {
  await app.openText("fruit.csv", table);
  await expect(page.getByText(/^Auto chose/)).toBeVisible();
  await app.choose("Show");
  await page.getByLabel("Panels", { exact: true }).selectOption("price");
  await page.getByLabel("Stack bars by").selectOption("kind");
  await app.find("C");
  await app.button("Highlight").click();
  await app.fill("Caption of the highlight C", "The thirds");
  await app.button("Clear the selection").click();
  await expect(app.diagram.getByText("Bars by kind")).toBeVisible();
  await expectNoFinding(page);
  expect((await app.exported("SVG")).bytes.toString()).toMatch(/The thirds.*class="segment".*class="box"/s);

  const other = await context.newPage();
  await other.goto(await app.link());
  for (const words of ["The thirds", "Bars by kind", "price"])
    await expect(driver(other).diagram.getByText(words, { exact: true })).toBeVisible();
});

test("a cell of the matrix selects its overlap, by pointer and by keyboard", async ({ app, page }) => {
  await app.openText("fruit.csv", table);
  await app.choose("Matrix");
  await app.diagram.locator(".cell-value", { hasText: /^15$/ }).click();
  await expect(app.selection.getByRole("button", { name: /^15 in (B and C|C and B)$/ })).toBeVisible();
  await app.diagram.getByRole("application").press("ArrowDown");
  await expect(app.diagram.locator("[aria-live]")).toContainText(/[AB] and [AB]\. 30 shared, Jaccard 0\.67/);
  await page.keyboard.press("Enter");
  await expect(app.selection.getByRole("button", { name: /^30 in [AB] and [AB]$/ })).toBeVisible();
  await app.choose("Enrichment");
  await expectNoFinding(page);
  expect((await app.exported("SVG")).bytes.toString()).toContain("drawn at random from");
});

test("where the intersections are too many to count, one click shows the largest", async ({ app, page }) => {
  const bits = (at) => Array.from({ length: 8 }, (_, bit) => (at >> bit) & 1);
  const rows = Array.from({ length: 3000 }, (_, at) => [
    `e${at}`,
    ...bits(1 + Math.floor(255 * (at / 3000) ** 3)),
  ]);
  await app.openText("many.csv", [["id", ..."ABCDEFGH"], ...rows].join("\n"));
  await page.getByRole("button", { name: /^Show the \d+ largest$/ }).click();
  await expect.poll(() => app.diagram.locator(".bar").count()).toBeGreaterThan(10);
  await app.button("Show all intersections").click();
  await expect(app.diagram.locator(".bar")).toHaveCount(0);
});

test("the examples show the three kinds of figure, and the panels", async ({ app, page }, info) => {
  for (const [name, arrangement, role] of [
    ["Five gene lists", "bars", "enrichment"],
    ["Genes by biotype", "bars", "multiple"],
    ["Big languages by continent", "bars", "segment"],
    ["Pathways by theme", "scale", "group"],
    ["Languages of Europe", "paper", "link"],
  ]) {
    await app.button("Examples").click();
    await page.locator("#examples").getByRole("button", { name }).click();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(name);
    await app.settled();
    await page.screenshot({ path: info.outputPath(`${name}.png`) });
    const scene = await app.diagram.evaluate(({ picture }) => picture.scene);
    expect([scene.arrangement, scene.marks.some((mark) => mark.role === role)]).toEqual([arrangement, true]);
    await expect(app.alert).toBeEmpty();
  }
});
