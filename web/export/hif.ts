import { type Dataset, elementsOfSets } from "../api/dataset";

/**
 * The dataset in the Hypergraph Interchange Format: sets are edges and elements are nodes. A node's id must
 * be unique, so a repeated name gets a number. Counts per region become node weights, and a set's
 * label becomes its attribute `label`.
 */
export function toHif(dataset: Dataset): string {
  const { names, weights, attributes } = dataset.elements;
  const ids = uniqueIds(names);
  const edges = dataset.incidence.sets.map(({ name, label, attributes }) => ({
    edge: name,
    attrs: label ? { ...attributes, label } : attributes,
  }));
  const nodes = ids.map((node, at) => {
    const known = attributes.map(({ name, values }) => [name, values[at]]).filter(([, value]) => value);
    return { node, weight: weights?.[at], attrs: known.length > 0 ? Object.fromEntries(known) : undefined };
  });
  const incidences = elementsOfSets(dataset).flatMap((members, set) =>
    members.map((element) => ({ edge: edges[set]?.edge, node: ids[element] })),
  );
  const metadata = { "node-weights": weights && "counts", "node-noun": dataset.incidence.elementNoun };
  return JSON.stringify({ "network-type": "undirected", metadata, edges, nodes, incidences });
}

function uniqueIds(names: string[]): string[] {
  const taken = new Set(names);
  const lastNumber = new Map<string, number>();
  return names.map((name) => {
    let number = (lastNumber.get(name) ?? 0) + 1;
    while (number > 1 && taken.has(`${name} (${number})`)) number += 1;
    lastNumber.set(name, number);
    return number === 1 ? name : `${name} (${number})`;
  });
}
