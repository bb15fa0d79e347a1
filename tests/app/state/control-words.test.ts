import { expect, test } from "vitest";
import { inControlWords } from "../../../web/app/state/control-words";

test.each([
  ["To count all, use --shape pairs.", "To count all, use “Shape: Pairs of set and element”."],
  ["Choose another --shape or --skip-rows 0.", "Choose another “Shape” or “Rows to skip: 0”."],
  ['The set "a --shape b" has an --unknown flag.', 'The set "a --shape b" has an --unknown flag.'],
])("flags become the names of controls: %s", (message, shown) => {
  expect(inControlWords(message)).toBe(shown);
});
