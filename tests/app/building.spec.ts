import { driver, expect, test } from "../support/page";

const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
const setsShown = async (app) => (await app.layout()).sets.map(({ name, size }) => `${name} ${size}`);

async function give(page, app, button, ...files) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), app.button(button).click()]);
  await chooser.setFiles(files);
}

test("lists are collected one at a time, renamed, removed and brought back", async ({ app, page }) => {
  await app.openText("up.txt", "TP53\nEGFR\nMYC\n");
  await app.openText("down.txt", "MYC\nKRAS\n");
  await expect.poll(() => setsShown(app)).toEqual(["up 3", "down 2"]);
  await app.button("Add list").click();
  await page.keyboard.type("Hits 1/2");
  await page.getByLabel("Its elements").fill("EGFR, KRAS, BRAF");
  await app.button("Add the set").click();
  await expect.poll(() => setsShown(app)).toEqual(["up 3", "down 2", "Hits 1/2 3"]);
  await give(page, app, "Add file", file("more.gmt", "P1\t\tTP53\tBRAF\nP2\t\tMYC\n"));
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("5 lists");

  await app.button("up").hover();
  await app.button("Edit up").click();
  await app.fill("Name in the figure", "Raised");
  await expect(app.diagram.getByText(/^Raised/).first()).toBeVisible();
  await app.button("Remove the set").click();
  await expect.poll(() => setsShown(app)).toEqual(["down 2", "Hits 1/2 3", "P1 2", "P2 1"]);
  await page.keyboard.press("Control+z");
  await expect(app.diagram.getByText(/^Raised/).first()).toBeVisible();
});

test("a list that was added by opening it can be opened by itself", async ({ app }) => {
  await app.openText("up.txt", "TP53\nEGFR\n");
  await app.openText("down.txt", "EGFR\nKRAS\n");
  await app.button("Open it by itself").click();
  await expect.poll(() => setsShown(app)).toEqual(["down 2"]);
});

test("joined attributes, a background list and a comparison survive the share link", async ({
  app,
  page,
  context,
}) => {
  await app.openText("sets.txt", "A: g1, g2, g3, g4\nB: g3, g4, g5, g6\nC: g7, g8\n");
  const genes = Array.from({ length: 50 }, (_, at) => `g${at + 1}`);
  await give(
    page,
    app,
    "Add attributes",
    file(
      "facts.csv",
      ["gene,length", ...genes.slice(1, 9).map((gene, at) => `${gene},${at * 10}`)].join("\n"),
    ),
  );
  await expect(page.locator("notice-bar")).toContainText(/names 7 of the 8 elements.*"g1".*"g9"/s);
  await app.choose("Overlaps");
  await give(page, app, "or a list, as the background", file("measured.txt", genes.join("\n")));
  await expect(page.getByText("Background: a list of 50 elements")).toBeVisible();
  await app.button("C").click();
  await app.choose("Differences");
  await app.button("Hold").click();
  await app.button("A").click();

  const other = await context.newPage();
  await other.goto(await app.link());
  await driver(other).settled();
  await expect(other.getByRole("row", { name: /^A & B 2 2 0\.333 0\.32 6\.25 0\.028/ })).toBeVisible();
  await expect(other.getByRole("row", { name: /^length .*median 10.*median 55/ })).toBeVisible();
  await expect(other.getByRole("row", { name: /^missing 25% \(1\) 0%/ })).toBeVisible();
});

test("the table of columns names the elements of a large column", async ({ app, page }) => {
  const many = Array.from({ length: 1200 }, (_, at) => `e${at}`);
  await app.openText("sets.json", JSON.stringify({ A: many, B: ["e0"] }));
  await app.choose("Table");
  await app.choose("Columns");
  await expect(page.getByRole("row", { name: /^A 1199 / })).toContainText(/e1; e2; e3.*and 199 more/);
});
