import type { TablePreview } from "../../api/read";
import type { ReadOptions } from "../../options/read";

export type Role = TablePreview["columns"][number]["role"];

/** The roles that the user can give a column, its present one included. */
export function rolesFor({ shape, columns }: TablePreview, at: number): Role[] {
  const role = columns[at]?.role ?? "none";
  const open: Partial<Record<typeof shape, Role[]>> = {
    matrix: role === "element" ? ["set"] : ["set", "element", "count", "attribute"],
    counts: ["set", "count", "none"],
    columns: ["set", "element", "none"],
    pairs: ["set", "element", "count"],
    cells: ["set", "element", "count"],
    list: columns.length > 1 ? ["set", "element"] : [],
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
  /** The one column that has a role after the change. */
  const only = (wanted: Role): number | undefined =>
    role === wanted ? at : having(wanted).find((column) => column !== at);
  const options = (shape: ReadOptions["shape"], sets: number[], element?: number): ReadOptions => {
    const weight = only("count");
    return {
      shape,
      setColumn: sets.length > 0 ? sets.map(reference) : undefined,
      elementColumn: element === undefined ? undefined : reference(element),
      weightColumn: weight === undefined ? undefined : reference(weight),
    };
  };

  const others = having("set").filter((column) => column !== at);
  const sets = role === "set" ? [...others, at].sort((a, b) => a - b) : others;
  // If the new role does not fit the shape, the shape is left unset, and the reader detects it again.
  if (shape === "list") return options(role === "set" ? undefined : shape, sets, only("element"));
  if (shape === "columns") return options(role === "element" ? undefined : shape, sets, only("element"));
  if (shape === "matrix" || (shape === "counts" && having("set").length > 1))
    return options("matrix", sets, only("element"));
  const [[set], [element]] = [having("set"), having("element")];
  const setNow = role === "element" && set === at ? element : only("set");
  const elementNow = role === "set" && element === at ? set : only("element");
  // Another column may hold lists where this one did not, or the other way round.
  const same = role === "count" || set === at || element === at;
  return options(
    same || shape === "pairs" ? shape : undefined,
    setNow === undefined ? [] : [setNow],
    elementNow,
  );
}
