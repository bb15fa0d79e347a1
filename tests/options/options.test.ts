import { expect, test } from "vitest";
import { spelling } from "../../web/engine/engine";
import { dashed } from "../../web/options/option";
import { figureOptions, filterOptions, layoutOptions, readOptions } from "../../web/options/tables.generated";
import { layoutOf, readSets } from "../scene/figures";
import { engine } from "../support/engine";

const dataset = await readSets({ A: ["p", "q"], B: ["q"] });
const { incidence } = dataset;
const layout = await layoutOf(dataset);
const bytes = new TextEncoder().encode("A: p");
const calls = [
  [readOptions, (options) => engine.call("read", { files: [{ size: bytes.length }], options }, { bytes })],
  [filterOptions, (options) => engine.call("filter", { incidence, options })],
  [layoutOptions, (options) => engine.call("layout", { incidence, options })],
  [figureOptions, (options) => engine.call("draw", { layout, options })],
];

function wrongValues({ kind, least, most }) {
  const notFinite = [Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  if (least !== undefined)
    return [
      ...notFinite,
      least - 1,
      2 * most + 1,
      "many",
      true,
      ...(kind === "integer" ? [least + 0.5] : []),
    ];
  return { flag: [1, "yes", Number.NaN], text: [3, ["a"]], names: ["a", [1]], choice: ["other", 0] }[kind];
}

test("every wrong value of every option is a usage error that names the option", async () => {
  for (const [table, call] of calls) {
    for (const [key, option] of Object.entries(table)) {
      for (const value of wrongValues(option)) {
        await expect(call({ [key]: value }), `${key}: ${value}`).rejects.toMatchObject({
          kind: "usage",
          message: expect.stringMatching(new RegExp(`^--${dashed(key)} must be`)),
        });
      }
    }
  }
});

test.each([
  ["flag", "--max-per-row"],
  ["camel", "maxPerRow"],
  ["attribute", "max-per-row"],
  ["python", "max_per_row"],
  ["r", "max_per_row"],
])("a message names an option in the spelling %s", async (name, word) => {
  await expect(
    spelling(engine, name).call("layout", { incidence, options: { maxPerRow: 0 } }),
  ).rejects.toThrow(new RegExp(`^${word} must be a whole number from 1`));
});

test("backticks in the user's own text stay as they are", async () => {
  await expect(engine.call("filter", { incidence, options: { only: ["`a`=`"] } })).rejects.toThrow('"`a`=`"');
});
