import { readFileSync } from "node:fs";
import { elementsOfSets } from "../../web/api/dataset";
import { read } from "../../web/api/read";
import { engine } from "../support/engine";

export const fileOf = (content, name = "data.txt") => ({ name, bytes: Buffer.from(content) });
export const fileAt = (path) => ({ name: path, bytes: readFileSync(path) });

/** Reads text, a file or several files, and gives each set's elements by name, sorted. */
export async function reading(input, options = {}) {
  const files = typeof input === "string" ? [fileOf(input)] : [input].flat();
  const dataset = await read(engine, files, options);
  const { names } = dataset.elements;
  const members = elementsOfSets(dataset);
  const bySet = (value) =>
    Object.fromEntries(dataset.incidence.sets.map((set, at) => [set.name, value(set, at)]));
  return {
    dataset,
    shape: dataset.shape,
    elements: names,
    sets: bySet((_, at) => members[at].map((element) => names[element]).sort()),
    sizes: bySet((set) => set.size),
    notes: dataset.notes.join("\n"),
  };
}

/** {A: "p q"} as {A: ["p", "q"]}. */
export const setsOf = (short) =>
  Object.fromEntries(
    Object.entries(short).map(([name, list]) => [
      name,
      (Array.isArray(list) ? [...list] : list.split(" ").filter(Boolean)).sort(),
    ]),
  );
