import { expect, test } from "vitest";
import { elementsOfSets } from "../../web/api/dataset";
import { draw } from "../../web/api/figure";
import { notesOf, readSets } from "../scene/figures";
import { corpus } from "../support/corpus";
import { engine } from "../support/engine";
import {
  blocksIn,
  fewSets,
  fiveLists,
  manySets,
  nodesIn,
  plotted,
  readReal,
  sparseSets,
  textsIn,
} from "./data";

const real = test.skipIf(!corpus);
const hallmark = "files/gmt/h.all.v7.0.symbols.gmt";
const [few, many, sparse] = await Promise.all([fewSets(5), manySets(30), sparseSets(160)].map(readSets));

/** Each intersection's size by its sets' names, counted from the elements alone. */
function intersectionsOf(dataset) {
  const patterns = new Map();
  elementsOfSets(dataset).forEach((members, set) => {
    for (const element of members)
      patterns.set(element, [...(patterns.get(element) ?? []), dataset.incidence.sets[set].name]);
  });
  const sizes = {};
  for (const names of patterns.values())
    sizes[names.sort().join("&")] = (sizes[names.sort().join("&")] ?? 0) + 1;
  return sizes;
}

/** The same as a reader finds it: the blocks under each bar, and the count on it. */
function intersectionsIn(svg) {
  const [blocks, texts] = [blocksIn(svg), nodesIn(svg, "text")];
  const bars = nodesIn(svg, "rect").filter((node) => node.class === "bar");
  const entries = bars.map((bar) => {
    const x = Number(bar.x) + bar.width / 2;
    const under = blocks.filter((block) => block.x < x && x < Number(block.x) + Number(block.width));
    const count = texts.find((text) => text["data-column"] === bar["data-column"]);
    expect(count.transform).toBeUndefined();
    expect(Math.abs(count.x - x)).toBeLessThan(Number(count["font-size"]));
    return [
      under
        .map((block) => block["data-set"])
        .sort()
        .join("&"),
      Number(count.text.replaceAll(",", "")),
    ];
  });
  return Object.fromEntries(entries);
}

async function expectAllCounts(dataset, options) {
  const { svg, scene } = await plotted(dataset, options);
  expect(scene.arrangement).toBe("bars");
  expect(intersectionsIn(svg)).toEqual(intersectionsOf(dataset));
  for (const text of nodesIn(svg, "text")) expect((text["font-size"] * 72) / 96).toBeGreaterThanOrEqual(5);
}

function expectToScale({ svg, layout }) {
  const blocks = blocksIn(svg);
  const total = layout.columns.reduce((sum, { size }) => sum + size, 0);
  const length =
    Math.max(...blocks.map(({ x, width }) => Number(x) + Number(width))) -
    Math.min(...blocks.map(({ x }) => x));
  for (const { name, size } of layout.sets) {
    const own = blocks.filter((block) => block["data-set"] === name);
    const [drawn, share] = [own.reduce((sum, { width }) => sum + Number(width), 0), (length * size) / total];
    expect(Math.abs(drawn - share), name).toBeLessThanOrEqual(0.03 * share + own.length);
  }
}

const sizes = [
  {},
  { preset: "column" },
  { width: "89mm" },
  { preset: "page" },
  { preset: "slide", mirror: true },
];

test.each(sizes)("few columns show every count upright, in 5 pt or more: %o", async (options) => {
  for (const seed of [1, 2, 3]) await expectAllCounts(await readSets(fewSets(2 + seed, seed)), options);
});

real.each(sizes)("the five lists show all 30 counts: %o", async (options) => {
  await expectAllCounts(await readReal(fiveLists), options);
});

real("the banana file shows all its counts by default", async () => {
  await expectAllCounts(await readReal("files/interactivenn/banana_dataset.ivenn"), {});
});

test("bars are in proportion to their counts", async () => {
  const { svg, layout } = await plotted(few);
  const bars = nodesIn(svg, "rect").filter((node) => node.class === "bar");
  const unit =
    Math.max(...bars.map(({ height }) => height)) / Math.max(...layout.columns.map(({ size }) => size));
  for (const bar of bars)
    expect(Math.abs(bar.height - unit * layout.columns[bar["data-column"]].size)).toBeLessThan(0.75);
});

test("counts can be shares of all elements, and the axis names what is counted", async () => {
  const dataset = await readSets({ A: ["p", "q", "r"], B: ["r", "s"] });
  const percent = textsIn((await plotted(dataset, { counts: "percent", elementNoun: "genes" })).svg);
  expect(percent.filter((text) => text.endsWith("%")).sort()).toEqual(["25%", "25%", "50%"]);
  expect(percent).toEqual(expect.arrayContaining(["Genes in exactly these sets", "p", "s"]));
  const both = textsIn((await plotted(dataset, { percentages: true, axisTitle: "Hits" })).svg);
  expect(both).toEqual(expect.arrayContaining(["2", "50%", "3 · 75%", "Hits"]));
});

test("many columns are to scale, in one ink, with the prefix said once and a way to the largest", async () => {
  const figure = await plotted(many, { width: 900 });
  const { scene, svg, layout, notes } = figure;
  expect([scene.arrangement, layout.columnOrder]).toEqual(["scale", "gathered"]);
  expectToScale(figure);
  expect(new Set(blocksIn(svg).map(({ fill }) => fill)).size).toBe(1);
  expect(textsIn(svg).filter((text) => text.includes("PATHWAY_"))).toEqual(["PATHWAY_…"]);
  expect(textsIn(svg)).toEqual(expect.arrayContaining(layout.sets.map(({ name }) => name.slice(8))));
  expect(notes[0]).toMatch(/^Auto chose columns to scale.* since [\d,]+ intersections .*gathered/);
  expect(notes[1]).toContain(`--top-columns ${scene.readableColumns}`);
  const largest = await plotted(many, { width: 900, topColumns: scene.readableColumns });
  expect(Object.keys(intersectionsIn(largest.svg))).toHaveLength(scene.readableColumns);
});

test("an order that is asked for is kept", async () => {
  expect((await plotted(many, { columnOrder: "blocks" })).layout.columnOrder ?? "blocks").toBe("blocks");
});

real.each([
  hallmark,
  "files/upsetr/movies.csv",
  "files/upsetr/mutations.csv",
  "files/snap-facebook/1912.circles",
])("%s is to scale, and no taller than the linear style", async (path) => {
  const dataset = await readReal(path);
  const figure = await plotted(dataset, { width: 1200 });
  expectToScale(figure);
  const linear = await draw(engine, { ...figure.layout, automatic: undefined }, { width: 1200 });
  expect(figure.scene.plot.height).toBeLessThan(linear.plot.height);
  expect(figure.scene.height).toBeLessThanOrEqual(linear.height);
  if (path === hallmark) expect(figure.scene.height).toBeLessThanOrEqual(1000);
});

test("short sparse data gets the paper's picture, to scale and lower than the linear style", async () => {
  const dataset = await readSets(sparseSets(25));
  const figure = await plotted(dataset, { width: 1000 });
  expect([figure.layout.style, figure.scene.arrangement]).toEqual(["linked", "paper"]);
  expectToScale(figure);
  expect(figure.scene.height).toBeLessThan(
    (await plotted(dataset, { width: 1000, style: "linear" })).scene.height,
  );
});

/** Reads each element's sets from the blocks between its name and the next band's names. */
async function expectBands(dataset, options) {
  const { svg, scene } = await plotted(dataset, options);
  expect(scene.arrangement).toBe("bands");
  const names = nodesIn(svg, "text").filter((text) => text["data-column"] !== undefined);
  const places = names.map(({ text, transform }) => [
    text,
    ...transform
      .match(/-?[\d.]+/g)
      .slice(1)
      .map(Number),
  ]);
  const blocks = blocksIn(svg);
  const found = places.flatMap(([name, x, y]) => {
    const next = Math.min(...places.map(([, , other]) => other).filter((other) => other > y + 1));
    const below = blocks.filter(
      (block) => block.y > y && block.y < next && block.x < x && x < Number(block.x) + Number(block.width),
    );
    return below.map((block) => `${name} in ${block["data-set"]}`);
  });
  const expected = elementsOfSets(dataset).flatMap((members, set) =>
    members.map((element) => `${dataset.elements.names[element]} in ${dataset.incidence.sets[set].name}`),
  );
  expect(found.sort()).toEqual(expected.sort());

  for (const set of scene.sets) {
    const bands = new Set(set.blocks.map(({ first }) => scene.columns[first].y)).size;
    const marks = (role) => scene.marks.filter((mark) => mark.set === set.name && mark.role === role);
    expect([marks("arrow").length, marks("label").length], set.name).toEqual([2 * (bands - 1), bands]);
  }
}

test("long sparse data wraps, names every element, and marks each set that continues", async () => {
  for (const options of [{}, { preset: "page", mirror: true }]) await expectBands(sparse, options);
});

real("gd-1997-2007 names its elements", async () => {
  await expectBands(await readReal("coauthors/samples/gd-1997-2007.gmt"), {});
});

test("a slide is 16:9 for every kind of figure", async () => {
  for (const [dataset, more] of [
    [few],
    [many],
    [sparse],
    [few, { circular: true }],
    [few, { vertical: true }],
  ]) {
    const { scene } = await plotted(dataset, { preset: "slide", ...more });
    expect([scene.width, scene.height]).toEqual([1280, 720]);
  }
});

test("the presets for print state their width, and a screen's figure can state a page's", async () => {
  expect((await plotted(few, { preset: "column" })).svg).toContain('width="89mm"');
  expect((await plotted(few, { preset: "page" })).svg).toContain('width="183mm"');
  expect((await plotted(few, { width: 1000, printWidth: (183 * 96) / 25.4 })).svg).toContain('width="183mm"');
  const { scene } = await plotted(few, { width: 3000, printWidth: 600 });
  expect(10.5 * scene.printScale * 0.75).toBeCloseTo(5, 3);
});

test("chosen intersections keep the sets' true sizes, and the figure says what is hidden", async () => {
  const dataset = await readSets({ A: ["p", "q", "r", "s", "t"], B: ["s", "t", "u"], C: ["t"] });
  const largest = await plotted(dataset, { topColumns: 1 });
  expect(notesOf(largest.scene)).toBe(
    "Shown: the largest of 4 intersections, with 3 of 6 elements. In none of those shown: B and C. Set sizes include what is hidden.",
  );
  expect(textsIn(largest.svg)).toEqual(expect.arrayContaining(["3", "5"]));
  expect(intersectionsIn((await plotted(dataset, { minDegree: 2 })).svg)).toEqual({ "A&B": 1, "A&B&C": 1 });
  const single = await plotted(dataset, { maxDegree: 1 });
  expect(intersectionsIn(single.svg)).toEqual({ A: 3, B: 1 });
  expect(notesOf(single.scene)).toContain("2 of 4 intersections (those of at most 1 set)");
  await expect(plotted(dataset, { minDegree: 3, maxDegree: 2 })).rejects.toThrow(
    "--min-degree must not be greater",
  );
});

test.each(["tableau", "colorblind"])("each of a few sets keeps its colour: %s", async (palette) => {
  const colors = async (options) =>
    Object.fromEntries(
      blocksIn((await plotted(few, { palette, ...options })).svg).map((block) => [
        block["data-set"],
        block.fill,
      ]),
    );
  const first = await colors({});
  expect(new Set(Object.values(first)).size).toBe(5);
  for (const options of [
    ...["linear", "packed", "linked", "interleaved"].map((style) => ({ style })),
    { columnOrder: "size", rowOrder: "name" },
    { hide: ["Tissue 0", "Tissue 2"] },
    { top: 2, style: "linked" },
    { topColumns: 3 },
    { keepTogether: ["Tissue 3"] },
    { pinnedOrder: few.incidence.columns.map((_, at) => at) },
  ]) {
    expect(first, JSON.stringify(options)).toMatchObject(await colors(options));
  }
});

test("dots make an UpSet plot, with the largest column first", async () => {
  const { svg, layout } = await plotted(few, { dots: true });
  const sizesShown = layout.columns.map(({ size }) => size);
  expect(sizesShown).toEqual(sizesShown.toSorted((a, b) => b - a));
  expect(nodesIn(svg, "circle").filter((node) => node["data-set"])).toHaveLength(5 * 2 ** 4);
});

test("italics are for the names asked for, and a font family comes first", async () => {
  const dataset = await readSets({ "E. coli": ["lacZ"], "B. subtilis": ["lacZ", "spo0A"] });
  const italic = async (options) =>
    nodesIn((await plotted(dataset, options)).svg, "text")
      .filter((node) => node["font-style"])
      .map(({ text }) => text)
      .sort();
  expect(await italic({ italic: "sets" })).toEqual(["B. subtilis", "E. coli"]);
  expect(await italic({ italic: "elements", style: "linked" })).toEqual(["lacZ", "spo0A"]);
  const { svg } = await plotted(dataset, { fontFamily: "Times New Roman" });
  expect(svg).toContain(`font-family="'Times New Roman', Arial`);
  expect(nodesIn(svg, "text").find(({ text }) => text === "E. coli")["font-size"]).toBe("12");
});

test("data with nothing to draw says so", async () => {
  expect(notesOf((await plotted(await readSets({ A: [] }))).scene)).toContain("There is nothing to draw.");
});
