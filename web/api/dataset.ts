import type { Shape } from "../options/read";

/** The elements that have the same memberships. */
export interface Column {
  /** Indices into `sets`, ascending. Empty for the elements in no set. */
  sets: number[];
  /** The number of elements, or the sum of their weights. */
  size: number;
  /** Of all its elements, or empty when they are more than 100 or weighted. */
  names: string[];
  /** The columns of the unfiltered data that it stands for. */
  sources: number[];
}

export interface SetSummary {
  name: string;
  /** In the whole data, whatever a filter hides. */
  size: number;
  /** What a figure calls it, where the name is only an id. */
  label?: string;
  /** Facts about the set, by name, such as the p-value of a pathway. */
  attributes?: Record<string, string>;
}

/** Sets against columns. It is all that solving and drawing need, and does not grow with the number of elements. */
export interface Incidence {
  sets: SetSummary[];
  columns: Column[];
  /** What filters have left out. */
  hidden: { sets: number; columns: number; elements: number };
  /** What the elements are, as a lower-case plural such as "genes". */
  elementNoun?: string;
}

/** Parallel arrays with one entry per element. */
export interface Elements {
  names: string[];
  /** Each element's column in the dataset's incidence. */
  column: number[];
  /** How many things each element stands for, when the data gave counts. */
  weights?: number[];
  attributes: { name: string; values: string[] }[];
}

/** Set data as it was read. Plain JSON. */
export interface Dataset {
  shape: Shape;
  /** How the data was read, and whatever was doubtful. */
  notes: string[];
  elements: Elements;
  incidence: Incidence;
}

export function isDataset(data: unknown): data is Dataset {
  return Array.isArray((data as Partial<Dataset> | undefined)?.incidence?.columns);
}

/** The indices of the elements in each of the columns, which may be filtered or reordered. */
export function elementsOfColumns(elements: Elements, columns: Column[]): number[][] {
  const shownAs = new Map<number, number[]>();
  const members = columns.map(({ sources }) => {
    const list: number[] = [];
    for (const source of sources) shownAs.set(source, list);
    return list;
  });
  elements.column.forEach((source, element) => {
    shownAs.get(source)?.push(element);
  });
  return members;
}

/** The indices of each set's elements, ascending. */
export function elementsOfSets({ elements, incidence }: Dataset): number[][] {
  const members = incidence.sets.map((): number[] => []);
  elements.column.forEach((column, element) => {
    for (const set of incidence.columns[column]?.sets ?? []) members[set]?.push(element);
  });
  return members;
}
