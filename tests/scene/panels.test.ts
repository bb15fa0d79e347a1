import { describe, expect, test } from "vitest";
import { join } from "../../web/api/edit";
import { draw, plot } from "../../web/api/figure";
import { overlaps } from "../../web/api/statistics";
import { textFile } from "../../web/read/files";
import { toSvg } from "../../web/render/svg";
import { randomFrom, reference, tableOf, times } from "../statistics/support";
import { engine } from "../support/engine";

const random = randomFrom(4);
const names = ["A", "B", "C", "D"];
const rows = times(600, (at) => {
  const A = Number(random() < 0.5);
  return {
    id: `e${at}`,
    A,
    B: Number(random() < (A ? 0.8 : 0.15)),
    C: Number(random() < 0.4),
    D: Number(random() < 0.03),
    score: at % 17 === 0 ? "NA" : (10 * random() ** 2 + 3 * A).toFixed(2),
    kind: at % 29 === 0 ? "" : ["red", "green", "<b>blue"][Math.floor(random() ** 2 * 3)],
  };
});
const text = [Object.keys(rows[0]), ...rows.map(Object.values)].join("\n");
const sets = await tableOf(text, { setColumn: names, elementColumn: "id" });
const facts = "set,family,description,level\nA,one,Alpha,1\nB,two,Beta,2\nC,one,Gamma,3\nD,,,4";
const dataset = await join(engine, sets, textFile("facts.csv", facts));

async function drawn(options) {
  const { layout, scene, notes } = await plot(engine, dataset, options);
  const marks = (role, column) =>
    scene.marks.filter((mark) => mark.role === role && (column === undefined || mark.column === column));
  const words = (role, column) =>
    marks(role, column).map(({ lines }) => lines.map((line) => line.text).join(""));
  const setsOf = (column) => column.sets.map((set) => layout.sets[set].name);
  const members = layout.columns.map((column) =>
    rows.filter((row) => names.every((name) => Boolean(row[name]) === setsOf(column).includes(name))),
  );
  /** The value at a height, as the panel's own numbers give it. */
  const valueAt = (y, numberOf = Number) => {
    const [first, last] = [0, -1].map((at) => [marks("tick").at(at).pivot.y, numberOf(words("tick").at(at))]);
    return first[1] + ((y - first[0]) / (last[0] - first[0])) * (last[1] - first[1]);
  };
  return { layout, scene, notes, marks, words, members, valueAt, setsOf };
}

describe.each(["auto", "linear", "linked"])("in the style %s", (style) => {
  test("a number's boxes are NumPy's, stand under their columns, and count what is missing", async () => {
    const { scene, marks, words, members, valueAt } = await drawn({
      style,
      track: ["score:box"],
      columnWidths: "equal",
    });
    const scores = members.map((group) =>
      group.flatMap(({ score }) => (score === "NA" ? [] : Number(score))),
    );
    const filled = [...scores.keys()].filter((column) => scores[column].length > 0);
    const wanted = reference(filled.map((column) => ["box", scores[column]]));
    expect(marks("box")).toHaveLength(filled.length);
    for (const [at, column] of filled.entries()) {
      const [[box], [median], [whisker]] = ["box", "median", "whisker"].map((role) => marks(role, column));
      const heights = [
        whisker.lines[0][0].y,
        box.y + box.height,
        median.y + median.height / 2,
        box.y,
        whisker.lines[0][1].y,
      ];
      for (const [place, key] of ["low", "lowerQuartile", "median", "upperQuartile", "high"].entries())
        expect(valueAt(heights[place]), key).toBeCloseTo(wanted[at][key], 1);
      expect(box.x + box.width / 2).toBeCloseTo(scene.columns[column].x + scene.columns[column].width / 2, 1);
    }
    for (const [column, group] of members.entries())
      expect(Number(words("missing", column)[0] ?? 0)).toBe(group.length - scores[column].length);
  });

  test("a category's shares add up, the missing ones included", async () => {
    const { scene, marks, words, members } = await drawn({ style, track: ["kind"] });
    const kinds = words("legend").map((word) => word.replace(/^missing.*/, ""));
    expect(kinds).toEqual(["red", "green", "<b>blue", ""]);
    for (const [column, group] of members.entries()) {
      const whole = marks("segment", column).reduce((sum, { height }) => sum + height, 0);
      for (const [at, { fill }] of marks("legend-swatch").entries()) {
        const height = marks("segment", column).find((segment) => segment.fill === fill)?.height ?? 0;
        expect(height / whole).toBeCloseTo(
          group.filter(({ kind }) => kind === kinds[at]).length / group.length,
          2,
        );
      }
    }
    expect(toSvg(scene)).not.toContain("<b>");
  });
});

test("a strip has a dot for each value", async () => {
  const { marks, members } = await drawn({ track: ["score:strip"] });
  for (const [column, group] of members.entries())
    expect(marks("value", column)).toHaveLength(group.filter(({ score }) => score !== "NA").length);
});

test("the degree is the number of a column's sets", async () => {
  const { layout, marks, valueAt } = await drawn({ track: ["degree"] });
  expect(marks("degree").map(({ y }) => Math.round(valueAt(y)))).toEqual(
    layout.columns.map(({ sets }) => sets.length),
  );
});

test("enrichment compares each column with independent sets, tests it exactly, and states the background", async () => {
  const { layout, marks, words, members, setsOf, scene } = await drawn({
    track: ["enrichment"],
    background: 700,
    notes: false,
  });
  expect(words("track-note")[0]).toContain("from 700 elements");
  const sizes = layout.columns.map((column) =>
    dataset.incidence.sets.map(({ name, size }) => (setsOf(column).includes(name) ? size : 700 - size)),
  );
  const folds = sizes.map(
    (all, column) => members[column].length / all.reduce((product, size) => (product * size) / 700, 700),
  );
  const zero = marks("tick")[0].pivot.y;
  const heights = marks("enrichment").map(({ y, height }) => 2 * (zero - y) - height);
  const unit = Math.max(...heights) / Math.log(Math.max(...folds));
  for (const [column, height] of heights.entries())
    expect(height / unit).toBeCloseTo(Math.log(folds[column]), 1);

  const tails = reference(
    sizes.flatMap((all, column) =>
      [0, 1].map((more) => ["exact_log10", members[column].length + more, 700, all]),
    ),
  );
  const p = folds.map((fold, column) =>
    Math.min(1, 2 * (fold >= 1 ? 10 ** tails[2 * column] : 1 - 10 ** tails[2 * column + 1])),
  );
  const [q] = reference([["false_discovery", [...p, ...times(layout.hidden.columns, () => 1)]]]);
  const isStrong = ({ fill }) => Number.parseInt(fill.slice(3, 5), 16) < 128;
  expect(marks("enrichment").map(isStrong)).toEqual(folds.map((_, column) => q[column] < 0.05));
  expect(new Set(marks("enrichment").map(isStrong)).size).toBe(2);
  expect(scene.description).toContain("enrichment");
});

test("stacking splits the bars of the columns and of the sets, and leaves the sets one ink", async () => {
  const { scene, marks, members } = await drawn({ stack: "kind" });
  const red = marks("legend-swatch")[0].fill;
  const shareOfRed = (group) => group.filter(({ kind }) => kind === "red").length / group.length;
  const largest = members.findIndex(({ length }) => length > 100);
  const segment = marks("segment", largest).find(({ fill }) => fill === red);
  expect(segment.height / marks("bar", largest)[0].height).toBeCloseTo(shareOfRed(members[largest]), 2);
  const ofSet = (role) => marks(role).find(({ set }) => set === "A");
  expect(ofSet("segment").width / ofSet("set-size").width).toBeCloseTo(
    shareOfRed(rows.filter(({ A }) => A)),
    2,
  );
  expect(new Set(scene.sets.map(({ color }) => color)).size).toBe(1);
});

test("small multiples share the columns and one scale", async () => {
  const { marks, words, members } = await drawn({ splitBy: "kind" });
  const counts = words("multiple-count").map(Number);
  const wanted = ["red", "green", "<b>blue", ""].flatMap((kind) =>
    members.map((group) => group.filter((row) => row.kind === kind).length).filter(Boolean),
  );
  expect(counts).toEqual(wanted);
  const bars = marks("multiple");
  const unit = Math.max(...bars.map(({ height }) => height)) / Math.max(...counts);
  for (const [at, { height, x, column }] of bars.entries()) {
    if (counts[at] > 3) expect(height).toBeCloseTo(counts[at] * unit, 1);
    expect(x).toBe(marks("bar", column)[0].x);
  }
});

test("sets are labelled, coloured and grouped by their attributes, and a look overrules that", async () => {
  const looks = [{ set: "B", label: "Mine" }];
  const { scene, words } = await drawn({
    labelBy: "description",
    groupBy: "family",
    rowOrder: "given",
    looks,
  });
  expect(scene.sets.map(({ shownAs }) => shownAs)).toEqual(["Alpha", "Gamma", "Mine", "D"]);
  expect(words("group")).toEqual(["one", "two", "family: missing"]);
  expect(scene.sets.map(({ color }) => color === scene.sets[0].color)).toEqual([true, true, false, false]);
  const packed = await drawn({ style: "packed", colorBy: "level" });
  expect(packed.words("legend")).toEqual(["Sets by level", "1", "2", "3", "4"]);
});

test.each([
  ["count", ({ size }) => size],
  ["jaccard", ({ jaccard }) => jaccard],
  ["enrichment", ({ fold }) => fold],
])("the pairwise matrix writes each pair's %s in its cell", async (pairwise, measure) => {
  const { scene, marks, words } = await drawn({ pairwise, background: 1000 });
  const order = scene.sets.map(({ name }) => name);
  expect(Math.abs(order.indexOf("A") - order.indexOf("B"))).toBe(1);
  for (const overlap of (await overlaps(engine, dataset, { background: 1000 })).overlaps) {
    const [column, row] = overlap.sets.map((name) => order.indexOf(name)).sort();
    const [{ x, width }, { y, height }] = [scene.columns[column], scene.rows[row]];
    const at = marks("cell-value").findIndex(
      ({ pivot }) => Math.hypot(pivot.x - x - width / 2, pivot.y - y - height / 2) < 1,
    );
    expect(Math.abs(Number(words("cell-value")[at]) - measure(overlap))).toBeLessThanOrEqual(
      Math.max(0.005, 0.05 * measure(overlap)),
    );
  }
  expect(words("track-note").join().includes("1,000 elements")).toBe(pairwise === "enrichment");
});

test("what cannot be drawn is refused or explained", async () => {
  await expect(drawn({ track: ["scor"] })).rejects.toThrow(/--track: there is no attribute "scor".*"score"/);
  await expect(drawn({ track: ["kind:box"] })).rejects.toThrow(/needs numbers/);
  await expect(drawn({ groupBy: "tribe" })).rejects.toThrow(/--group-by.*"family"/);
  const { layout, notes } = await drawn({ track: ["score"], circular: true });
  expect(notes.join()).toContain("The panels are left out");
  await expect(draw(engine, { ...layout }, { pairwise: "count" })).rejects.toThrow(/needs the data/);
});
