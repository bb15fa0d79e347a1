// Reads a figure as a person would, from the SVG's text alone: which blocks lie under each element's name?
import { describe, expect, test } from "vitest";
import { styles } from "../../web/options/layout";
import { figureOf, randomSets } from "./figures";

const attribute = (tag, name) => tag.match(new RegExp(` ${name}="([^"]*)"`))?.[1];
const numbers = (text) => text.match(/-?[\d.]+/g).map(Number);

function namesIn(svg) {
  return [...svg.matchAll(/<text[^>]* data-column=[^>]*>([^<]*)</g)].map(([tag, name]) => {
    const [x, y] = [Number(attribute(tag, "x")), Number(attribute(tag, "y"))];
    const [, pivotX = x, pivotY = y] = numbers(attribute(tag, "transform") ?? "0");
    return { name, x: pivotX, y: pivotY };
  });
}

/** A block is two arcs of equal angle, so its path gives its start and its middle. */
function arcTest(path, centre) {
  const [x0, y0, , , , , , xm, ym] = numbers(path);
  const turn = 2 * Math.PI;
  const angle = (x, y) => Math.atan2(y - centre.y, x - centre.x);
  const past = (x, y) => (angle(x, y) - angle(x0, y0) + turn) % turn;
  return ({ x, y }) => past(x, y) <= 2 * past(xm, ym);
}

function setsIn(svg, { vertical }) {
  const names = namesIn(svg);
  const sets = {};
  for (const [tag] of svg.matchAll(/<(?:rect|path)[^>]* data-set=[^>]*>/g)) {
    const [axis, extent] = vertical ? ["y", "height"] : ["x", "width"];
    const from = Number(attribute(tag, axis));
    const covers = tag.startsWith("<path")
      ? arcTest(attribute(tag, "d"), centreOf(svg))
      : (name) => name[axis] > from && name[axis] < from + Number(attribute(tag, extent));
    const set = attribute(tag, "data-set");
    sets[set] = [...(sets[set] ?? []), ...names.filter(covers).map(({ name }) => name)].sort();
  }
  return sets;
}

/** The first guide line runs down from twelve o'clock to the innermost ring, whose radius an arc states. */
function centreOf(svg) {
  const [, , x, y] = numbers(svg.match(/<path d="([^"]*)"[^>]* class="guides"/)[1]);
  const radii = [...svg.matchAll(/A([\d.]+) /g)].map(([, radius]) => Number(radius));
  return { x, y: y + Math.min(...radii) };
}

const sorted = (sets) =>
  Object.fromEntries(Object.entries(sets).map(([name, members]) => [name, members.toSorted()]));
const forms = [
  {},
  { mirror: true },
  { vertical: true },
  { circular: true },
  { circular: true, mirror: true },
];

describe.each(styles)("%s", (style) => {
  test.each(forms)("the drawn blocks give back the input with %j", async (form) => {
    for (const seed of [0, 1, 3, 4, 6, 7, 10, 13]) {
      const sets = randomSets(seed);
      const { svg, scene, layout } = await figureOf(sets, { style, ...form });
      expect(setsIn(svg, form), `seed ${seed}`).toEqual(sorted(sets));
      expect(scene.sets.flatMap(({ blocks }) => blocks)).toHaveLength(layout.blocks.count);
    }
  });
});

test("a block that crosses twelve o'clock is one arc", async () => {
  const ring = { A: ["a", "b"], B: ["b", "c"], C: ["c", "d"], D: ["d", "a"] };
  const { svg, scene } = await figureOf(ring, { circular: true });
  expect(svg.match(/data-set=/g)).toHaveLength(4);
  expect(
    scene.sets.filter(({ blocks: [block] }) => block.first > block.last && block.sector.end > 360),
  ).toHaveLength(1);
  expect(setsIn(svg, {})).toEqual(sorted(ring));
});
