import { continents, countries, type ICountry } from "countries-list";
import languages from "countries-list/minimal/languages.en.min.json";
import { toCsv } from "../../export/csv";
import { textFile } from "../../read/files";
import type { Offer } from "./intake";
import { measuredGenes, pathwayRows, pathwayThemes, stressHeader, stressRows } from "./simulated-examples";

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
  extras: () => Pick<Offer, "shown" | "attributes"> = () => ({}),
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
    ...extras(),
    input: { files: [textFile(`${name}.csv`, toCsv([header, ...rows()]))], options },
  });
  return { name, about, offer };
}

const countriesCredit = "Data: countries-list, Annexare Studio (MIT)";
const simulatedCredit = "Data: simulated, with made-up genes";

const languagesOf = (country: ICountry): string =>
  country.languages.map((code) => (languages as Record<string, string>)[code] ?? code).join(";");

function spokenIn(name: string, about: string, regions: string[]): Example {
  const rows = (): string[][] =>
    Object.values(countries)
      .filter((country) => regions.includes(country.continent) && country.languages.length > 0)
      .map((country) => [
        country.name,
        country.native,
        country.capital,
        country.currency.join(" "),
        languagesOf(country),
      ]);
  const header = ["Country", "Native name", "Capital", "Currency", "Languages"];
  return example(name, about, countriesCredit, header, rows);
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
    "Five gene lists",
    "A bar for each overlap, tested against chance",
    simulatedCredit,
    stressHeader,
    stressRows,
    () => ({
      shown: {
        elementNoun: "genes",
        background: measuredGenes,
        track: ["enrichment", "Expression"],
        highlight: ["=Drought&Salt"],
      },
    }),
  ),
  example(
    "Genes by biotype",
    "The same lists as small multiples",
    simulatedCredit,
    stressHeader,
    stressRows,
    () => ({
      shown: {
        elementNoun: "genes",
        background: measuredGenes,
        stack: "Biotype",
        splitBy: "Biotype",
        minDegree: 2,
      },
    }),
  ),
  example(
    "Big languages by continent",
    "Bars split by a category",
    countriesCredit,
    ["Country", "Continent", "Languages"],
    () =>
      Object.values(countries).map((country) => [
        country.name,
        continents[country.continent],
        languagesOf(country),
      ]),
    () => ({ shown: { elementNoun: "countries", top: 6, stack: "Continent" } }),
  ),
  example(
    "Pathways by theme",
    "Many large sets to scale, in groups",
    simulatedCredit,
    ["Gene", "Pathways"],
    pathwayRows,
    () => ({
      attributes: textFile("themes.csv", toCsv([["Pathway", "Theme"], ...pathwayThemes()])),
      shown: { elementNoun: "genes", background: measuredGenes, groupBy: "Theme" },
    }),
  ),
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
