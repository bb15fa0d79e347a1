import { expect, test } from "vitest";
import { compare } from "../../web/api/statistics";
import { engine } from "../support/engine";
import { expectNear, randomFrom, reference, tableOf, times } from "./support";

const columnsIn = ({ incidence }, ...sets) =>
  incidence.columns.flatMap((column, at) => (sets.every((set) => column.sets.includes(set)) ? [at] : []));

function datasetOf(rows) {
  const names = Object.keys(rows[0]);
  const lines = rows.map((row, at) => [`e${at}`, ...Object.values(row)].join(";"));
  return tableOf([["id", ...names].join(";"), ...lines].join("\n"), {
    setColumn: ["A", "B"],
    elementColumn: "id",
  });
}

test("boxes are NumPy's, and the tests are SciPy's and statsmodels'", async () => {
  const questions = [];
  const checks = [];
  const ask = (question, check) => questions.push(question) && checks.push(check);
  for (const [seed, count] of [120, 121, 202, 1003, 3000].entries()) {
    const random = randomFrom(seed + 1);
    const rows = times(count, (at) => ({
      A: at % 2,
      B: Number(random() < 0.5),
      skewed: random() < 0.1 ? "NA" : Math.exp(4 * random() ** 3 + (at % 2) / 9).toFixed(3),
      tied: Math.floor(random() * 5 + (at % 2) * 0.3) - 7,
      two: random() < 0.3 + (at % 2) / 9 ? "up" : "down",
      three: ["red", "green", "blue"][Math.floor(random() ** (1 + (at % 2) / 4) * 3)],
      four: ["north", "east", "south", "west"][Math.floor(random() * 4)],
    }));
    const dataset = await datasetOf(rows);
    const { attributes, sizes } = await compare(engine, dataset, columnsIn(dataset, 0));
    const groups = [1, 0].map((flag) => rows.filter(({ A }) => A === flag));
    expect(sizes).toEqual(groups.map(({ length }) => length));
    expect(attributes).toHaveLength(5);
    ask(["false_discovery", attributes.map(({ p }) => p)], (wanted) => {
      for (const [at, { q }] of attributes.entries()) expectNear(q, wanted[at], "q");
    });
    for (const { name, kind, categories, first, second, p, effect } of attributes) {
      const values = groups.map((group) => group.map((row) => row[name]).filter((value) => value !== "NA"));
      expect([first.missing, second.missing]).toEqual(values.map(({ length }, side) => sizes[side] - length));
      if (kind === "category") {
        const table = values.map((side) =>
          categories.map((one) => side.filter((value) => value === one).length),
        );
        expect([first.counts, second.counts]).toEqual(table);
        ask(["shares", table], (wanted) => expectNear(p, wanted, name));
        continue;
      }
      const numbers = values.map((side) => side.map(Number));
      ask(["ranks", ...numbers], (wanted) => {
        expectNear(p, wanted.p, name);
        expectNear(effect, wanted.effect, name);
      });
      for (const [side, { box }] of [first, second].entries()) {
        ask(["box", numbers[side]], ({ outliers, ...wanted }) => {
          expect(box.outliers).toEqual(outliers);
          for (const [key, value] of Object.entries(wanted)) expectNear(box[key], value, key);
        });
      }
    }
  }
  for (const [at, answer] of reference(questions).entries()) checks[at](answer);
});

test("a selection within another is compared with the rest of it, and what two share is left out", async () => {
  const dataset = await datasetOf(
    times(40, (at) => ({ A: Number(at < 25), B: Number(at >= 15), value: at * 1.5 })),
  );
  const [a, b, both] = [columnsIn(dataset, 0), columnsIn(dataset, 1), columnsIn(dataset, 0, 1)];
  expect(await compare(engine, dataset, both, a)).toMatchObject({ sizes: [10, 15], notes: [] });
  const named = await compare(engine, dataset, { in: ["B"], only: true }, { in: ["A"], notIn: ["B"] });
  expect(named.attributes[0]).toMatchObject({
    first: { box: { median: 48 } },
    second: { box: { median: 10.5 } },
  });
  expect(await compare(engine, dataset, b, both)).toMatchObject({ sizes: [15, 10], notes: [] });
  expect(await compare(engine, dataset, a, b)).toMatchObject({
    sizes: [15, 15],
    shared: 10,
    notes: [expect.any(String)],
  });
});

test("numbers may have decimal commas or thousands, and what cannot be tested has no p", async () => {
  const rows = times(30, (at) => ({
    A: at % 2,
    B: 1,
    comma: `${at},5`,
    large: `${at + 1},200`,
    same: 7,
    remark: `text ${at}`,
  }));
  const dataset = await datasetOf(rows);
  const { attributes, notes } = await compare(engine, dataset, columnsIn(dataset, 0));
  const named = Object.fromEntries(attributes.map((attribute) => [attribute.name, attribute]));
  expect(named.comma.first.box.median).toBe(15.5);
  expect(named.large.first.box.median).toBe(16_200);
  expect(named.same.p).toBeUndefined();
  expect(notes.join()).toContain('"remark"');
});
