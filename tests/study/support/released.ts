// Study files of version 1, and a digest of what they build.
import { createHash } from "node:crypto";

const people = (from, count) => Array.from({ length: count }, (_, at) => `e${from + at}`);
const family = (count, members) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`set ${at}`, members(at)]));

export const data = {
  "small.json": { A: [..."abcd"], B: [..."cdef"], C: [..."fgh"], D: [..."hi"] },
  "ring.json": family(14, (at) => [...people(3 * at, 4 + (at % 3)), `e${(11 * at + 20) % 44}`]),
  "large.json": family(40, (at) => [...people(3 * at, 5 + (at % 4)), `e${(37 * at) % 120}`]),
};

export const studies = {
  "the paper's design": {},
  "seed 2": { version: 1, seed: 2 },
  "seed 3, three sets a row": { version: 1, seed: 3, maxPerRow: 3 },
  "seed 77, pairs, twice": { seed: 77, maxPerRow: 2, repetitions: 2, tasks: ["T1", "T3", "T5"] },
  "two styles": {
    seed: 7,
    tasks: ["T2", "T3"],
    styles: ["linear", "linked"],
    texts: { T3: "Size of {set}?" },
  },
  "small data": { data: "small.json", tasks: ["T2", "T3", "T4"], seed: 5 },
  "data with long links": { data: "ring.json", seed: 6 },
  "an excerpt": { data: "large.json", seed: 8 },
};

const hash = (value) => createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 12);

/** Hashed part by part, so that a failure says what has moved. */
export function digestOf({ plan, key, pictures }) {
  const styles = plan.styles.map((style) => {
    const shown = [...plan.tutorial, ...plan.trials].filter((trial) => trial.style === style);
    return [style, hash(shown.map(({ id }) => pictures[id]))];
  });
  return {
    questions: hash([plan.tutorial, plan.trials]),
    answers: hash(key.trials),
    orders: hash(plan.orders),
    pictures: Object.fromEntries(styles),
    // The id is a hash of every layout's geometry, and ties stored results to a rebuilt key.
    study: key.study,
    key: hash(key),
  };
}
