import { readFileSync } from "node:fs";
import { expect, real, setsOfGmt, test, triangle } from "../support/page";

const sample = "coauthors/samples/gd-2001-2003.gmt";
const litSets = (diagram) =>
  diagram.locator(".hover g.set").evaluateAll((groups) => groups.map((group) => group.dataset.name).sort());
const firstCells = (scope) => scope.locator("tbody td:first-child");

test("hovering lights a set and those it meets, and a column tells its sets and size", async ({ app }) => {
  const sets = await setsOfGmt(real(sample));
  await app.open(real(sample));
  const meets = [...sets].filter(([, elements]) =>
    [...elements].some((element) => sets.get("p275").has(element)),
  );
  await app
    .blocks("p275")
    .first()
    .hover({ position: { x: 2, y: 2 } });
  await expect.poll(() => litSets(app.diagram)).toEqual(meets.map(([name]) => name).sort());
  await expect(app.diagram.locator(".tooltip")).toContainText(`meets ${meets.length - 1} sets`);

  await app.openText("triangle.json", triangle);
  await app.diagram.locator(".figure [data-column]", { hasText: "ab" }).hover();
  await expect(app.diagram.locator(".tooltip")).toContainText("1 element only in A and B");
  const outlines = (await app.diagram.locator(".hover .outline").getAttribute("d")).match(/M/g);
  expect(outlines).toHaveLength((await app.blocks("A").count()) + (await app.blocks("B").count()));
});

test("a query gives both counts, and lists, sorts, copies and saves its elements", async ({
  app,
  page,
  context,
}) => {
  const path = real("files/upsetr/movies.csv");
  const [header, ...rows] = readFileSync(path, "latin1")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(";"));
  const genres = header.filter((name) => !["Name", "ReleaseDate", "AvgRating", "Watches"].includes(name));
  const movies = rows.map((row) =>
    genres.filter((genre) => row.at(header.indexOf(genre) - header.length) === "1"),
  );
  const both = movies.filter((movie) => movie.includes("Comedy") && movie.includes("Romance"));
  const only = both.filter((movie) => movie.length === 2).length;
  await app.open(path);
  const label = (set) => app.diagram.locator(`.figure [data-name="${set}"] .label`);
  await label("Comedy").click();
  await label("Romance").click({ modifiers: ["Shift"] });
  await expect(app.button(`${both.length} in Comedy and Romance`)).toBeVisible();
  await expect(app.button(`${only} only in Comedy and Romance`)).toBeVisible();

  await app.choose("Sets");
  await app.button("Not in Drama").press("Enter");
  const undramatic = both.filter((movie) => !movie.includes("Drama")).length;
  await expect(app.button(`${undramatic} in Comedy and Romance, not in Drama`)).toBeVisible();
  await app.button(`${only} only in Comedy and Romance`).click();
  await expect(firstCells(app.selection)).toHaveCount(only);

  await app.button("Watches").click();
  await app.button("Watches").click();
  const csv = (await app.downloaded(() => app.button("CSV").click())).bytes.toString().trim().split("\r\n");
  expect(csv[0]).toBe("Element,ReleaseDate,AvgRating,Watches,Sets");
  const watches = csv.slice(1).map((line) => Number(line.split(",").at(-2)));
  expect(watches).toHaveLength(only);
  expect(watches).toEqual(watches.toSorted((a, b) => b - a));
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.button("Copy names").click();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied.split("\n")).toEqual(await firstCells(app.selection).allTextContents());
});

test("the table scrolls through and sorts a million elements", async ({ app }) => {
  const names = Array.from({ length: 1_000_000 }, (_, at) => at + 1);
  await app.openText("million.gmt", `All\t\t${names.join("\t")}\nFew\t\t1\t2\n`);
  await app.find("All");
  await expect(app.button("1,000,000 in All")).toBeVisible();
  expect(await firstCells(app.selection).count()).toBeLessThan(50);
  await app.selection.locator(".scroller").press("End");
  await expect(firstCells(app.selection).last()).toHaveText("1000000");
  await app.button("Element").click();
  await app.button("Element").click();
  await expect(firstCells(app.selection).last()).toHaveText("1");
});

test("search finds an element without its accents, and points it out", async ({ app }) => {
  await app.openText(
    "towns.json",
    JSON.stringify({ Lakes: ["Genève", "Zürich"], Banks: ["Zürich", "Basel"] }),
  );
  await app.find("zur");
  await expect(app.selection.locator("tr[aria-current]")).toContainText("Zürich");
  await expect(app.button("1 only in Lakes and Banks")).toHaveAttribute("aria-pressed", "true");
});

test("sets are hidden, renamed and recoloured, and only hiding solves again", async ({ app, page }) => {
  await app.openText("triangle.json", triangle);
  await app.choose("Sets");
  const before = await app.diagram.evaluateHandle(({ picture }) => picture.layout);
  await app.button("Edit A").press("Enter");
  await app.fill("Name in the figure", "Alpha");
  await page.getByLabel("Colour of Alpha").fill("#123456");
  await expect(app.blocks("A").first()).toHaveAttribute("fill", "#123456");
  await expect(app.diagram.locator(".figure text", { hasText: "Alpha" })).toBeVisible();
  expect(await app.diagram.evaluate(({ picture }, layout) => picture.layout === layout, before)).toBe(true);

  await app.button("Hide B").click();
  await expect(app.blocks("B")).toHaveCount(0);
  await app.find("Alpha");
  await expect(app.button("2 only in Alpha")).toBeVisible();
  await expect(app.button("3 only in Alpha, of the sets shown")).toBeVisible();
  await app.button("Show B").click();
  await expect(app.blocks("B").first()).toBeVisible();
});

test("zoom widens the figure, dragging pans it, and the header stays in view", async ({ app, page }) => {
  await app.open(real(sample));
  await app.choose("Linear");
  const viewport = app.diagram.getByRole("application");
  await app.button("Zoom in").click({ clickCount: 3 });
  await expect.poll(() => viewport.evaluate((box) => box.scrollWidth / box.clientWidth)).toBeGreaterThan(3);
  const scrolled = () => viewport.evaluate(({ scrollLeft, scrollTop }) => [scrollLeft, scrollTop]);
  const [left, top] = await scrolled();
  await page.mouse.move(700, 700);
  await page.mouse.down();
  await page.mouse.move(500, 300, { steps: 4 });
  await page.mouse.up();
  expect(await scrolled()).toEqual([left + 200, top + 400]);
  await expect(app.selection).toBeHidden();
  const box = await viewport.boundingBox();
  await expect
    .poll(async () => (await app.diagram.locator(".top .sticky-labels").boundingBox()).y)
    .toBeCloseTo(box.y, 0);
  expect((await app.diagram.locator(".left .sticky-labels").boundingBox()).x).toBeCloseTo(box.x, 0);
  expect(await app.diagram.locator(".top .sticky-labels text").count()).toBeGreaterThan(50);
});

test("the wheel with Ctrl zooms about the pointer, and 0 fits again", async ({ app, page }) => {
  const viewport = app.diagram.getByRole("application");
  const place = () =>
    app.diagram.locator(".drawing").evaluate((drawing) => {
      const { x, width } = drawing.getBoundingClientRect();
      return { width, share: (800 - x) / width };
    });
  const before = await place();
  await page.mouse.move(800, 300);
  await page.keyboard.down("Control");
  for (let notch = 0; notch < 3; notch++) await page.mouse.wheel(0, -100);
  await page.keyboard.up("Control");
  await expect.poll(async () => (await place()).width).toBeGreaterThan(2 * before.width);
  expect((await place()).share).toBeCloseTo(before.share, 2);
  await viewport.press("0");
  await expect.poll(async () => (await place()).width).toBe(before.width);
});

test("keep together makes sets single blocks, and says when that is impossible", async ({ app }) => {
  await app.openText("triangle.json", triangle);
  for (const set of ["A", "B", "C"]) {
    await app.find(set);
    await expect(app.selection.getByRole("list", { name: "Query" })).toContainText(set);
    await app.button("Keep together").click();
    await app.settled();
  }
  await expect(app.alert).toContainText(/block|together/);
  await expect(app.button("Keep together")).toHaveAttribute("aria-pressed", "false");
  for (const style of ["Packed", "Interleaved"]) {
    await app.choose(style);
    expect(await Promise.all(["A", "B", "C"].map((set) => app.blocks(set).count()))).toEqual([1, 1, 2]);
  }
});

test("a pinned order outlasts other settings, and the compare view shares it", async ({ app, page }) => {
  await app.open(real(sample));
  const orderOf = (diagram) =>
    diagram.evaluate(({ picture }) => picture.layout.columns.map(({ sources }) => sources));
  const order = await orderOf(app.diagram);
  await app.choose("Advanced");
  await page.getByLabel("Pin the order").check();
  await app.fill("Seed", "7");
  await app.choose("Packed");
  expect(await orderOf(app.diagram)).toEqual(order);

  await app.choose("Compare");
  const linear = page.locator("linsets-diagram").first();
  await expect(page.locator("figcaption").first()).toHaveText("Linear 85 rows");
  expect(await orderOf(linear)).toEqual(order);
  const block = app.blocks("p242").first();
  await expect(linear.locator('[data-set="p242"]').first()).toHaveAttribute(
    "fill",
    await block.getAttribute("fill"),
  );
  await block.hover({ position: { x: 2, y: 2 } });
  await expect.poll(() => litSets(linear)).toContain("p242");
});

test("a change of style animates, unless motion is to be reduced", async ({ app, page }) => {
  const canvas = app.diagram.locator("canvas");
  await canvas.evaluate((canvas) => {
    window.morphs = 0;
    new MutationObserver(() => canvas.hidden || window.morphs++).observe(canvas, {
      attributeFilter: ["hidden"],
    });
  });
  await app.choose("Packed");
  expect(await page.evaluate(() => window.morphs)).toBe(0);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await app.choose("Linear");
  expect(await page.evaluate(() => window.morphs)).toBeGreaterThan(0);
  await expect(app.diagram.locator(".drawing")).toHaveCSS("opacity", "1");
});
