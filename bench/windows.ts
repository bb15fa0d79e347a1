// The paper's instances: windows of years over a list of papers and their authors.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

/** Elements by the name of their set. */
export type Sets = Record<string, string[]>;

export interface Paper {
  year: number;
  paper: string;
  authors: string[];
}

export interface Window {
  name: string;
  sets: Sets;
}

const longestSpan = 10;

export function readTable(path: string): Record<string, string>[] {
  const [header = [], ...rows] = readFileSync(path, "utf8")
    .split(/\r?\n/)
    .filter(Boolean)
    .map((line) => line.split("\t"));
  return rows.map((cells) => Object.fromEntries(header.map((name, at) => [name, cells[at] ?? ""])));
}

export function setsInGmt(path: string): Sets {
  const lines = readFileSync(path, "utf8").split(/\r?\n/).filter(Boolean);
  return Object.fromEntries(
    lines.map((line) => line.split("\t")).map(([name, , ...elements]) => [name, elements.filter(Boolean)]),
  );
}

/** Every span of up to eleven years, less the papers that share no author with another. */
export function windowsOf(venue: string, papers: Paper[]): Window[] {
  const years = papers.map(({ year }) => year);
  const [first, last] = [Math.min(...years), Math.max(...years)];
  const windows: Window[] = [];
  for (let from = first; from <= last; from++) {
    for (let to = from; to <= Math.min(last, from + longestSpan); to++) {
      const inside = papers.filter(({ year }) => year >= from && year <= to);
      const written = new Map<string, number>();
      for (const author of inside.flatMap(({ authors }) => authors)) {
        written.set(author, (written.get(author) ?? 0) + 1);
      }
      const kept = inside.filter(({ authors }) => authors.some((author) => written.get(author) !== 1));
      const sets = Object.fromEntries(kept.map(({ paper, authors }) => [paper, authors]));
      if (kept.length > 0) windows.push({ name: `${venue}-${from}-${to}`, sets });
    }
  }
  return windows;
}

/** From a tab-separated file with the columns year, paper and authors, the last split by semicolons. */
export function windowsInFile(path: string): Window[] {
  const papers = readTable(path).map(({ year, paper, authors }, row) => {
    if (!paper || authors === undefined || !/^\d{1,4}$/.test(year ?? "")) {
      throw new Error(`${path}, row ${row + 2}: a year, a paper and its authors are needed.`);
    }
    const names = authors.split(";").map((name) => name.trim());
    return { year: Number(year), paper, authors: [...new Set(names.filter(Boolean))] };
  });
  return windowsOf(basename(path, ".tsv"), papers);
}

export function windowsInCorpus(corpus: string): Window[] {
  const folder = join(corpus, "coauthors");
  return readdirSync(folder)
    .filter((name) => name.endsWith(".tsv") && name !== "reference.tsv")
    .flatMap((name) => windowsInFile(join(folder, name)));
}
