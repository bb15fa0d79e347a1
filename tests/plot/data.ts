// Made-up data of the three kinds, and ways to read a figure back from its SVG.
import { readdirSync, readFileSync } from "node:fs";
import { plot } from "../../web/api/figure";
import { read } from "../../web/api/read";
import { toSvg } from "../../web/render/svg";
import { numbered } from "../scene/figures";
import { inCorpus } from "../support/corpus";
import { engine } from "../support/engine";

function generator(seed) {
  let state = seed * 7919 + 1;
  return (count) => {
    state = (state * 48271) % 2147483647;
    return state % count;
  };
}

/** A few large lists, in which most elements are in one list alone. */
export function fewSets(count, seed = 1, scale = 1) {
  const below = generator(seed);
  const sets = Object.fromEntries(numbered("Tissue ", count).map((name) => [name, []]));
  for (let pattern = 1; pattern < 2 ** count; pattern++) {
    const within = Object.values(sets).filter((_, set) => pattern & (1 << set));
    const size =
      scale * (within.length === 1 ? 150 + below(700) : 1 + below((90 / within.length ** 2) | 0 || 1));
    for (const members of within) members.push(...numbered(`g${pattern}_`, size));
  }
  return sets;
}

/** Pathways along a line of genes, each with some strays from anywhere. */
export function manySets(count, seed = 1) {
  const below = generator(seed);
  const words = ["CYCLE", "RESPONSE_TO_STRESS", "TRANSPORT", "EPITHELIAL_CELL_SIGNALING"];
  const entries = numbered("", count).map((number, set) => {
    const strays = Array.from({ length: 12 }, () => `g${below(50 * count)}`);
    return [
      `PATHWAY_${words[below(4)]}_N${number}`,
      [...new Set([...numbered("g", 40 + below(60), 50 * set), ...strays])],
    ];
  });
  return Object.fromEntries(entries);
}

/** Papers by a few neighbouring authors. */
export function sparseSets(count, seed = 1) {
  const below = generator(seed);
  const authors = (paper) =>
    Array.from({ length: 2 + below(3) }, () => `Author ${2 * paper + below(below(9) ? 6 : 40)}`);
  return Object.fromEntries(
    numbered("Paper ", count).map((name, paper) => [name, [...new Set(authors(paper))]]),
  );
}

export const fiveLists = "files/intervene/lists";

export function readReal(path) {
  const paths = path === fiveLists ? readdirSync(inCorpus(path)).map((name) => `${path}/${name}`) : [path];
  return read(
    engine,
    paths.map((name) => ({ name, bytes: readFileSync(inCorpus(name)) })),
  );
}

/** These tests are about drawing, so the search is kept short. */
export async function plotted(dataset, options = {}) {
  const figure = await plot(engine, dataset, { solver: "heuristic", timeLimit: 2, ...options });
  return { ...figure, svg: toSvg(figure.scene) };
}

const unescaped = (text) =>
  text.replaceAll("&quot;", '"').replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");

/** The attributes of each element with this tag, and its text. */
export function nodesIn(svg, tag) {
  const pattern = new RegExp(`<${tag} ([^>]*?)(?:/>|>(.*?)</${tag}>)`, "g");
  return [...svg.matchAll(pattern)].map(([, attributes, content = ""]) => ({
    ...Object.fromEntries(
      [...attributes.matchAll(/([\w-]+)="([^"]*)"/g)].map(([, key, value]) => [key, unescaped(value)]),
    ),
    text: unescaped(content.replace(/<[^>]*>/g, "")),
  }));
}

export const blocksIn = (svg) => nodesIn(svg, "rect").filter((node) => node["data-set"] !== undefined);
export const textsIn = (svg) => nodesIn(svg, "text").map(({ text }) => text);
