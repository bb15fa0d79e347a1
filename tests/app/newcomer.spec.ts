import { readFile } from "node:fs/promises";
import { expect, real, setsOfGmt, test, triangle } from "../support/page";

test("the first screen shows an example, and every other example draws", async ({ app, page }) => {
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Languages of Europe");
  await expect(app.blocks("German").first()).toBeVisible();
  await expect(page.getByText("Your data never leaves this device")).toBeVisible();
  await expect(page.getByText("countries-list")).toBeVisible();
  for (const [name, set] of [
    ["Languages of Africa", "Swahili"],
    ["Languages of the world", "Spanish"],
    ["Numbers from 1 to 40", "Prime"],
  ]) {
    await app.button("Examples").click();
    await page.getByRole("button", { name }).click();
    await expect(app.blocks(set).first()).toBeVisible();
  }
});

test("a dropped file gives a correct, optimal diagram in each style, and its SVG", async ({ app, page }) => {
  const path = real("coauthors/samples/gd-2001-2003.gmt");
  const sets = await setsOfGmt(path);
  const [header, ...lines] = (await readFile(real("coauthors/reference.tsv"), "utf8")).split("\n");
  const cells = lines.find((line) => line.startsWith("gd-2001-2003\t")).split("\t");
  const reference = Object.fromEntries(header.split("\t").map((name, at) => [name, Number(cells[at])]));

  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "gd-2001-2003.gmt"));
      return transfer;
    },
    await readFile(path, "utf8"),
  );
  await app.diagram.dispatchEvent("drop", { dataTransfer });
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("gd-2001-2003.gmt");

  const rows = {};
  for (const style of ["Linear", "Packed", "Linked", "Interleaved"]) {
    await app.choose(style);
    await expect(app.result).toContainText(`${reference.blocks} blocks proved optimal`);
    await expect(app.blocks()).toHaveCount(reference.blocks);
    const drawn = await app.diagram.evaluate(({ shadowRoot, picture: { scene, layout } }) =>
      [...shadowRoot.querySelectorAll("[data-set]")].map((block) => {
        const { x, y, width, height } = block.getBBox();
        const over = (column) => column.x + column.width / 2 > x && column.x + column.width / 2 < x + width;
        const elements = scene.columns.flatMap((column, at) =>
          over(column) ? layout.columns[at].names : [],
        );
        const row = scene.rows.findLastIndex((row) => row.y < y + height / 2);
        return { set: block.dataset.set, row, elements };
      }),
    );
    for (const [name, elements] of sets) {
      expect(drawn.flatMap((block) => (block.set === name ? block.elements : [])).sort()).toEqual(
        [...elements].sort(),
      );
    }
    rows[style] = new Set(drawn.map(({ row }) => row)).size;
    await expect(app.result).toContainText(`${rows[style]} rows`);
    await expect(app.result).toContainText(`${(rows[style] / sets.size).toFixed(2)} compression ratio`);
  }
  expect([rows.Linear, rows.Packed]).toEqual([sets.size, reference.packed_rows]);

  await app.choose("Packed");
  await app.choose("Advanced");
  await page.getByLabel("Solver").selectOption("exact");
  await app.fill("Sets per row", "3");
  await expect(app.result).toContainText(`${reference.packed_b3_rows} rows proved optimal`);
  const svg = await app.exported("SVG");
  expect(svg.name).toBe("gd-2001-2003.svg");
  expect(svg.bytes.toString().match(/data-set=/g)).toHaveLength(reference.blocks);
});

test("bad input is named with its line, the diagram stays, and the next file loads", async ({ app }) => {
  await app.openText("broken.csv", 'name,A,B\ne1,1,0\n"e2,0,1\n');
  await expect(app.alert).toContainText(/broken\.csv.*line 3.*quot/is);
  await expect(app.blocks("German").first()).toBeVisible();
  await app.openText("triangle.json", triangle);
  await expect(app.alert).toBeEmpty();
  await expect(app.blocks()).toHaveCount(5);
});
