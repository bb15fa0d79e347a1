import { expect, test } from "@playwright/test";
import { draw } from "../../web/api/figure";
import { toSvg } from "../../web/render/svg";
import { randomSets, readSets, scripts } from "../scene/figures";
import { faultsInPage } from "../scene/measure";
import { corpus } from "../support/corpus";
import { engine } from "../support/engine";
import { fewSets, fiveLists, manySets, plotted, readReal, sparseSets } from "./data";

const forms = [
  {},
  { preset: "column" },
  { preset: "page", mirror: true, percentages: true, italic: "both" },
  { preset: "slide", title: "A title for the slide" },
  { width: 360, columnLabels: "none" },
  { width: 900, columnWidths: "equal", fontFamily: "DejaVu Sans" },
  { width: 700, columnWidths: "compressed", fontFamily: "Times New Roman", fontSize: 15 },
];

async function expectSound(page, dataset, options = {}, chosen = forms) {
  const { layout } = await plotted(dataset, { timeLimit: 1, ...options });
  const placed = layout.rows.flat().map(({ set }) => set);
  for (const [at, form] of chosen.entries()) {
    const highlight = at % 2 === 1 ? [placed[0], `=${placed.at(-1)}`, `${placed[0]}&!${placed.at(-1)}`] : [];
    const scene = await draw(engine, layout, { ...options, ...form, highlight }, { dataset });
    const prefix =
      scene.marks
        .find(({ role }) => role === "prefix")
        ?.lines.map(({ text }) => text)
        .join("") ?? "…";
    await page.setContent(toSvg(scene));
    const names = scene.sets.map(({ shownAs }) => shownAs.slice(prefix.length - 1));
    expect.soft((await page.evaluate(faultsInPage, names)).slice(0, 4), JSON.stringify(form)).toEqual([]);
  }
}

const madeUp = {
  "three lists": [fewSets(3)],
  "five lists with long counts": [fewSets(5, 2, 12)],
  "six lists as an UpSet plot": [fewSets(6), { dots: true }],
  "many pathways": [manySets(40)],
  "the largest intersections of many pathways": [manySets(40), { topColumns: 20 }],
  "a few papers": [sparseSets(25)],
  "many papers": [sparseSets(120)],
  "other scripts": [scripts],
};
for (const [name, [sets, options]] of Object.entries(madeUp)) {
  test(`no text overlaps or is cut off with ${name}`, async ({ page }) =>
    expectSound(page, await readSets(sets), options));
}

test("nor with random sets", async ({ page }) => {
  for (let seed = 0; seed < 21; seed++) {
    const chosen = [forms[seed % 7], forms[(seed + 3) % 7]];
    await test.step(`seed ${seed}`, async () =>
      expectSound(page, await readSets(randomSets(seed)), {}, chosen));
  }
});

for (const path of [
  fiveLists,
  "files/interactivenn/banana_dataset.ivenn",
  "files/upsetr/movies.csv",
  "files/gmt/h.all.v7.0.symbols.gmt",
  "files/hif/examples/publications_main_component.hif.json",
  "coauthors/samples/gd-1997-2007.gmt",
]) {
  test(`nor in the automatic figure of ${path}`, async ({ page }) => {
    test.skip(!corpus, "LINSETS_CORPUS is not set");
    await expectSound(page, await readReal(path), {}, forms.slice(0, 4));
  });
}
