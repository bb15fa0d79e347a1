import { expect, test } from "@playwright/test";
import { join } from "../../web/api/edit";
import { plot } from "../../web/api/figure";
import { textFile } from "../../web/read/files";
import { toSvg } from "../../web/render/svg";
import { randomFrom, tableOf, times } from "../statistics/support";
import { engine } from "../support/engine";
import { faultsInPage } from "./measure";

async function datasetOf(setCount) {
  const random = randomFrom(setCount);
  const sets = times(setCount, (at) => `${["Short", "A pathway with rather a long name"][at % 2]} ${at}`);
  const kinds = ["a", "a category with a very long name indeed", ...times(10, (at) => `kind ${at}`)];
  const rows = times(900, (at) => [
    `e${at}`,
    ...sets.map(() => Number(random() < 1.6 / setCount)),
    at % 9 ? Math.round(10 ** (7 * random() ** 2)) : "",
    at % 7 ? kinds[Math.floor(random() ** 2 * kinds.length)] : "",
  ]);
  const header = ["id", ...sets, "Normalised_expression_in_the_liver", "Kind of element"];
  const dataset = await tableOf([header, ...rows].join("\n"), { setColumn: sets, elementColumn: "id" });
  const facts = [["set", "family"], ...sets.map((name, at) => [name, kinds[at % 3]])];
  return join(engine, dataset, textFile("facts.csv", facts.join("\n")));
}

const track = ["Normalised_expression_in_the_liver", "Kind of element", "enrichment", "degree"];
const figures = [
  { track, stack: "Kind of element", splitBy: "Kind of element", groupBy: "family" },
  { track, colorBy: "family", style: "linked" },
  { track, splitBy: "Kind of element", style: "linear", mirror: true },
  { pairwise: "count", title: "Pairs" },
  { pairwise: "enrichment" },
];

for (const setCount of [4, 30]) {
  test(`with ${setCount} sets no text of a panel or a matrix overlaps or is cut`, async ({ page }) => {
    const dataset = await datasetOf(setCount);
    for (const figure of figures) {
      for (const size of [{}, { preset: "column" }, { preset: "page" }]) {
        const options = { ...figure, ...size, solver: "heuristic", timeLimit: 0 };
        await page.setContent(toSvg((await plot(engine, dataset, options)).scene));
        expect.soft(await page.evaluate(faultsInPage, []), JSON.stringify(options)).toEqual([]);
      }
    }
  });
}
