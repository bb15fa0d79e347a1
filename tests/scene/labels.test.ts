import { expect, test } from "vitest";
import { figureOf, notesOf, numbered, wordsOf } from "./figures";

const drawn = ({ scene }, name) => scene.sets.find((set) => set.name === name);
const fixed = { columnWidths: "proportional", width: 600 };
const singletons = (names) => Object.fromEntries(names.map((name) => [name, [`in ${name}`]]));

test("a label sits on a plate in the middle of its set's largest block", async () => {
  const star = {
    Hub: ["a", "b", "c1", "c2", "c3"],
    A: ["a", "x"],
    B: ["b", "y"],
    C: ["c1", "c2", "c3", "z"],
  };
  for (const { blocks, label, placement } of (await figureOf(star, fixed)).scene.sets) {
    const widest = Math.max(...blocks.map(({ width }) => width));
    const around = blocks.find(
      ({ x, width }) => x < label.box.x && label.box.x + label.box.width < x + width,
    );
    expect([placement, label.plate]).toEqual(["block", true]);
    expect(around.width).toBeCloseTo(widest, 1);
  }
});

test("columns widen for a label only under the auto rule, and the figure says so", async () => {
  const sets = { Large: numbered("a", 110), "Small set": numbered("b", 8) };
  const widened = await figureOf(sets, { width: 600 });
  expect(drawn(widened, "Small set").placement).toBe("block");
  expect(notesOf(widened.scene)).toContain("widened");
  expect(drawn(await figureOf(sets, fixed), "Small set").placement).not.toBe("block");
});

test("a label that is too long for its block stands right beside it", async () => {
  const figure = await figureOf({ All: numbered("e", 60), "One element": ["e0"] }, fixed);
  const {
    placement,
    label,
    blocks: [block],
  } = drawn(figure, "One element");
  const gap = Math.max(label.box.x - block.x - block.width, block.x - label.box.x - label.box.width);
  expect(placement).toBe("beside");
  expect(gap).toBeGreaterThanOrEqual(0);
  expect(gap).toBeLessThan(2);
});

test("a label stands on its own link when the blocks are too small", async () => {
  const sets = { Ends: ["first", "last"], Middle: numbered("e", 60), Start: ["first"] };
  const figure = await figureOf(sets, { ...fixed, pinnedOrder: [0, 2, 1] });
  const {
    placement,
    label,
    links: [link],
  } = drawn(figure, "Ends");
  expect(placement).toBe("link");
  expect(label.pivot.y).toBeCloseTo(link.y + link.height / 2, 1);
  expect(label.pivot.x).toBeCloseTo(link.x + link.width / 2, 0);
});

test("a crowded row gets a callout whose leader starts at the set's block", async () => {
  const sets = { Left: numbered("l", 40), Squeezed: ["s"], Right: numbered("r", 40) };
  const {
    placement,
    leaders: [leader],
    blocks: [block],
  } = drawn(await figureOf(sets, fixed), "Squeezed");
  expect(placement).toBe("callout");
  expect(leader.from.x).toBeCloseTo(block.x + block.width / 2, 1);
  expect(leader.from.y).toBeCloseTo(block.y + block.height, 1);
});

test("names that have no room get a short form or a number, and the key spells them out", async () => {
  const tail = " signalling in the development of the embryonic nervous system";
  const { scene } = await figureOf(
    singletons(["Notch", "Hedgehog", "Insulin", "Retinoid"].map((name) => name + tail)),
    fixed,
  );
  expect(scene.key).toHaveLength(4);
  for (const { set, name } of scene.key) {
    expect(wordsOf(name)).toBe(scene.sets[set].name);
    expect(wordsOf(scene.sets[set].label)).toMatch(new RegExp(`^${wordsOf(name).slice(0, 10)}.*…$`));
  }

  const alike = await figureOf(singletons(numbered(`Notch${tail} `, 4)), fixed);
  expect(alike.scene.key.map(({ number }) => wordsOf(number))).toEqual(["1", "2", "3", "4"]);
  for (const { set, number } of alike.scene.key)
    expect(wordsOf(alike.scene.sets[set].label)).toBe(wordsOf(number));
});

test("when even numbers have no room, runs of them cover every set in order", async () => {
  const { scene } = await figureOf(singletons(numbered("Set number ", 200)), fixed);
  const runs = scene.sets
    .filter(({ label }) => label)
    .map(({ label }) => wordsOf(label).split("–").map(Number));
  const covered = runs.flatMap(([first, last = first]) => numbered("", last - first + 1, first));
  expect(covered).toEqual(numbered("", 200, 1));
  expect(scene.key.map(({ number }) => wordsOf(number))).toEqual(covered);
});

test("key numbers cannot be taken for names that are numbers", async () => {
  const { scene } = await figureOf(singletons([...numbered("A name that is much too long ", 9), "2"]), fixed);
  expect(scene.key.map(({ number }) => wordsOf(number))).toContain("#2");
});

test("names stand above the columns while they are legible, and else sizes do", async () => {
  const sets = { A: numbered("e", 40), B: numbered("e", 30, 30) };
  const header = async (options) => (await figureOf(sets, options)).scene.columnLabels.map(wordsOf).sort();
  expect(await header({ width: 900 })).toEqual(numbered("e", 60).sort());
  expect(await header({ width: 500 })).toEqual(["10", "20", "30"]);
  expect(await header({ width: 900, columnLabels: "sizes" })).toEqual(["10", "20", "30"]);
  expect(await header({ columnLabels: "none" })).toEqual([]);
});

test("a dot stands above each marked name, inside the figure", async () => {
  const { scene } = await figureOf(
    { A: numbered("Person ", 30) },
    { width: 600, dottedNames: ["Person 17"] },
  );
  const name = scene.columnLabels.find((label) => wordsOf(label) === "Person 17");
  const [{ x, y, radius }, ...others] = scene.dots;
  expect([x, others]).toEqual([name.pivot.x, []]);
  expect(y + radius).toBeLessThan(name.pivot.y - name.box.width);
  expect(y - radius).toBeGreaterThan(0);
});
