import type { TablePreview } from "../../api/read";
import type { ReadOptions } from "../../options/read";

export type Role = TablePreview["columns"][number]["role"];

/** The roles that the user can give a column, its present one included. */
export function rolesFor({ shape, columns }: TablePreview, at: number): Role[] {
  const role = columns[at]?.role ?? "none";
  const open: Partial<Record<typeof shape, Role[]>> = {
    matrix: role === "element" ? ["set"] : ["set", "element", "attribute"],
    columns: ["set", "none"],
    pairs: ["set", "element"],
    cells: ["set", "element"],
  };
  return [...new Set([...(open[shape] ?? []), role])];
}

/** The read options that give one column a role. Where there is one column of each, the two may swap. */
export function withRole({ shape, columns }: TablePreview, at: number, role: Role): ReadOptions {
  // A header may repeat or look like a number, so a column goes by its place then.
  const reference = (column: number): string => {
    const { name = "" } = columns[column] ?? {};
    const plain = /\D/.test(name) && columns.filter((other) => other.name === name).length === 1;
    return plain ? name : String(column + 1);
  };
  const having = (wanted: Role): number[] =>
    columns.flatMap(({ role }, column) => (role === wanted ? column : []));
  const [sets, [element]] = [having("set"), having("element")];
  if (shape === "matrix" || shape === "columns") {
    const chosen =
      role === "set" ? [...sets, at].sort((a, b) => a - b) : sets.filter((column) => column !== at);
    const named = role === "element" ? at : element === at ? undefined : element;
    return {
      shape,
      setColumn: chosen.map(reference),
      elementColumn: named === undefined ? undefined : reference(named),
    };
  }
  const [set] = sets;
  const pair = role === "set" ? [at, element === at ? set : element] : [set === at ? element : set, at];
  const [setColumn, elementColumn] = pair.map((column) =>
    column === undefined ? undefined : reference(column),
  );
  return { shape, setColumn: setColumn === undefined ? undefined : [setColumn], elementColumn };
}
