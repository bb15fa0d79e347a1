import { expect, test } from "vitest";
import { draw, fitHeight } from "../../web/api/figure";
import { layOut } from "../../web/api/layout";
import { numbered, readSets } from "../scene/figures";
import { engine } from "../support/engine";

const chain = Object.fromEntries(numbered("S", 24).map((name, at) => [name, [`e${at}`, `e${at + 1}`]]));
const look = { width: 1000 };

test("less height moves from linear to ever fuller linked rows, each the least full that fits", async () => {
  const { incidence } = await readSets(chain);
  expect((await fitHeight(engine, incidence, 2000, {}, look)).layout.style).toBe("linear");
  const bounds = [];
  for (const height of [400, 260, 150]) {
    const { fits, layout, scene } = await fitHeight(engine, incidence, height, {}, look);
    expect([fits, layout.style]).toEqual([true, "linked"]);
    expect(scene.height).toBeLessThanOrEqual(height);
    const looser = await layOut(engine, incidence, { maxPerRow: layout.maxPerRow - 1 });
    expect((await draw(engine, looser, look)).height).toBeGreaterThan(height);
    bounds.push(layout.maxPerRow);
  }
  expect(bounds).toEqual([2, 3, 5]);
});

test("a denser style is taken when linked rows do not fit", async () => {
  // The rows and the columns of a grid: two packed rows, but one kind must alternate in any order.
  const cells = (line, isRow) => numbered("", 5).map((at) => (isRow ? `${line}/${at}` : `${at}/${line}`));
  const grid = numbered("", 5).flatMap((line) => [
    [`R${line}`, cells(line, true)],
    [`C${line}`, cells(line, false)],
  ]);
  const { incidence } = await readSets(Object.fromEntries(grid));
  const linked = await draw(engine, await layOut(engine, incidence), look);
  const { fits, layout } = await fitHeight(engine, incidence, linked.height - 10, {}, look);
  expect([fits, layout.style]).toEqual([true, "interleaved"]);
});

test("when nothing fits, it says so and gives the lowest figure", async () => {
  const fit = await fitHeight(engine, (await readSets(chain)).incidence, "10mm", {}, look);
  expect([fit.fits, fit.layout.rows.length]).toEqual([false, 2]);
  expect(fit.notes.at(-1)).toContain(
    `No style fits within 37 px: the lowest is linked, at ${fit.scene.height} px.`,
  );
});

test("rings too thin for labels give way to a style that has room for them", async () => {
  const fit = await fitHeight(
    engine,
    (await readSets(chain)).incidence,
    2000,
    { circular: true },
    { width: 500 },
  );
  expect([fit.fits, fit.layout.style, fit.scene.key]).toEqual([true, "linked", []]);
});
