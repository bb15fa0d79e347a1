import { readFile, writeFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { expect, test } from "../support/page";

test("the policy allows no eval, no inline code and no other host", async () => {
  for (const file of ["index.html", "linsets.html"]) {
    const [, policy] = /"Content-Security-Policy"\s+content="([^"]+)"/.exec(
      await readFile(`dist/site/${file}`, "utf8"),
    );
    expect(policy).toContain("default-src 'none'");
    expect(policy).not.toMatch(/'unsafe-eval'|'unsafe-inline'|https?:|\*/);
  }
});

test("the manual states the site's policy", async () => {
  const [, documented] = /```text\n(.*)\n```/.exec(await readFile("docs/hosting.md", "utf8"));
  expect(await readFile("dist/site/index.html", "utf8")).toContain(`default-src 'none'; ${documented};`);
});

test("names that look like markup stay text in the page, a link and an exported file", async ({
  app,
  page,
}, info) => {
  const [set, other, element] = [
    "</script><script>window.ran=1</script>",
    "__proto__",
    '<img class="planted" src="x">$&',
  ];
  const expectText = async () => {
    await expect(app.selection.getByRole("cell", { name: element })).toBeVisible();
    await app
      .blocks(set)
      .first()
      .hover({ position: { x: 3, y: 2 } });
    await expect(app.diagram.locator(".tooltip")).toContainText(set);
    await app.choose("Sets");
    await expect(app.button(`Hide ${set}`)).toBeVisible();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("<b class=planted>.json");
    await expect(page.locator(".planted, body script")).toHaveCount(0);
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
  };
  await app.openText(
    "<b class=planted>.json",
    JSON.stringify({ [set]: [element, "=1+1"], [other]: [element] }),
  );
  await app.find("<script>");
  await expectText();
  expect((await app.downloaded(() => app.button("CSV").click())).bytes.toString()).toContain("'=1+1");

  const file = info.outputPath("exported.html");
  await writeFile(file, (await app.exported("Interactive HTML")).bytes);
  for (const url of [await app.link(), pathToFileURL(file).href]) {
    await page.goto("about:blank");
    await page.goto(url);
    await expectText();
  }
});
