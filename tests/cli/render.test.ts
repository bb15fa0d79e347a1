import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { linsets } from "../support/cli";

const folder = mkdtempSync(join(tmpdir(), "linsets-render-"));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(join(folder, "sets.json"), JSON.stringify({ A: ["a", "b"], "A=B": ["b", "c"], C: ["d"] }));
const render = (...args) => linsets(["render", "sets.json", ...args], { cwd: folder });
const written = (name) => readFileSync(join(folder, name));

test("the SVG goes to standard output, or to the file", () => {
  const { status, stdout } = render();
  expect(status).toBe(0);
  expect(stdout.match(/data-set="[^"]*"/g).sort()).toEqual([
    'data-set="A"',
    'data-set="A=B"',
    'data-set="C"',
  ]);
  expect(render("-o", "out.svg").stdout).toBe("");
  expect(String(written("out.svg"))).toBe(stdout);
});

test("a PNG has the dots and the stated resolution that were asked for", () => {
  render("--width", "4in", "--dpi", "254", "-o", "out.PNG");
  const png = written("out.PNG");
  const at = png.indexOf("pHYs");
  expect(png.readUInt32BE(16)).toBe(1016);
  expect(png.readUInt32BE(at + 4)).toBe(10_000);
  expect(png.readUInt32BE(at + 13)).toBe(crc32(png.subarray(at, at + 13)));
});

test("a PDF is one page of the figure's width", () => {
  render("--width", "127mm", "-o", "out.pdf");
  expect(String(execFileSync("pdfinfo", [join(folder, "out.pdf")]))).toMatch(
    /Pages: +1\n.*Page size: +360 x/s,
  );
});

test("the layout and the members follow the filters", () => {
  const layout = JSON.parse(render("--only", "A", "--format", "json").stdout);
  expect(layout).toMatchObject({ format: "linsets-layout", columns: [{ elements: ["a", "b"] }] });
  render("--only", "C", "-o", "out.csv");
  expect(String(written("out.csv"))).toBe("\ufeffelement,column,C\r\nd,column 1,1\r\n");
});

test("colours and labels reach a set whose name holds an equals sign", () => {
  const { stdout } = render("--color", "A=B=#123456", "--label", "C=x=y");
  expect(stdout).toContain('fill="#123456" data-set="A=B"');
  expect(stdout).toContain(">x=y</text>");
});

test("--max-height names its choice, or fails and writes nothing", () => {
  expect(render("--max-height", "500").stderr).toContain("within 500 px is linear");
  expect(render("--max-height", "20", "-o", "low.svg")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("No style fits"),
  });
  expect(existsSync(join(folder, "low.svg"))).toBe(false);
});

test("an input file is never overwritten", () => {
  const before = written("sets.json");
  expect(render("-o", "./sets.json")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("is an input file"),
  });
  expect(written("sets.json")).toEqual(before);
});

test("characters without a font are reported", () => {
  expect(render("--title", "த", "-o", "tamil.pdf")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("No font has த"),
  });
});

test.each([
  [["-o", "out.gif"], 2, /must end in one of svg, png/],
  [["--color", "Z=#000000"], 2, /a set's name/],
  [["--width", "20000", "--dpi", "600", "-o", "huge.png"], 2, /at most \d+ dpi/],
  [["--font", "sets.json", "-o", "font.pdf"], 1, /cannot be opened as a font/],
  [["-o", "missing/out.svg"], 1, /cannot be written/],
])("%j fails with status %i", (args, status, message) => {
  expect(render(...args)).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(message) });
});
