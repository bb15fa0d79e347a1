// Redraws docs/gallery/ by running the commands in docs/gallery.md. As a script: npm run gallery
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { countries, languages } from "countries-list";
import { tsImport } from "tsx/esm/api";

/** @type {typeof import("../web/app/state/simulated-examples")} */
const { pathwayRows, stressHeader, stressRows } = await tsImport(
  "../web/app/state/simulated-examples.ts",
  import.meta.url,
);

/**
 * The arguments of each `linsets` command in a page of the docs.
 * @param {string} page
 * @returns {string[][]}
 */
export function commandsIn(page) {
  const lines = readFileSync(page, "utf8").replaceAll("\\\n", " ").split("\n");
  return lines
    .filter((line) => line.startsWith("linsets "))
    .map((line) => [...line.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word).slice(1));
}

/**
 * Languages as sets of countries, in GMT.
 * @param {string} [continent] Its code; the whole world by default.
 */
function languagesOf(continent) {
  const chosen = Object.values(countries).filter((country) => !continent || country.continent === continent);
  const lines = Object.entries(languages).map(([code, { name }]) => {
    const speakers = chosen.filter((country) => country.languages.some((spoken) => spoken === code));
    return speakers.length === 0
      ? ""
      : `${[name, code, ...speakers.map((country) => country.name)].join("\t")}\n`;
  });
  return lines.join("");
}

/**
 * Rows that name an element first and list its sets last, as GMT.
 * @param {string[][]} rows
 */
function asGmt(rows) {
  /** @type {Map<string, string>} */
  const lines = new Map();
  for (const row of rows) {
    for (const set of row.at(-1)?.split(";") ?? [])
      lines.set(set, `${lines.get(set) ?? `${set}\tna`}\t${row[0]}`);
  }
  return `${[...lines.values()].join("\n")}\n`;
}

/**
 * Writes the data and the figures into a folder.
 * @param {string} folder
 */
export function drawGallery(folder) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "africa.gmt"), languagesOf("AF"));
  writeFileSync(join(folder, "europe.gmt"), languagesOf("EU"));
  writeFileSync(join(folder, "world.gmt"), languagesOf());
  writeFileSync(join(folder, "simulated-lists.gmt"), asGmt(stressRows()));
  writeFileSync(join(folder, "simulated-pathways.gmt"), asGmt(pathwayRows()));
  const attributes = [stressHeader, ...stressRows()].map((row) => `${row.slice(0, -1).join(",")}\n`);
  writeFileSync(join(folder, "simulated-genes.csv"), attributes.join(""));
  for (const args of commandsIn("docs/gallery.md")) {
    execFileSync(process.execPath, [resolve("bin/linsets.js"), ...args], {
      cwd: folder,
      stdio: "pipe",
      encoding: "utf8",
    });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) drawGallery("docs/gallery");
