import { expect, test } from "vitest";
import { toSvg } from "../../web/render/svg";
import { figureOf, randomSets } from "../scene/figures";

test.each([
  { style: "linear", setSizes: true, title: "Sets" },
  { style: "packed", palette: "grey", width: 400, dottedNames: ["e1"] },
  { circular: true, width: 500 },
  { style: "interleaved", vertical: true },
])("a scene from a release without marks gives the same SVG: %o", async (options) => {
  const { scene, svg } = await figureOf(randomSets(19), options);
  const { marks, digest, fontFamily, printScale, ...released } = scene;
  expect(toSvg(released)).toBe(svg);
});

test("a change to a scene's sets is painted, and so is one to its marks", async () => {
  const { scene } = await figureOf({ A: ["p"], B: ["p", "q"] });
  const marks = scene.marks.map((mark) => (mark.role === "block" ? { ...mark, fill: "#654321" } : mark));
  expect(toSvg({ ...scene, marks })).toContain('fill="#654321" data-set="A"');
  scene.sets.find(({ name }) => name === "A").color = "#123456";
  expect(toSvg(scene)).toContain('fill="#123456" data-set="A"');
});
