import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fileAt, reading, setsOf } from "./reading";

const folder = "tests/fixtures/inputs";
const cases = Object.entries(JSON.parse(readFileSync(`${folder}/expected.json`, "utf8")));
const open = (name, options?) => reading(fileAt(`${folder}/${name}`), options);

test.each(cases.filter(([, { sets, sizes }]) => sets ?? sizes))(
  "%s gives its sets with no options",
  async (name, expected) => {
    const result = await open(name);
    if (expected.sets) expect(result.sets).toEqual(setsOf(expected.sets));
    if (expected.sizes) expect(result.sizes).toEqual(expected.sizes);
    if (expected.elements) expect(result.elements).toEqual(expected.elements);
    if (expected.note) expect(result.notes).not.toBe("");
  },
);

test("an unclosed quote is refused with its file and line", async () => {
  await expect(open("unclosed-quote.csv")).rejects.toThrow(/unclosed-quote\.csv, line 3: A quote/);
});

test("a typo in a 0/1 column keeps the set, and a note names the cell", async () => {
  const { sets, notes } = await open("unknown-cell.csv");
  expect(sets.A).toEqual(["e1", "e3", "e6"]);
  expect(notes).toContain('"l" (line 5, column 2)');
});

test("attribute columns are kept and named", async () => {
  const { dataset, notes } = await open("attribute-columns.csv");
  expect(dataset.elements.attributes).toEqual([
    { name: "year", values: ["1999", "2004"] },
    { name: "rating", values: ["3.5", "4"] },
  ]);
  expect(notes).toContain('"year", "rating"');
});

test("transposing a list column makes the authors the sets", async () => {
  const { sets } = await open("list-column.csv", { transpose: true });
  expect(sets).toEqual({ "Ng, A.": ["P1"], "Roy, B.": ["P1", "P2"], "Sato, C.": ["P2"] });
});

test("counts stay weights", async () => {
  expect((await open("region-counts.csv")).dataset.elements.weights).toEqual([3000000, 5, 2]);
});
