import { expect, test } from "vitest";
import { withRole } from "../../../web/app/state/column-roles";

const preview = (shape, ...columns) => ({ shape, columns: columns.map(([name, role]) => ({ name, role })) });

test("the two columns of pairs swap", () => {
  const pairs = preview("pairs", ["paper", "set"], ["author", "element"]);
  expect(withRole(pairs, 1, "set")).toEqual({
    shape: "pairs",
    setColumn: ["author"],
    elementColumn: "paper",
  });
});

test("a header that repeats or is a number goes by its place", () => {
  const matrix = preview("matrix", ["id", "element"], ["x", "set"], ["x", "attribute"], ["1", "set"]);
  expect(withRole(matrix, 2, "set").setColumn).toEqual(["2", "3", "4"]);
});
