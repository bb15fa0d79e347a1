import { countries } from "countries-list";
import languages from "countries-list/minimal/languages.en.min.json";
import { toCsv } from "../../export/csv";
import { textFile } from "../../read/files";
import type { Offer } from "./intake";

export interface Example {
  name: string;
  about: string;
  offer(): Offer;
}

/** A table with one element to a row: its name first, and its sets listed in the last cell. */
function example(
  name: string,
  about: string,
  credit: string,
  header: string[],
  rows: () => string[][],
): Example {
  const options = {
    shape: "cells" as const,
    elementColumn: header[0],
    setColumn: header.slice(-1),
    listSeparator: ";",
  };
  const offer = (): Offer => ({
    name,
    credit,
    input: { files: [textFile(`${name}.csv`, toCsv([header, ...rows()]))], options },
  });
  return { name, about, offer };
}

function spokenIn(name: string, about: string, continents: string[]): Example {
  const rows = (): string[][] =>
    Object.values(countries)
      .filter((country) => continents.includes(country.continent) && country.languages.length > 0)
      .map((country) => [
        country.name,
        country.native,
        country.capital,
        country.currency.join(" "),
        country.languages.map((code) => (languages as Record<string, string>)[code] ?? code).join(";"),
      ]);
  const header = ["Country", "Native name", "Capital", "Currency", "Languages"];
  return example(name, about, "Data: countries-list, Annexare Studio (MIT)", header, rows);
}

const upTo = (last: number): number[] => Array.from({ length: last }, (_, at) => at + 1);
const isSquare = (n: number): boolean => Number.isInteger(Math.sqrt(n));
const divisors = (n: number): number[] => upTo(n).filter((divisor) => n % divisor === 0);
const families: Record<string, (n: number) => boolean> = {
  Prime: (n) => divisors(n).length === 2,
  Even: (n) => n % 2 === 0,
  Square: isSquare,
  Cube: (n) => Number.isInteger(Math.cbrt(n)),
  Triangular: (n) => isSquare(8 * n + 1),
  Fibonacci: (n) => isSquare(5 * n * n + 4) || isSquare(5 * n * n - 4),
  "Power of two": (n) => (n & (n - 1)) === 0,
  "Multiple of 3": (n) => n % 3 === 0,
  Abundant: (n) => divisors(n).reduce((sum, divisor) => sum + divisor) > 2 * n,
  "Twin prime": (n) => divisors(n).length === 2 && [n - 2, n + 2].some((m) => divisors(m).length === 2),
};

/** The app opens on the first, or on a phone on the second, whose labels need less width. */
export const examples: Example[] = [
  spokenIn("Languages of Europe", "Which countries share a language", ["EU"]),
  spokenIn("Languages of Africa", "A few large sets and many small ones", ["AF"]),
  spokenIn("Languages of the world", "Over a hundred sets", ["AF", "AS", "EU", "NA", "OC", "SA"]),
  example(
    "Numbers from 1 to 40",
    "Ten sets that overlap a lot",
    "Data: computed",
    ["Number", "Families"],
    () =>
      upTo(40).map((n) => [
        String(n),
        Object.keys(families)
          .filter((name) => families[name]?.(n))
          .join(";"),
      ]),
  ),
];
