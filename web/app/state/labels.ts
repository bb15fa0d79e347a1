import type { SetSummary } from "../../api/dataset";

const known = new WeakMap<SetSummary[], Map<string | undefined, Map<string, string>>>();

/** Each set's label or chosen attribute, or else its name, without a long start that all of them share. */
export function dataLabels(sets: SetSummary[], labelBy?: string): Map<string, string> {
  const ofSets = known.get(sets) ?? new Map<string | undefined, Map<string, string>>();
  known.set(sets, ofSets);
  const ready = ofSets.get(labelBy);
  if (ready) return ready;
  const texts = sets.map(
    ({ name, label, attributes }) => (labelBy && attributes?.[labelBy]) || label || name,
  );
  const cut = sharedPrefix(texts).length;
  const labels = new Map(sets.map(({ name }, at) => [name, texts[at]?.slice(cut) ?? name]));
  ofSets.set(labelBy, labels);
  return labels;
}

/**
 * A first word that all names share, such as HALLMARK_, if they are long and each still has a letter without
 * it.
 */
function sharedPrefix(texts: string[]): string {
  const prefix = /^[^\s_:]{2,}[\s_:]+/.exec(texts[0] ?? "")?.[0] ?? "";
  const shared = texts.every((text) => text.startsWith(prefix) && /\p{L}/u.test(text.slice(prefix.length)));
  return shared && texts.length > 2 && texts.some(({ length }) => length > 20) ? prefix : "";
}
