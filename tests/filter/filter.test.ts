import { expect, test } from "vitest";
import { elementsOfColumns } from "../../web/api/dataset";
import { filter } from "../../web/api/figure";
import { layOut } from "../../web/api/layout";
import { figureOf, notesOf, numbered, readSets } from "../scene/figures";
import { engine } from "../support/engine";

const sets = { A: ["a", "ab", "ab2", "abc"], B: ["ab", "ab2", "abc"], C: ["abc", "c"] };

async function filtered(options, data = sets) {
  const { incidence, elements } = await readSets(data);
  const shown = await filter(engine, incidence, options);
  const members = elementsOfColumns(elements, shown.columns).map((list) =>
    list.map((at) => elements.names[at]),
  );
  return { ...shown, names: shown.sets.map(({ name }) => name), members };
}

test("columns that become equal merge, and still lead to their elements", async () => {
  const { names, members, columns, hidden } = await filtered({ hide: ["C"] });
  expect(names).toEqual(["A", "B"]);
  expect(members).toEqual([["a"], ["ab", "ab2", "abc"]]);
  expect(columns[1]).toMatchObject({ size: 3, sets: [0, 1], names: ["ab", "ab2", "abc"] });
  expect(hidden).toEqual({ sets: 1, columns: 1, elements: 1 });
});

test("the largest are taken among the chosen sets", async () => {
  expect((await filtered({ top: 2 })).names).toEqual(["A", "B"]);
  expect((await filtered({ only: ["C", "B"], top: 1 })).names).toEqual(["B"]);
});

test("elements in no shown set get a column on request", async () => {
  expect((await filtered({ only: ["B"], showUnassigned: true })).members).toEqual([
    ["a", "c"],
    ["ab", "ab2", "abc"],
  ]);
});

test("small columns go, set sizes stay true, and the figure says what is hidden", async () => {
  const { layout, scene } = await figureOf(sets, { minColumnSize: 2 });
  expect(layout.sets.map(({ size }) => size)).toEqual([4, 3, 2]);
  expect(notesOf(scene)).toBe("Hidden: 3 of 5 elements (in 3 columns). Only in hidden columns: C.");
  expect(scene.description).toContain("counts only the columns shown");
});

test("thousands of sets give the largest 25, unless all are asked for", async () => {
  const many = Object.fromEntries(
    numbered("S", 2000).map((name, at) => [name, numbered(`${name}e`, at % 80 === 0 ? 3 : 1)]),
  );
  const { scene } = await figureOf(many);
  expect(scene.sets.map(({ name }) => Number(name.slice(1)) % 80)).toEqual(Array(25).fill(0));
  expect(notesOf(scene)).toContain("Hidden: 1,975 of 2,000 sets and 1,975 of 2,050 elements");
  expect((await filtered({ allSets: true }, many)).names).toHaveLength(2000);
});

test("an unknown name is a usage error", async () => {
  await expect(filtered({ only: ["Z"] })).rejects.toMatchObject({
    kind: "usage",
    message: 'There is no set named "Z".',
  });
});

test("labels, attributes of sets and the word for the elements reach the layout", async () => {
  const { incidence } = await readSets(sets);
  const described = { name: "A", size: 4, label: "Repair", attributes: { source: "KEGG" } };
  const data = { ...incidence, sets: [described, ...incidence.sets.slice(1)], elementNoun: "genes" };
  const layout = await layOut(engine, await filter(engine, data, { hide: ["C"] }));
  expect(layout.sets).toEqual([described, { name: "B", size: 3 }]);
  expect(layout.elementNoun).toBe("genes");
});
