import { expect, test } from "vitest";
import { previewTables, read } from "../../web/api/read";
import { inlineEngine } from "../../web/engine/inline-engine";
import { openNodeCore } from "../../web/engine/node-core";
import { toHif } from "../../web/export/hif";
import { engine } from "../support/engine";
import { fileOf, reading } from "./reading";

const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join("\n");

test.each([
  ["an empty file", " \n", "data.txt: The file is empty"],
  ["a header alone", "id,A,B\n", "data.txt, line 1: There is only one row"],
  ["a quote closed on a later line", 'set,element\r\nA,"p\r\nB,"q"\r\n', "data.txt, line 2: A quote"],
  [
    "a row that is too long",
    "id,A,B\np,1,0\nq,0,1\nNg, A.,1,0\nr,1,1",
    "data.txt, line 4: This row has 4 cells",
  ],
  ["a pair that is too long", "set,element\nA,p\nA,q\nB,Ng, A.", "data.txt, line 4: This row has 3 cells"],
  ["a count that is not whole", "A,3\nB,4\nA&B,1.5", 'data.txt, line 3, column 2: The count "1.5"'],
  ["a negative count", "sets,count\nA,-3\nA&B,1", "data.txt, line 2, column 2"],
  ["counts beyond exact numbers", "A,8e15\nB,8e15\nA&B,1", "add up to more than"],
  ["JSON with a final comma", '{\n"A": ["p",\n]}', "data.txt, line 3: This is not valid JSON"],
  ["JSON that breaks off", '{"A": ["p"', "line 1: This is not valid JSON"],
  ["a list within a list", '{"A": ["p", ["q"]]}', "data.txt, A[1]: A name is expected"],
  ["deep JSON", "[".repeat(100000), "nested more than 64 levels"],
  ["HIF without a node", '{"incidences": [{"edge": 1}]}', 'incidences[0]: The field "node" is missing'],
  [
    "a picture",
    Buffer.from("89504e470d0a1a0a0000000d494844520000000100000001080600", "hex"),
    "not a text file",
  ],
  ["an old workbook", Buffer.from("d0cf11e0a1b11ae1", "hex"), ".xls workbook"],
  ["a web page", "<!DOCTYPE html><html>", "web page"],
  ["UTF-16 that breaks off", Buffer.from("fffe41000a0042", "hex"), "line 2: The UTF-16 text breaks off"],
  ["too many sets", lines(100001, (at) => `S${at}\tna\tp`), "more than 100,000 sets"],
  ["too many JSON sets", `{${lines(100001, (at) => `"${at}":[],`)}"":[]}`, "more than 100,000 sets"],
  ["too many bytes", Buffer.alloc(200e6 + 1), "larger than 200 MB"],
])("refuses %s, and then reads the next file", async (_, content, message) => {
  await expect(reading(fileOf(content))).rejects.toMatchObject({
    kind: "input",
    message: expect.stringContaining(message),
  });
  expect((await reading('{"A": ["p"]}')).sets).toEqual({ A: ["p"] });
});

test.each([
  [
    { setColumn: ["C"] },
    "id,A,B\np,1,0",
    'There is no column "C". Give a number from 1, or one of "id", "A", "B"',
  ],
  [{ transpose: true }, "A,3\nA&B,1", "cannot be transposed"],
  [{ shape: "table" }, "p", "shape must be one of"],
])("%j that does not fit is a usage error", async (options, text, message) => {
  await expect(reading(text, options)).rejects.toMatchObject({
    kind: "usage",
    message: expect.stringContaining(message),
  });
});

test("a table that is refused still has a preview", async () => {
  const files = [fileOf("Title\n\nid,A,B,age\np,1,0,31\nq,0,1,40\nr,1,1,22,x")];
  await expect(read(engine, files)).rejects.toThrow("line 6");
  const [preview] = await previewTables(engine, files);
  expect(preview).toMatchObject({ shape: "matrix", header: true, rowCount: 3, columnCount: 5 });
  expect(preview.columns.slice(0, 4).map(({ name, role }) => `${name} ${role}`)).toEqual([
    "id element",
    "A set",
    "B set",
    "age attribute",
  ]);
  expect(preview.rows[0]).toEqual(["p", "1", "0", "31", ""]);
});

test.each(["name,age,A,B,C\np,31,1,0,0\nq,40,1,1,0\nr,,0,0,0", "A,3000000\nB,5\nA&B,2"])(
  "exported HIF reads back as %j did",
  async (text) => {
    const { dataset } = await reading(text);
    expect((await reading(toHif(dataset))).dataset).toEqual({ ...dataset, shape: "hif", notes: [] });
  },
);

test("exported HIF keeps elements of one name apart", async () => {
  const { dataset } = await reading("id,A,B\np,1,0\np,0,1\np (2),1,1");
  expect((await reading(toHif(dataset))).sets).toEqual({ A: ["p", "p (2)"], B: ["p (2)", "p (3)"] });
});

test("a million elements in ten sets take under 256 MB of the core's memory", async () => {
  const core = await openNodeCore();
  const flags = (at) => [...(at % 1024).toString(2).padStart(10, "0")].join(",");
  const text = `id,A,B,C,D,E,F,G,H,I,J\n${lines(1e6, (at) => `element${at},${flags(at)}`)}`;
  const { elements, incidence } = await read(
    inlineEngine(async () => core),
    [fileOf(text)],
  );
  expect([elements.names.length, incidence.columns.length, incidence.sets[9].size]).toEqual([1e6, 1024, 5e5]);
  expect(core.memoryBytes).toBeLessThan(256 * 2 ** 20);
});
