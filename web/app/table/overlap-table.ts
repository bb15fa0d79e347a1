import type { Overlap, Overlaps } from "../../api/statistics";
import { numeral } from "../../element/words";
import { chanceText, shortNumber } from "./numbers";
import type { Table } from "./table";

interface Measure {
  name: string;
  help: string;
  key: Exclude<keyof Overlap, "sets">;
  text(value: number): string;
}

const measures: Measure[] = [
  { name: "Shared", help: "The elements in all of these sets", key: "size", text: numeral },
  { name: "Only", help: "Those that are in no other set", key: "only", text: numeral },
  { name: "Jaccard", help: "Shared, divided by the size of the union", key: "jaccard", text: shortNumber },
  { name: "Expected", help: "What random sets of these sizes share", key: "expected", text: shortNumber },
  { name: "Fold", help: "Shared, divided by expected", key: "fold", text: shortNumber },
  { name: "p", help: "The chance that random sets share this many or more", key: "log10p", text: chanceText },
  {
    name: "q",
    help: "p, corrected for the number of combinations (Benjamini-Hochberg)",
    key: "log10q",
    text: chanceText,
  },
];

export function overlapTable(
  { overlaps }: Overlaps,
  labelOf: (name: string) => string,
  choose: (overlap: Overlap) => void,
): Table {
  const value = (row: number, column: number): number | undefined => {
    const key = measures[column - 1]?.key;
    return (key && overlaps[row]?.[key]) ?? undefined;
  };
  return {
    length: overlaps.length,
    columns: [
      { name: "Sets" },
      ...measures.map(({ name, help, text }) => ({
        name,
        help,
        numeric: true,
        largestFirst: text !== chanceText,
      })),
    ],
    wideColumn: 0,
    value,
    cell(row, column) {
      if (column === 0) return overlaps[row]?.sets.map(labelOf).join(" & ") ?? "";
      const number = value(row, column);
      return number === undefined ? "" : (measures[column - 1]?.text(number) ?? "");
    },
    choose: (row) => overlaps[row] && choose(overlaps[row]),
  };
}
