import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { previewTables } from "../../web/api/read";
import { corpus, inCorpus } from "../support/corpus";
import { engine } from "../support/engine";
import { fileAt, reading } from "./reading";

const open = (...path) => reading(fileAt(inCorpus("files", ...path)));

describe.skipIf(!corpus)("real files", () => {
  test.each(["files", "exports"])(
    "each of the %s gives its reference counts with no options",
    async (folder) => {
      const [, ...rows] = readFileSync(inCorpus(folder, "reference.tsv"), "utf8").trim().split("\n");
      expect(rows.length).toBeGreaterThan(0);
      for (const [file, ...counts] of rows.map((row) => row.split("\t"))) {
        const { sizes, elements, notes } = await reading(fileAt(inCorpus(folder, file)));
        const memberships = Object.values(sizes).reduce((sum, size) => sum + size, 0);
        expect
          .soft([Object.keys(sizes).length, elements.length, memberships], file)
          .toEqual(counts.slice(0, 3).map(Number));
        expect.soft(notes.includes("nothing to draw"), file).toBe(memberships === 0);
        expect.soft(notes, file).not.toContain("departs from HIF");
      }
    },
  );

  test("five files of one list each equal the same lists as columns", async () => {
    const folder = inCorpus("files/intervene/lists");
    const lists = await reading(readdirSync(folder).map((name) => fileAt(`${folder}/${name}`)));
    expect(lists.sets).toEqual((await open("intervene/Whyte_et_al_2013_SEs_genes_all.csv")).sets);
  });

  test("each non-compliant HIF file is refused or noted, with its fault named", async () => {
    for (const name of readdirSync(inCorpus("files/hif/non-compliant"))) {
      const said = await open("hif/non-compliant", name).then(
        ({ notes }) => notes,
        ({ message }) => message,
      );
      expect.soft(said, name).toMatch(/departs from HIF: \S+ is |"\w+" is missing|nor the "incidences"/);
    }
  });

  test("the csv-spectrum files split into the cells of their JSON twins", async () => {
    for (const name of readdirSync(inCorpus("files/csv-spectrum/csvs"))) {
      const file = fileAt(inCorpus("files/csv-spectrum/csvs", name));
      const [{ columns, rows }] = await previewTables(engine, [file], { header: "yes" });
      const records = rows.map((row) =>
        Object.fromEntries(columns.map((column, at) => [column.name, row[at]])),
      );
      const twin = readFileSync(inCorpus("files/csv-spectrum/json", name.replace(/csv$/, "json")), "utf8");
      // The corpus's copy of newlines_crlf.csv has lost its carriage returns, which the twin still has.
      const expected = file.bytes.includes("\r") ? twin : twin.replaceAll("\\r", "");
      expect.soft(records, name).toEqual(JSON.parse(expected));
    }
  });
});
