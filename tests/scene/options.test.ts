import { expect, test } from "vitest";
import { figureOf, notesOf, numbered, wordsOf } from "./figures";

const small = { A: ["a", "b", "c"], B: ["c", "d"], C: ["a"], D: ["x"] };
const skewed = { Huge: numbered("h", 10_000), Half: numbered("m", 5000), Tiny: ["t"] };

async function widthsBySize(options) {
  const { scene, layout } = await figureOf(skewed, { width: 800, ...options });
  return {
    notes: notesOf(scene),
    ...Object.fromEntries(layout.columns.map(({ size }, at) => [size, scene.columns[at].width])),
  };
}

test("column widths are proportional, equal, or compressed to a minimum with a note", async () => {
  const proportional = await widthsBySize({ columnWidths: "proportional" });
  expect(proportional[10_000] / proportional[5000]).toBeCloseTo(2, 3);
  expect(proportional[1]).toBeLessThan(0.1);

  const equal = await widthsBySize({ columnWidths: "equal" });
  expect(equal[1]).toBeCloseTo(equal[10_000], 1);

  const compressed = await widthsBySize({ columnWidths: "compressed", minColumnWidth: 5 });
  expect(compressed[10_000] / compressed[5000]).toBeCloseTo(2, 3);
  expect(compressed[1]).toBe(5);
  expect(compressed.notes).toMatch(/Columns of 1 element are drawn wider than to scale/);
  expect((await widthsBySize({}))[1]).toBeGreaterThan(3);
});

test.each([{}, { circular: true }, { vertical: true }, { style: "linear" }])(
  "the width is the one asked for with %j",
  async (form) => {
    expect((await figureOf(small, { ...form, width: 437 })).svg).toContain(' width="437"');
    const { svg, scene } = await figureOf(small, { ...form, width: "127mm", fontSize: "9pt" });
    expect(svg).toContain(' width="127mm"');
    expect([scene.width, scene.sets[0].label.size]).toEqual([480, 12]);
  },
);

test.each([
  [{ width: "wide" }, /width must be a length/],
  [{ fontSize: "12em" }, /--font-size must be a length/],
  [{ width: 120, fontSize: 40 }, /too narrow/],
  [{ looks: [{ set: "A", color: "url(#x)" }] }, /#rrggbb/],
])("%j is a usage error", async (options, message) => {
  await expect(figureOf(small, options)).rejects.toMatchObject({
    kind: "usage",
    message: expect.stringMatching(message),
  });
});

test("mirroring reflects the columns, and a vertical figure runs them downwards", async () => {
  const { scene } = await figureOf(small, { width: 600 });
  const mirrored = (await figureOf(small, { width: 600, mirror: true })).scene;
  const vertical = (await figureOf(small, { vertical: true })).scene;
  scene.columns.forEach(({ x, width }, at) => {
    expect(mirrored.columns[at].x).toBeCloseTo(600 - x - width, 1);
    if (at > 0) expect(vertical.columns[at].y).toBeGreaterThan(vertical.columns[at - 1].y);
  });
});

test("a look renames and recolours a set, which keeps its name in data-set", async () => {
  const { svg } = await figureOf(small, {
    looks: [
      { set: "A", label: "Apples", color: "#0a0" },
      { set: "Gone", label: "x" },
    ],
  });
  expect(svg).toContain('fill="#00aa00" data-set="A"');
  expect(svg).toContain(">Apples</text>");
});

test("sizes and percentages are those of the whole data, whatever is hidden", async () => {
  const options = { setSizes: true, percentages: true, only: ["A", "B"] };
  const labels = (await figureOf(small, options)).scene.sets.map(({ label }) => wordsOf(label));
  expect(labels.sort()).toEqual(["A (3 · 60%)", "B (2 · 40%)"]);
  const counts = (await figureOf(small, { ...options, style: "linear" })).scene.sets.map(({ count }) =>
    wordsOf(count),
  );
  expect(counts.sort()).toEqual(["2 · 40%", "3 · 60%"]);
});

test("the grey palette has no hue, and the dark theme has light text", async () => {
  const { scene } = await figureOf(small, { palette: "grey", theme: "dark" });
  for (const { color } of scene.sets) expect(color).toMatch(/^#(..)\1\1$/);
  expect(scene.background).toMatch(/^#[01].[01].[01].$/);
  expect(scene.sets[0].label.color).toMatch(/^#[ef].[ef].[ef].$/);
});

test("the description names the largest sets, overlaps, subsets and isolated sets", async () => {
  const { svg } = await figureOf(small);
  expect(svg).toContain("<title>Linear diagram of 4 sets and 5 elements</title>");
  expect(svg).toMatch(/<desc>.*Largest sets: A \(3 elements\); B \(2 elements\)/);
  expect(svg).toContain("A and B share 1");
  expect(svg).toContain("Subsets: C lies within A. Sets that overlap no other: D.</desc>");
  expect((await figureOf(small, { describe: false })).svg).not.toMatch(/<title|<desc/);
});

test("empty sets are listed, and data with nothing to draw says so", async () => {
  expect(notesOf((await figureOf({ ...small, None: [] })).scene)).toBe("Empty set: None.");
  expect(notesOf((await figureOf({ None: [] })).scene)).toContain("There is nothing to draw.");
});
