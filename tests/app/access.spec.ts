import { expectNoFinding } from "../support/axe";
import { expect, test, triangle } from "../support/page";

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing on any screen, ${colorScheme}`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    await app.openText("fruit.csv", "name,price,Red,Round\napple,3,1,1\nchili,7,1,0\nlime,2,0,1\n");
    await app.find("Red");
    await expectNoFinding(page);
    for (const [tab, view] of [
      ["Show", "Compare"],
      ["Advanced", "Overlaps"],
      ["Figure", "Differences"],
      ["Sets", "Table"],
    ]) {
      await app.choose(tab);
      await app.choose(view);
      await expectNoFinding(page);
    }
    for (const name of ["2 notes", "Add list", "Export", "Share", "Help"]) {
      await app.button(name).click();
      await app.settled();
      await expectNoFinding(page);
      await page.keyboard.press("Escape");
    }
  });
}

test("the keyboard reaches the diagram, walks it, hears it and selects", async ({ app, page }) => {
  await app.openText("triangle.json", triangle);
  const [figure, voice] = [app.diagram.getByRole("application"), app.diagram.locator("[aria-live]")];
  for (let tabs = 0; tabs < 20 && !(await figure.evaluate((box) => box.matches(":focus"))); tabs++) {
    await page.keyboard.press("Tab");
  }
  await expect(figure).toBeFocused();
  await expect(figure).toHaveAccessibleDescription(/Arrow keys/);
  const [{ set }] = (await app.layout()).rows[0];
  await page.keyboard.press("ArrowRight");
  await expect(voice).toContainText(new RegExp(`^${set}\\. \\d element`));
  await page.keyboard.press("Enter");
  await expect(app.selection).toContainText(`only in ${set}`);
  await page.keyboard.press("ArrowUp");
  await expect(voice).toContainText(/^\d elements? only in/);
  await page.keyboard.press("Escape");
  await expect(app.selection).toBeHidden();
});

test("the table view states the facts of the diagram", async ({ app, page }) => {
  await app.openText("triangle.json", triangle);
  await app.choose("Table");
  await expect(page.getByRole("row", { name: /^A 4 / })).toBeVisible();
  await app.choose("Columns");
  await expect(page.getByRole("row", { name: /^A; B 1 2 \d ab$/ })).toBeVisible();
});

test.describe(() => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("on a phone nothing overflows, and a tap lists the elements", async ({ app, page }) => {
    await app.openText("triangle.json", triangle);
    await expect(app.blocks("D")).toBeInViewport();
    await app.blocks("D").tap();
    await expect(app.button("1 only in D")).toBeInViewport();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await expectNoFinding(page);
  });
});
