import { expect, test } from "vitest";
import { checkLayout } from "../../bench/check";
import { generateTall } from "../../bench/generate";
import { version } from "../../package.json";
import { linsets } from "../support/cli";

const triangle = { A: ["a", "b"], B: ["b", "c"], C: ["a", "c"], D: ["d"], Empty: [] };
const layout = (sets, ...args) => linsets(["layout", "-", ...args], { input: JSON.stringify(sets) });

test("a layout has the contract's keys, is linked by default, and lists an empty set apart", () => {
  const { status, stdout } = layout(triangle);
  expect(status).toBe(0);
  checkLayout(triangle, JSON.parse(stdout));
  expect(JSON.parse(stdout)).toMatchObject({
    format: "linsets-layout",
    version: 1,
    style: "linked",
    emptySets: ["Empty"],
    blocks: { count: 5, lowerBound: 5, optimal: true },
    rowCount: { count: 3, lowerBound: 3, optimal: true },
    ms: { order: expect.any(Number), pack: expect.any(Number), total: expect.any(Number) },
  });
});

test("running out of time is a note, and no error", () => {
  const sets = generateTall(30, 200, 1);
  const { status, stdout, stderr } = layout(sets, "--time-limit", "0");
  expect(status).toBe(0);
  expect(stderr).toContain("The time ran out");
  checkLayout(sets, JSON.parse(stdout));
  expect(JSON.parse(stdout).blocks.optimal).toBe(false);
});

test.each([
  [["--style", "wavy"], 2, /one of linear, packed/],
  [["--max-per-row", "0"], 2, /whole number from 1/],
  [["--time-limit", "soon"], 2, /number from 0/],
  [["--keep-together", "Z"], 2, /no set "Z"/],
  [["A", "B", "C"].flatMap((set) => ["--keep-together", set]), 1, /No order/],
  [["missing.csv"], 1, /missing\.csv/],
])("%j fails with status %i", (args, status, message) => {
  expect(layout(triangle, ...args)).toMatchObject({
    status,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});

test("--version prints the package's version", () => {
  expect(linsets(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
});
