import { expect, test } from "vitest";
import { fileOf, reading, setsOf } from "./reading";
import { forms, save, shapes } from "./saving";

const rounds = Number(process.env.LINSETS_ROUNDS ?? 150);

// Made-up names: one function for the sets and one for the elements.
const namings = {
  plain: [(n) => `S${n}`, (n) => `e${n}`],
  numbers: [(n) => `circle${n}`, (n) => `${n}`],
  letters: [(n) => "ABCDEFG"[n], (n) => "xyzabcdefghijklmnopqrstuvw"[n]],
  accents: [(n) => `Été ${"abcdefg"[n]}ü`, (n) => `Šárka ${"ABCDEFGHIJKLMNOPQRSTUVWXYZ"[n]}ñez`],
  punctuation: [(n) => `Up, "day" ${n}`, (n) => `Ng${"abcdefghijklmnopqrstuvwxyz"[n]}, A.`],
};

function generator(seed) {
  let state = seed * 2654435761;
  const below = (count) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  return { below, pick: (items) => items[below(items.length)] };
}

/** Two to six sets of three or more elements, of which each shares one with the next. */
function randomSets({ below, pick }, [setName, elementName]) {
  const universe = 6 + below(20);
  let shared = below(universe);
  const entries = Array.from({ length: 2 + below(5) }, (_, set) => {
    const members = new Set([shared]);
    for (const size = 3 + below(universe - 3); members.size < size; ) members.add(below(universe));
    shared = pick([...members]);
    return [setName(set), [...members].map(elementName)];
  });
  return Object.fromEntries(entries);
}

test.each(Object.keys(shapes))("%s gives the same sets in any form", async (shape) => {
  const misread = [];
  for (let seed = 1; seed <= rounds; seed++) {
    const random = generator(seed);
    const naming = random.pick(Object.keys(namings));
    const sets = randomSets(random, namings[naming]);
    const form = Object.fromEntries(Object.entries(forms).map(([key, values]) => [key, random.pick(values)]));
    const rows = shapes[shape](sets);
    const result = await reading(fileOf(save(rows, form))).catch((error) => ({ notes: error.message }));
    if (
      JSON.stringify(result.sets && Object.entries(result.sets).sort()) ===
      JSON.stringify(Object.entries(setsOf(sets)).sort())
    )
      continue;
    misread.push(
      JSON.stringify([
        seed,
        naming,
        Object.values(form),
        result.shape,
        rows.slice(0, 4).map((row) => row.slice(0, 6).join("~")),
        result.notes.slice(-150),
      ]),
    );
  }
  expect(misread.length, misread.slice(0, 8).join("\n")).toBe(0);
});

test("names are composed as Node composes them, for every character that has a decomposition", async () => {
  const names = [];
  // The planes below have been stable since long before the Unicode version of either side.
  for (let point = 0xc0; point < 0x30000; point = point === 0xffff ? 0x2f800 : point + 1) {
    const whole = String.fromCodePoint(point);
    const parts = whole.normalize("NFD");
    if (parts !== whole)
      names.push(`${point}${whole}.`, `${point}-${parts}.`, `${point}+${parts}\u0323\u0301\u0327.`);
  }
  const { elements } = await reading(JSON.stringify({ A: names }));
  expect(elements.length).toBeGreaterThan(30000);
  expect(elements).toEqual(names.map((name) => name.normalize("NFC")));
});

test("composed and decomposed accents are one name", async () => {
  expect((await reading("set,element\nA,Zoe\u0308\nB,Zo\u00eb")).elements).toEqual(["Zo\u00eb"]);
});

test.each([
  ["UTF-16 without a mark", Buffer.from("set,element\nA,é😀", "utf16le")],
  ["a code fence", "```csv\nset,element\nA,é😀\n```\n"],
  ["no-break and zero-width spaces", "set,element\nA\u00a0,\u200bé😀"],
  [
    "one Windows-1252 byte among UTF-8",
    Buffer.concat([Buffer.from("set,element\nA,\xe9", "latin1"), Buffer.from("😀")]),
  ],
  ["export details", "Exported:,2024-01-05\nRows:,1\n\nset,element\nA,é😀"],
  ["JSON with a comment and escapes", '// sets\n{"A": ["e\\u0301\\ud83d\\ude00"]}'],
])("reads %s", async (_, content) => {
  expect((await reading(fileOf(content))).sets).toEqual({ A: ["é😀"] });
});
