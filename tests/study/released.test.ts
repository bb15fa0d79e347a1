// A study that is running must be rebuilt exactly. The digests come from LinSets.zip 0.1.0, and never change:
// if a change to the solver or the renderer fails here, keep the old behaviour for the study's options.
import { expect, test } from "vitest";
import { data, digestOf, studies } from "./support/released";
import { build, readJson } from "./support/study";

const digests = readJson("tests/fixtures/formats/study-builds-v1.json");

test.each(Object.keys(studies))("version 1 builds the same stimuli as ever: %s", async (name) => {
  expect(digestOf(await build(studies[name], data))).toEqual(digests[name]);
});
