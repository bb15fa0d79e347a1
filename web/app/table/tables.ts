import { type Dataset, elementsOfColumns } from "../../api/dataset";
import type { Layout } from "../../api/layout";
import { numeral } from "../../element/words";
import type { Table } from "./table";

interface Field {
  name: string;
  numeric?: boolean;
  of(row: number): string | number | undefined;
}

/** A spreadsheet's cell holds 32,767 characters. */
const mostNamesInCell = 1000;

function tableOf(length: number, columns: Field[]): Table {
  return { length, columns, cell: (row, column) => String(columns[column]?.of(row) ?? "") };
}

/** The elements of some of the dataset's columns, or of all, with their attributes and their sets. */
export function elementTable({ elements, incidence }: Dataset, columns?: number[], marked?: number): Table {
  const wanted = new Uint8Array(incidence.columns.length).fill(columns ? 0 : 1);
  for (const column of columns ?? []) wanted[column] = 1;
  const rows: number[] = [];
  elements.column.forEach((column, element) => {
    if (wanted[column]) rows.push(element);
  });
  const of =
    <Value>(values: Value[]) =>
    (row: number): Value | undefined =>
      values[rows[row] ?? -1];
  const setNames: string[] = [];
  const setsOf = (row: number): string => {
    const column = of(elements.column)(row) ?? 0;
    setNames[column] ??=
      incidence.columns[column]?.sets.map((set) => incidence.sets[set]?.name).join("; ") ?? "";
    return setNames[column];
  };
  const table = tableOf(rows.length, [
    { name: "Element", of: of(elements.names) },
    ...(elements.weights ? [{ name: "Count", numeric: true, of: of(elements.weights) }] : []),
    ...elements.attributes.map(({ name, values }) => ({ name, of: of(values) })),
    { name: "Sets", of: setsOf },
  ]);
  return marked === undefined ? table : { ...table, marked: rows.indexOf(marked) };
}

/** What the diagram says of each set. */
export function setTable(layout: Layout, labelOf: (name: string) => string): Table {
  const rowOf = new Map(layout.rows.flatMap((row, at) => row.map(({ set }) => [set, at + 1])));
  const runs = layout.sets.map((): [number, number][] => []);
  layout.columns.forEach(({ sets }, at) => {
    for (const set of sets) {
      const last = runs[set]?.at(-1);
      if (last?.[1] === at) last[1] = at + 1;
      else runs[set]?.push([at + 1, at + 1]);
    }
  });
  const nameOf = (set: number): string => layout.sets[set]?.name ?? "";
  const spans = (set: number): string | undefined =>
    runs[set]?.map(([first, last]) => (first === last ? first : `${first}–${last}`)).join(", ");
  return tableOf(layout.sets.length, [
    { name: "Set", of: (set) => labelOf(nameOf(set)) },
    { name: "Size", numeric: true, of: (set) => layout.sets[set]?.size },
    { name: "Row", numeric: true, of: (set) => rowOf.get(nameOf(set)) },
    { name: "In columns", of: spans },
  ]);
}

/** What the diagram says of each column. */
export function columnTable(
  { columns, sets }: Layout,
  { elements }: Dataset,
  labelOf: (name: string) => string,
): Table {
  const members = elementsOfColumns(elements, columns);
  const named = (column: number): string => {
    const all = members[column] ?? [];
    const names = all.slice(0, mostNamesInCell).map((element) => elements.names[element]);
    return (
      all.length > names.length ? [...names, `and ${numeral(all.length - names.length)} more`] : names
    ).join("; ");
  };
  return tableOf(columns.length, [
    {
      name: "Only in",
      of: (at) => columns[at]?.sets.map((set) => labelOf(sets[set]?.name ?? "")).join("; ") || "no set",
    },
    { name: "Size", numeric: true, of: (at) => columns[at]?.size },
    { name: "Sets", numeric: true, of: (at) => columns[at]?.sets.length },
    { name: "Column", numeric: true, of: (at) => at + 1 },
    { name: "Elements", of: named },
  ]);
}
