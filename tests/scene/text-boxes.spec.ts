import { readdirSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { draw } from "../../web/api/figure";
import { styles } from "../../web/options/layout";
import { toSvg } from "../../web/render/svg";
import { corpus, inCorpus } from "../support/corpus";
import { engine } from "../support/engine";
import { layoutOf, randomSets, readPath, readSets, scripts } from "./figures";
import { faultsInPage } from "./measure";

const usual = [
  {},
  { width: 680 },
  { circular: true, width: 900 },
  { vertical: true, width: 500, mirror: true },
];

async function expectSound(page, dataset, variants, chosenStyles = styles) {
  const layouts = new Map();
  for (const style of chosenStyles) {
    for (const options of variants) {
      const { circular = false } = options;
      const key = `${style} ${circular}`;
      if (!layouts.has(key)) layouts.set(key, await layoutOf(dataset, { style, circular, timeLimit: 0.5 }));
      const layout = layouts.get(key);
      await page.setContent(toSvg(await draw(engine, layout, options)));
      const names = layout.rows.flat().map(({ set }) => set);
      const faults = await page.evaluate(faultsInPage, names);
      expect.soft(faults.slice(0, 5), `${style} ${JSON.stringify(options)}`).toEqual([]);
    }
  }
}

test("the check notices overlapping, cut-off, covering and missing text", async ({ page }) => {
  await page.setContent(`<svg viewBox="0 0 100 100" width="100"><rect data-set="B" y="70" width="50" height="20"/>
    <text y="30">one</text><text x="19" y="40" transform="rotate(-70 19 40)">two</text>
    <text x="90" y="55">three</text><text y="85">four</text></svg>`);
  expect(await page.evaluate(faultsInPage, ["one", "B"])).toEqual([
    '"one" overlaps "two"',
    '"three" is cut off',
    '"four" covers a block of B',
    '"B" is not written out',
  ]);
});

test("a long label is whole and overlaps nothing, at any width", async ({ page }) => {
  const name = "Regulation of transcription by RNA polymerase II in response to oxidative stress";
  const dataset = await readSets({ [name]: ["p"], B: ["q"], C: ["r", "p"] });
  await expectSound(page, dataset, [
    ...usual,
    { width: 240, title: name },
    { width: "85mm", fontSize: "7pt" },
  ]);
});

test("non-Latin and right-to-left names overlap nothing", async ({ page }) => {
  await expectSound(page, await readSets(scripts), [...usual, { width: 300, setSizes: true }]);
});

test("random sets overlap nothing under any options", async ({ page }) => {
  for (let seed = 0; seed < 36; seed++) {
    const look = {
      fontSize: [12, 9, 16, 12, 20][seed % 5],
      columnWidths: ["auto", "equal", "auto", "proportional", "compressed", "auto", "auto"][seed % 7],
      mirror: seed % 2 === 1,
      setSizes: seed % 5 < 2,
      percentages: seed % 5 === 1,
      width: [320, 700, undefined, 1100, 480, 900, 600][seed % 7],
    };
    const variants = [look, { ...look, circular: true }, { ...look, vertical: true }];
    await test.step(`seed ${seed}`, async () =>
      expectSound(page, await readSets(randomSets(seed)), variants, [styles[seed % 4]]));
  }
});

const samples = corpus
  ? readdirSync(inCorpus("coauthors/samples")).map((name) => `coauthors/samples/${name}`)
  : [];
for (const path of [...samples, "files/upsetr/movies.csv"]) {
  test(`no text overlaps or is cut off in ${path}`, async ({ page }) => {
    test.skip(!corpus, "LINSETS_CORPUS is not set");
    await expectSound(page, await readPath(inCorpus(path)), usual);
  });
}
