import { expect, test } from "vitest";
import { draw } from "../../web/api/figure";
import { moved } from "../../web/element/cursor";
import { covers, hitAt, shapeOf } from "../../web/element/hit-test";
import { engine } from "../support/engine";
import { openSession } from "../support/session";

const keys = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"];

async function sceneOf(options) {
  const { session, settled } = await openSession();
  session.set({ style: "packed", circular: options.circular });
  await settled();
  return draw(engine, session.layout, { width: 600, ...options });
}

/** Every step that the arrow keys can take from the start. */
function stepsIn(scene) {
  const start = moved(scene, undefined, "ArrowDown");
  const hits = new Map([[JSON.stringify(start), start]]);
  const steps = [];
  for (const from of hits.values()) {
    for (const key of keys) {
      const to = moved(scene, from, key);
      hits.set(JSON.stringify(to), to);
      if (to !== from) steps.push({ from, key, to });
    }
  }
  return steps;
}

const strips = [{}, { mirror: true }, { vertical: true }, { vertical: true, mirror: true }];

test.each([...strips, { circular: true }])(
  "the arrow keys reach every block and column: %o",
  async (options) => {
    const scene = await sceneOf(options);
    const hits = stepsIn(scene).map(({ to }) => to);
    expect(new Set(hits.filter(({ set }) => set === undefined).map(({ column }) => column)).size).toBe(
      scene.columns.length,
    );
    scene.sets.forEach(({ blocks }, set) => {
      for (const block of blocks)
        expect(hits.some((hit) => hit.set === set && covers(block, hit.column))).toBe(true);
    });
  },
);

test.each(strips)("an arrow key moves the way that it points: %o", async (options) => {
  const scene = await sceneOf(options);
  for (const { from, key, to } of stepsIn(scene)) {
    const axis = /Left|Right/.test(key) ? "x" : "y";
    const travelled = shapeOf(scene, to)[axis] - shapeOf(scene, from)[axis];
    expect(Math.sign(travelled)).toBe(/Left|Up/.test(key) ? -1 : 1);
  }
});

test.each(strips)("the middle of a block is a hit on its set: %o", async (options) => {
  const scene = await sceneOf(options);
  scene.sets.forEach(({ blocks }, set) => {
    for (const { x, y, width, height } of blocks)
      expect(hitAt(scene, { x: x + width / 2, y: y + height / 2 }).set).toBe(set);
  });
});
