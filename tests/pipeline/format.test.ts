import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { draw } from "../../web/api/figure";
import { toSvg } from "../../web/render/svg";
import { engine } from "../support/engine";

const stored = JSON.parse(readFileSync("tests/fixtures/formats/layout-v1.json", "utf8"));

test("a layout of version 1 is drawn with all its blocks and rows", async () => {
  const scene = await draw(engine, stored);
  expect(toSvg(scene).match(/ data-set="/g)).toHaveLength(stored.blocks.count);
  expect(scene.rows).toHaveLength(stored.rowCount.count);
});

test.each([
  ["newer", { version: 2 }, /newer LinSets/],
  ["foreign", { format: "other" }, /damaged/],
  ["cut short", { columns: stored.columns.slice(0, 3) }, /damaged/],
])("a layout that is %s is refused", async (_, change, message) => {
  await expect(draw(engine, { ...stored, ...change })).rejects.toThrow(message);
});
