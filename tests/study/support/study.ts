import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { read } from "../../../web/api/read";
import { inlineEngine } from "../../../web/engine/inline-engine";
import { openNodeCore } from "../../../web/engine/node-core";
import { buildStudy } from "../../../web/study/build";

export const engine = inlineEngine(() => openNodeCore("study"));

export const consent = {
  researcher: "A made-up researcher",
  institution: "a made-up institute",
  contact: "nobody@example.org",
  ethics: "none, as this is a test.",
  dataPolicy: "Nothing is kept.",
};

export const onePixel = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==",
  "base64",
);

export const file = (name, content) => ({
  name,
  bytes: new TextEncoder().encode(typeof content === "string" ? content : JSON.stringify(content)),
});

export const incidenceOf = async (sets) => (await read(engine, [file("sets.json", sets)])).incidence;

/** Builds a study file, given as text or as a value. `data` holds its data as {set: [elements]}, and its pictures. */
export function build(study, data = {}) {
  const text = typeof study === "string" ? study : JSON.stringify(study);
  return buildStudy(
    engine,
    { name: "study.json", text },
    (name) => incidenceOf(data[name]),
    async (name) => data[name],
  );
}

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

export function scratch(afterAll) {
  const folder = mkdtempSync(join(tmpdir(), "linsets-study-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
