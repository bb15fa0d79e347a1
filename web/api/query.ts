import type { Engine } from "../engine/engine";
import type { Incidence } from "./dataset";

/** Sets are indices into the incidence. */
export interface Query {
  in: number[];
  notIn?: number[];
  /** The sets that no filter hides. */
  shown?: number[];
}

export interface Matches {
  count: number;
  columns: number[];
}

export interface Answer {
  /** In all of `in` and none of `notIn`, whatever other sets they are in. */
  in: Matches;
  /** Those that are in no other set. */
  only: Matches;
  /** Those that are in no other shown set. */
  onlyAmongShown: Matches;
  /** The other sets that hold some of `in`, the largest overlap first. */
  alsoIn: { set: number; count: number }[];
}

export function query(engine: Engine, incidence: Incidence, asked: Query): Promise<Answer> {
  return engine.call("query", { incidence: withoutNames(incidence), notIn: [], shown: [], ...asked });
}

/** For `count` sets from `first` on, the other sets that share an element with each. */
export function meetings(
  engine: Engine,
  incidence: Incidence,
  first: number,
  count: number,
): Promise<number[][]> {
  return engine.call("meetings", { incidence: withoutNames(incidence), first, count });
}

export function withoutNames({ sets, columns, hidden }: Incidence): Incidence {
  return { sets, hidden, columns: columns.map((column) => ({ ...column, names: [] })) };
}
