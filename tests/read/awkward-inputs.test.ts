import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fileAt, reading, setsOf } from "./reading";

const folder = "tests/fixtures/inputs";
const casesIn = (part) =>
  Object.entries(JSON.parse(readFileSync(`${folder}/${part}expected.json`, "utf8"))).map(
    ([name, expected]) => [
      part + name,
      { ...expected, with: (expected.with ?? []).map((other) => part + other) },
    ],
  );
const cases = [...casesIn(""), ...casesIn("exports/")];
const open = (name, options?) => reading(fileAt(`${folder}/${name}`), options);

test.each(cases.filter(([, { sets, sizes }]) => sets ?? sizes))(
  "%s gives its sets with no options",
  async (name, expected) => {
    const result = await reading([name, ...expected.with].map((file) => fileAt(`${folder}/${file}`)));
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

test("a column of numbers beside flags is offered as the weights, and can be taken", async () => {
  expect((await open("exports/flags-and-patients.csv")).notes).toContain("--weight-column patients");
  const { sizes } = await open("exports/flags-and-patients.csv", { weightColumn: "patients" });
  expect(sizes).toEqual({ Tea: 47, Coffee: 19 });
});

test("a mistyped sign in a region is named", async () => {
  expect((await open("exports/counts-typo.csv")).notes).toContain('two: "elm$ash"');
});

test.each([
  ["mutations.maf", "samples"],
  ["orthogroups.tsv", "orthogroups"],
  ["enrichment-zero-columns.tsv", "genes"],
  ["papers.bib", "authors"],
  ["peaks-a.bed", "regions"],
  ["calls-a.vcf", "variants"],
  ["baskets-long.csv", "transactions"],
  ["id-weight.csv", undefined],
])("the elements of %s are called %s", async (name, noun) => {
  expect((await open(`exports/${name}`)).dataset.incidence.elementNoun).toBe(noun);
});
