import { expect, test } from "@playwright/test";
import { toSvg } from "../../web/render/svg";
import { figureOf, numbered } from "../scene/figures";

test("markup in names stays text in a well-formed SVG", async ({ page }) => {
  const names = ["<script>alert(1)</script>", 'a "b" & c', "]]> <!-- 'x'", "tab\tand\nline"];
  const sets = Object.fromEntries([...names, "bell\u0007"].map((name) => [name, [name, "all"]]));
  const { svg } = await figureOf(sets, { title: "</title><b>" });
  const found = await page.evaluate((markup) => {
    const parsed = new DOMParser().parseFromString(markup, "image/svg+xml");
    const each = (selector, value) => [...new Set([...parsed.querySelectorAll(selector)].map(value))].sort();
    return {
      tags: each("*", (node) => node.tagName),
      sets: each("[data-set]", (node) => node.dataset.set),
      title: each("title, .heading", (node) => node.textContent),
    };
  }, svg);
  expect(found).toEqual({
    tags: ["desc", "g", "path", "rect", "svg", "text", "title"],
    sets: [...names, "bell\ufffd"].sort(),
    title: ["</title><b>"],
  });
});

test("it has no styles and no outside references, and its ids take a prefix", async () => {
  const names = numbered("S", 6);
  const sets = Object.fromEntries(names.map((name) => [name, [`${name} left`, `${name} right`]]));
  sets.Left = names.map((name) => `${name} left`);
  const pinnedOrder = [0, 1].flatMap((side) => names.map((_, at) => 2 * at + side));
  const { scene } = await figureOf(sets, { style: "packed", palette: "grey", pinnedOrder });
  const svg = toSvg(scene, { idPrefix: "second" });
  expect(svg).not.toMatch(/style|href|url\((?!#second-)| id="(?!second-)/);
  expect(svg).toContain(' id="second-');
  expect(toSvg(scene, { data: false })).not.toContain("data-");
});
