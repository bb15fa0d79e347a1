import { expect, test } from "vitest";
import { numbered, readSets } from "../scene/figures";
import { nodesIn, plotted, textsIn } from "./data";

const dataset = await readSets({
  A: ["a", "ab", "abc", "ac", ...numbered("many", 200)],
  B: ["ab", "abc"],
  "R&D": ["abc", "ac", "c"],
});

/** The first element of each column that a tinted band stands behind. */
async function highlighted(options) {
  const { scene, layout } = await plotted(dataset, options);
  const bands = scene.marks.filter(({ layer }) => layer === "highlights");
  const [start, size] = options.vertical ? ["y", "height"] : ["x", "width"];
  const tinted = (column) => {
    const middle = column[start] + column[size] / 2;
    return bands.some((band) =>
      band.sector
        ? band.sector.start === column.sector.start
        : band[start] < middle && middle < band[start] + band[size],
    );
  };
  return layout.columns
    .flatMap(({ names }, at) => (tinted(scene.columns[at]) ? (names[0] ?? "many") : []))
    .sort();
}

test.each([
  ["A&B", ["ab", "abc"]],
  ["A & B & !R&D", ["ab"]],
  ["=A&R&D", ["ac"]],
  ["R&D", ["abc", "ac", "c"]],
  ["!A", ["c"]],
  ["abc", ["abc"]],
  ["many7", ["many"]],
])("%s marks its columns in every form of figure", async (query, expected) => {
  for (const form of [{}, { mirror: true, style: "linked" }, { vertical: true }, { circular: true }])
    expect(await highlighted({ highlight: [query], ...form }), JSON.stringify(form)).toEqual(expected);
});

test("a highlight has a caption with its count, or its own caption and colour", async () => {
  const { svg } = await plotted(dataset, {
    highlight: ["A&!B", "=A&B"],
    highlightColor: ["", "#008000"],
    highlightCaption: ["", "<mine>"],
  });
  expect(textsIn(svg)).toEqual(expect.arrayContaining(["In A, not in B: 202", "<mine>"]));
  expect(nodesIn(svg, "rect").filter((node) => node.class === "bar" && node.fill === "#008000")).toHaveLength(
    1,
  );
});

test("a misspelt query is an error, and one that a filter hides is a note", async () => {
  await expect(plotted(dataset, { highlight: ["A&Bee"] })).rejects.toThrow('--highlight has "A&Bee"');
  await expect(plotted(dataset, { highlightCaption: ["x"] })).rejects.toThrow("--highlight-caption");
  const { notes } = await plotted(dataset, { highlight: ["A&B"], hide: ["B"] });
  expect(notes).toContain('The highlight "A&B" matches nothing in the figure.');
});
