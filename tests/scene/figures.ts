import { readFileSync } from "node:fs";
import { draw, filter } from "../../web/api/figure";
import { layOut } from "../../web/api/layout";
import { read } from "../../web/api/read";
import { toSvg } from "../../web/render/svg";
import { engine } from "../support/engine";

export const readSets = (sets) =>
  read(engine, [{ name: "sets.json", bytes: new TextEncoder().encode(JSON.stringify(sets)) }]);

export const readPath = (path) => read(engine, [{ name: path, bytes: readFileSync(path) }]);

/** A quick layout: these tests are about drawing, which must cope with any valid one. */
export async function layoutOf({ incidence }, options = {}) {
  const shown = await filter(engine, incidence, options);
  return layOut(engine, shown, { solver: "heuristic", tieSearch: false, ...options });
}

/** The whole way from {set: [elements]} to the SVG. Each stage takes its own options out of the one object. */
export async function figureOf(sets, options = {}) {
  const dataset = await readSets(sets);
  const layout = await layoutOf(dataset, options);
  const scene = await draw(engine, layout, options);
  return { dataset, layout, scene, svg: toSvg(scene) };
}

export const wordsOf = (text) => text.lines.map((line) => line.text).join("");
export const notesOf = (scene) => scene.notes.map(wordsOf).join(" ");
export const numbered = (prefix, count, from = 0) =>
  Array.from({ length: count }, (_, i) => `${prefix}${from + i}`);

/** Seeded sets of very different sizes, with names from a letter to a sentence. */
export function randomSets(seed) {
  let state = seed * 7919 + 1;
  const below = (count) => {
    state = (state * 48271) % 2147483647;
    return state % count;
  };
  const elements = 2 + below([8, 40, 300][seed % 3]);
  const words = [
    "cell",
    "Wnt",
    "regulation of",
    "MAMMALIAN_WOMB",
    "Ελλάδα",
    "i",
    "cycle,",
    "שלום",
    "транспорт",
  ];
  const wordy = below(3) * 4;
  const entries = numbered("", 1 + below([5, 25, 90][seed % 3])).map((number) => [
    [...Array.from({ length: below(wordy + 1) }, () => words[below(words.length)]), `S${number}`].join(" "),
    [
      ...new Set(
        Array.from({ length: 1 + below(below(6) === 0 ? elements : 3) }, () => `e${below(elements)}`),
      ),
    ],
  ]);
  return Object.fromEntries(entries);
}

export const scripts = {
  遺伝子の発現: ["東京", "大阪", "Αθήνα"],
  "基因表达 (人)": ["東京", "北京", "서울"],
  "유전자 발현": ["서울", "Москва"],
  "التعبير الجيني": ["القاهرة", "Москва", "ירושלים"],
  "ביטוי גנים": ["ירושלים", "दिल्ली"],
  "जीन अभिव्यक्ति": ["दिल्ली", "กรุงเทพ"],
  "Экспрессия генов": ["กรุงเทพ", "Hà Nội", "Αθήνα"],
};
