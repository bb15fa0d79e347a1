import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseProjectFile } from "../../../web/app/keep/project";
import { openShareLink, shareLink } from "../../../web/app/keep/share-link";
import { start } from "../../../web/app/start";
import { textFile } from "../../../web/read/files";
import { engine } from "../../support/engine";
import { offerOf, watchedSession } from "../../support/session";

const fixture = (name) => readFileSync(`tests/fixtures/formats/${name}`, "utf8").trim();
const open = (text) => parseProjectFile(engine, textFile("my.linsets", text));

function expectFixture({ work, solution }) {
  expect(work.source.dataset.incidence.sets.map(({ name, size }) => name + size)).toEqual([
    "A4",
    "B3",
    "C2",
    "D1",
  ]);
  expect(work.options).toEqual({
    style: "interleaved",
    hide: ["D"],
    looks: [{ set: "A", color: "#123456", label: "Alpha" }],
  });
  expect(work.question).toEqual({ in: ["A"], notIn: ["C"], scope: "in" });
  expect(solution.layout.blocks.count).toBe(4);
}

async function visit(records, fragment = "") {
  const watched = watchedSession();
  const writes = [];
  const store = {
    get: async (key) => structuredClone(records.get(key)),
    async setMany(entries) {
      for (const [key, value] of entries) records.set(key, structuredClone(value));
      writes.push(...entries.map(([key]) => key));
    },
  };
  await start(watched.session, watched.intake, { store, path: "/", fragment, embedded: "" });
  await watched.settled();
  return { ...watched, writes };
}

const storedRecords = () => new Map(Object.entries(JSON.parse(fixture("browser-storage-v1.json"))));

test("a version 1 project file opens", async () => expectFixture(await open(fixture("project-v1.linsets"))));

test("a version 1 share link opens", async () => {
  expectFixture(await openShareLink(engine, new URL(fixture("share-link-v1.txt")).hash));
});

test("version 1 browser storage opens without solving or writing", async () => {
  const { session, ops, writes } = await visit(storedRecords());
  expectFixture(session);
  expect(ops).not.toContain("layout");
  expect(writes).toEqual([]);
});

test("version 1 is linked where it names no style, and new work is not", async () => {
  const project = JSON.parse(fixture("project-v1.linsets"));
  delete project.options.style;
  expect((await open(JSON.stringify(project))).work.options.style).toBe("linked");
  expect((await open(JSON.stringify({ ...project, version: 2 }))).work.options.style).toBeUndefined();
});

test("a version 2 project file and share link open whole", async () => {
  const linked = await openShareLink(engine, new URL(fixture("share-link-v2.txt")).hash);
  for (const { work, solution } of [await open(fixture("project-v2.linsets")), linked]) {
    expect(work).toMatchObject({
      options: {
        track: ["price"],
        groupBy: "family",
        highlight: ["A&B"],
        background: ["p", "q", "r", "s", "t"],
      },
      against: { in: ["B"], notIn: [], scope: "in" },
      testedAtATime: 3,
    });
    expect(work.source.dataset.incidence).toMatchObject({
      elementNoun: "fruits",
      sets: [{ label: "Alpha", attributes: { family: "one" } }, { attributes: { family: "two" } }],
    });
    expect(solution.layout.automatic).toBe(true);
  }
});

test("a link gives back what went into it", async () => {
  const link = await shareLink("https://example.org/#old", await open(fixture("project-v1.linsets")));
  expectFixture(await openShareLink(engine, new URL(link).hash));
});

test.each([
  ["a missing part", (project) => delete project.dataset.elements],
  ["an element in no column", (project) => project.dataset.elements.column.fill(99, 0, 1)],
  ["a wrong size", (project) => project.dataset.incidence.sets[0].size++],
  ["an unknown style", (project) => Object.assign(project.options, { style: "baroque" })],
  ["a width that is no length", (project) => Object.assign(project.options, { width: "wide" })],
  ["a colour that is no colour", (project) => Object.assign(project.options.looks[0], { color: "url(x)" })],
  ["a layout of other data", (project) => project.layout.columns[0].size++],
  ["a set in no row", (project) => project.layout.rows.pop()],
])("a project with %s is refused as damaged", async (_fault, damage) => {
  const project = JSON.parse(fixture("project-v1.linsets"));
  damage(project);
  await expect(open(JSON.stringify(project))).rejects.toThrow(
    /^my\.linsets is damaged: .*Nothing was replaced/,
  );
});

test("storage from a newer version is reported and left alone", async () => {
  const records = storedRecords();
  records.get("/ work").version = 2;
  const { session, writes } = await visit(records);
  expect(session.notice.lines[0]).toContain("newer");
  expect([session.work.source.name, writes]).toEqual(["Languages of Europe", []]);
});

test("the data is stored once, and again after another tab has stored its own", async () => {
  const records = storedRecords();
  const [first, second] = [await visit(records), await visit(records)];
  first.session.set({ mirror: true });
  await first.settled();
  expect(first.writes).toEqual(["/ work"]);
  await second.intake.open(offerOf("other.json", { X: ["x"] }));
  await second.settled();
  first.session.undo();
  await first.settled();
  expectFixture((await visit(records)).session);
});
