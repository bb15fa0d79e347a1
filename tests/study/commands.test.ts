import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { linsets } from "../support/cli";
import { startCollector } from "./support/collector";
import { readJson, scratch } from "./support/study";

const folder = scratch(afterAll);
const study = (...args) => linsets(["study", ...args], { cwd: folder });
const write = (name, content) =>
  writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
const contents = (site) =>
  readdirSync(join(folder, site), { recursive: true })
    .filter((name) => name.includes("."))
    .map((name) => [name, readFileSync(join(folder, site, name), "utf8")]);

test("two builds of one file are the same to the byte, with the key beside the site and not in it", () => {
  write("small.json", { tasks: ["T4"] });
  for (const site of ["one", "two"]) expect(study("build", "small.json", "-o", site).status).toBe(0);
  expect(contents("one")).toEqual(contents("two"));
  expect(readJson(folder, "one.key.json").trials[0].answer.length).toBeGreaterThan(0);
  const everything = contents("one").join();
  expect(everything).not.toContain("linsets-study-key");
  expect(everything.match(/"answer":/g)).toHaveLength(4);
});

test("a rebuild with other questions keeps the earlier key, and the collector keeps the results apart", async () => {
  write("first.json", { tasks: ["T3"] });
  write("second.json", { tasks: ["T2"] });
  study("build", "first.json", "-o", "again");
  const earlier = readJson(folder, "again.key.json");
  await (await startCollector(join(folder, "again"), join(folder, "results"))).kill();
  expect(study("build", "second.json", "-o", "again").stderr).toContain("earlier key");
  expect(readJson(folder, `again.${earlier.study}.key.json`)).toEqual(earlier);
  expect(existsSync(join(folder, "again/pictures/T3-linear-1.svg"))).toBe(false);
  await expect(startCollector(join(folder, "again"), join(folder, "results"))).rejects.toThrow(
    "another study",
  );
});

test("data is found beside the study file, and read as that says", () => {
  mkdirSync(join(folder, "nested"));
  write("nested/people.json", { a: ["X"], b: ["X"], c: ["X", "Y"], d: ["Y", "Z"] });
  write("nested/study.json", { data: "people.json", read: { transpose: true }, tasks: ["T3"] });
  expect(study("build", "nested/study.json", "-o", "own").status).toBe(0);
  expect(readJson(folder, "own.key.json").trials[0].answer).toEqual(["3"]);
});

test("data in place of a study file gets the paper's design, and a misspelt study file is still one", () => {
  const sets = { A: [..."abcd"], B: [..."cdef"], C: [..."fgh"], D: [..."hi"] };
  write("sets.json", sets);
  write(
    "pairs.csv",
    ["set,element", ...Object.entries(sets).flatMap(([set, all]) => all.map((one) => `${set},${one}`))].join(
      "\n",
    ),
  );
  for (const [name, members] of Object.entries(sets)) write(`${name}.txt`, members.join("\n"));
  for (const paths of [["sets.json"], ["pairs.csv"], ["A.txt", "B.txt", "C.txt", "D.txt"]]) {
    const { status, stderr } = study("build", ...paths, "-o", "on-data");
    expect(status, stderr).toBe(0);
    expect(readJson(folder, "on-data.key.json")).toMatchObject({ version: 2, synthetic: false });
  }
  write("misspelt.json", { task: ["T1"] });
  expect(study("build", "misspelt.json", "-o", "x").stderr).toContain('no field "task"');
});

test.each([
  [["build"], 2, "--output"],
  [["build", "-o", "x", "--key", "x/key.json"], 2, "outside the site"],
  [["build", "-o", "."], 1, "holds other files"],
  [["build", "missing.json", "-o", "x"], 1, "missing.json cannot be opened"],
  [["serve", ".", "--results", "x"], 1, "not a built study"],
  [["power", "--time-ratio", "0"], 2, "from 0.01 to 100"],
  [["analyze", "missing"], 1, "missing cannot be opened"],
])("study %j ends with status %i and says why", (args, status, message) => {
  write("other.txt", "");
  expect(study(...args)).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(message) });
  expect(existsSync(join(folder, "x"))).toBe(false);
});
