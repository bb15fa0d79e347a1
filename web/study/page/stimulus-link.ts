// The address of one stimulus. Its data has no names, and stands after the #, which no server is sent.
import type { Incidence } from "../../api/dataset";
import { styles } from "../../options/layout";
import { conditions, type Task, tasks } from "../plan";
import type { StimulusOptions } from "../stimulus";

export interface StimulusLink extends StimulusOptions {
  task: Task;
  style: string;
  /** Missing for synthetic data. */
  data?: Incidence;
}

/** A column is its size, a dash and its sets, as in 2-0.3; underscores join the columns. */
const dataPattern = /^(\d{1,2}-\d{1,2}(\.\d{1,2})*(_|$))+$/;

/** The paper's styles are drawn together, as in its study, and any other condition alone. */
export function conditionsFor(style: string): string[] | undefined {
  return styles.some((known) => known === style) ? undefined : [style];
}

export function toFragment({ version = 1, task, style, seed = 1, maxPerRow, data }: StimulusLink): string {
  const fields = new URLSearchParams({ v: String(version), task, style, seed: String(seed) });
  if (maxPerRow) fields.set("maxPerRow", String(maxPerRow));
  if (data) fields.set("data", data.columns.map(({ size, sets }) => `${size}-${sets.join(".")}`).join("_"));
  return `#${fields}`;
}

/** Throws an Error that says which part is wrong. */
export function fromFragment(fragment: string): StimulusLink {
  const fields = new URLSearchParams(fragment.replace(/^#/, ""));
  const version = Number(fields.get("v") ?? "1");
  if (version !== 1 && version !== 2) throw new Error("This link comes from a newer LinSets.zip.");
  const oneOf = <Choice extends string>(
    name: string,
    choices: readonly Choice[],
    fallback: Choice,
  ): Choice => {
    const choice = choices.find((known) => known === (fields.get(name) ?? fallback));
    if (!choice) throw new Error(`The link's ${name} must be one of ${choices.join(", ")}.`);
    return choice;
  };
  const whole = (name: string): number | undefined => {
    const text = fields.get(name);
    if (text !== null && !/^\d{1,10}$/.test(text))
      throw new Error(`The link's ${name} must be a whole number.`);
    return text === null ? undefined : Number(text);
  };
  const data = fields.get("data");
  const style = oneOf("style", conditions, "linked");
  return {
    version,
    conditions: conditionsFor(style),
    task: oneOf("task", tasks, "T1"),
    style,
    seed: whole("seed"),
    maxPerRow: whole("maxPerRow"),
    data: data === null ? undefined : incidenceIn(data),
  };
}

function incidenceIn(text: string): Incidence {
  if (!dataPattern.test(text) || text.endsWith("_"))
    throw new Error("The link's data is damaged. Copy the whole link again.");
  const columns = text.split("_").map((column, at) => {
    const [size = 0, ...sets] = column.split(/[-.]/).map(Number);
    return { size, sets, names: [], sources: [at] };
  });
  const count = 1 + Math.max(...columns.flatMap(({ sets }) => sets));
  const sets = Array.from({ length: count }, (_, at) => ({ name: String(at + 1), size: 0 }));
  return { sets, columns, hidden: { sets: 0, columns: 0, elements: 0 } };
}
