import { expect, test } from "vitest";
import { toMembersCsv } from "../../web/export/csv";
import { figureOf } from "../scene/figures";

test("each element has a line with its column and its sets", async () => {
  const { layout, dataset } = await figureOf({ A: ["a", "b", "c"], B: ["c"] }, { pinnedOrder: [1, 0] });
  expect(toMembersCsv(layout, dataset)).toBe(
    "\ufeffelement,column,A,B\r\nc,column 1,1,1\r\na,column 2,1,0\r\nb,column 2,1,0\r\n",
  );
});

test("names that look like formulas, or hold quotes and commas, stay text", async () => {
  const { layout, dataset } = await figureOf({ "=SUM(A1)": ["+1", "-2", "@cmd", 'say "hi", twice', "a;=1"] });
  const lines = toMembersCsv(layout, dataset).replaceAll(",column 1,1", "").trim().split("\r\n");
  expect(lines).toEqual(["element,column,'=SUM(A1)", "'+1", "'-2", "'@cmd", '"say ""hi"", twice"', '"a;=1"']);
});
