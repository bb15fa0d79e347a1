import { expect, test } from "vitest";
import { linsets } from "../support/cli";

const inspect = (input, ...flags) => linsets(["inspect", "-", ...flags], { input });

test("inspect prints the sets as JSON, and the notes on standard error too", () => {
  const { status, stdout, stderr } = inspect("id,A,B\np,1,NA\nq,1,1\n");
  const { notes, ...rest } = JSON.parse(stdout);
  expect(status).toBe(0);
  expect(rest).toMatchObject({
    shape: "matrix",
    elements: ["p", "q"],
    sets: [
      { name: "A", size: 2, elements: ["p", "q"] },
      { name: "B", size: 1, elements: ["q"] },
    ],
  });
  expect(notes).toHaveLength(2);
  expect(stderr).toBe(notes.map((note) => `note: ${note}\n`).join(""));
});

test("what inspect prints can be read again", () => {
  const first = JSON.parse(inspect("A,30\nB,5\nA&B,2", "--inclusive-counts").stdout);
  expect(JSON.parse(inspect(JSON.stringify(first)).stdout)).toEqual({ ...first, shape: "json" });
});

test("bad input exits with 1 and bad usage with 2, with nothing on standard output", () => {
  expect(inspect('A,"p')).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("line 1") });
  expect(linsets(["inspect", "missing.csv"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("missing.csv: There is no such file"),
  });
  expect(linsets(["inspect", "tests"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("folder"),
  });
  expect(inspect("p", "--shape", "table")).toMatchObject({ status: 2, stdout: "" });
});
