import { expect, test } from "vitest";
import { elementsOfSets } from "../../web/api/dataset";
import { addSets, join, notesAdded, removeSets } from "../../web/api/edit";
import { textFile } from "../../web/read/files";
import { datasetOf, tableOf } from "../statistics/support";
import { engine } from "../support/engine";

const lists = { A: ["p", "q", "r"], B: ["r", "s"] };
const setsOf = (dataset) =>
  Object.fromEntries(
    elementsOfSets(dataset).map((members, set) => [
      dataset.incidence.sets[set].name,
      members.map((element) => dataset.elements.names[element]),
    ]),
  );
const joined = async (text) => join(engine, await datasetOf(lists), textFile("facts.csv", text));

test("adding a set gives what reading all at once gives, and removing it gives the data back", async () => {
  const before = await datasetOf(lists);
  const added = await addSets(engine, before, await datasetOf({ C: ["t", "s", "p"] }));
  expect(added).toEqual(await datasetOf({ ...lists, C: ["t", "s", "p"] }));
  expect(await removeSets(engine, added, ["C"])).toEqual(before);
});

test("a taken name gets a number, and a list that matches nothing gets a note", async () => {
  const before = await datasetOf(lists);
  const added = await addSets(engine, before, await datasetOf({ A: ["x1", "x2"] }));
  expect(setsOf(added)).toEqual({ ...lists, "A (2)": ["x1", "x2"] });
  expect(notesAdded(before, added).join()).toMatch(/None of the 2 added elements.*"A \(2\)"/);
});

test("a table keeps its rows and attributes when sets come and go", async () => {
  const table = await tableOf("id,A,B,age\np,1,0,31\nq,0,1,42\nr,1,1,53");
  const added = await addSets(engine, table, await datasetOf({ C: ["q", "new"] }));
  const left = await removeSets(engine, added, ["A"]);
  expect(left.elements).toMatchObject({
    names: ["p", "q", "r", "new"],
    attributes: [{ values: ["31", "42", "53", ""] }],
  });
  await expect(removeSets(engine, left, ["A"])).rejects.toThrow('There is no set "A"');
});

test("a second table joins by the column that holds the names, with a note on what did not match", async () => {
  const { elements, notes } = await joined("length,gene,kind\n10,p,long\n20,R,short\n30,zz,long\n40,p,short");
  expect(elements.attributes).toEqual([
    { name: "length", values: ["10", "", "20", ""] },
    { name: "kind", values: ["long", "", "short", ""] },
  ]);
  expect(notes.join("\n")).toMatch(
    /"gene" names 2 of the 4 elements.*\n.*"q".*"s".*\n.*"zz".*\n.*first row.*"p"/,
  );
});

test("a table from R has no header above its row names", async () => {
  const { elements } = await joined('"mass","charge"\n"p",1.5,2\n"q",2.5,3');
  expect(elements.attributes.map(({ name }) => name)).toEqual(["mass", "charge"]);
});

test("a table that names the sets gives them attributes, and one that names nothing is refused", async () => {
  const { incidence } = await joined("id,description\nA,Apoptosis\nB,Bile acids");
  expect(incidence.sets.map(({ attributes }) => attributes.description)).toEqual(["Apoptosis", "Bile acids"]);
  await expect(joined("id,x\nu,1")).rejects.toThrow(/facts.csv.*No column holds the names/);
});
