// Gathers the licence notices that go with the site and the package.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fail } from "./shell.mjs";

const rule = `\n\n${"=".repeat(100)}\n\n`;
const textOf = (/** @type {string} */ path) => readFileSync(path, "utf8").trim();

/** Writes dist/licenses.txt: our licence, those of the wasm's parts, and those of the npm packages in use. */
export function writeLicenses() {
  const { version } = JSON.parse(textOf("package.json"));
  const sections = [
    `LinSets.zip ${version} is free software under the GNU General Public License, version 3 or later, which\n` +
      "stands at the end of this file. It is built with the parts below, each under its own terms.",
    ...readdirSync("toolchain/licenses")
      .sort()
      .map((name) => textOf(`toolchain/licenses/${name}`)),
    ...packageNotices(),
    textOf("LICENSE"),
  ];
  mkdirSync("dist", { recursive: true });
  // The mark tells a browser the encoding where the host does not.
  writeFileSync("dist/licenses.txt", `\ufeff${sections.join(rule)}\n`);
}

/** @returns {string[]} the names of the packages that web/ imports or takes files from */
function importedPackages() {
  const { dependencies, devDependencies } = JSON.parse(textOf("package.json"));
  const source = readdirSync("web", { recursive: true, encoding: "utf8" })
    .filter((name) => /\.(ts|css)$/.test(name))
    .map((name) => textOf(join("web", name)))
    .join("\n");
  const isImported = (/** @type {string} */ name) =>
    new RegExp(`(from |import[ (])"${name}["/]`).test(source);
  const isShipped = (/** @type {string} */ name) => isImported(name) || name.startsWith("@fontsource");
  return [...Object.keys(dependencies), ...Object.keys(devDependencies).filter(isShipped)];
}

/** @returns {string[]} a notice for each of those packages and all that they depend on */
function packageNotices() {
  const folders = new Set(importedPackages().map((name) => folderOf(name, ".")));
  /** @type {Map<string, string[]>} packages with the same text share one copy */
  const titlesByText = new Map();
  for (const folder of folders) {
    const {
      name,
      version,
      license,
      author,
      dependencies = {},
    } = JSON.parse(textOf(join(folder, "package.json")));
    for (const needed of Object.keys(dependencies)) {
      if (!needed.startsWith("@types/")) folders.add(folderOf(needed, folder));
    }
    const files = readdirSync(folder, { withFileTypes: true })
      .filter((file) => file.isFile() && /^(licen[cs]e|copying|notice|ofl)/i.test(file.name))
      .map((file) => textOf(join(folder, file.name)));
    if (files.length === 0 && !license) fail(`${name} states no licence.`);
    const by = author ? ` By ${author.name ?? author}.` : "";
    const text =
      files.join("\n\n") ||
      `The package holds no licence file.${by} See https://spdx.org/licenses/${license}.html`;
    titlesByText.set(text, [
      ...(titlesByText.get(text) ?? []),
      `${name} ${version}${license ? ` (${license})` : ""}`,
    ]);
  }
  return [...titlesByText].map(([text, titles]) => `${titles.sort().join("\n")}\n\n${text}`).sort();
}

/**
 * @param {string} name
 * @param {string} from the folder of the package that needs it
 * @returns {string}
 */
function folderOf(name, from) {
  const folder = join(from, "node_modules", name);
  if (existsSync(folder)) return folder;
  return from === "." ? fail(`${name} is not installed. Run npm install.`) : folderOf(name, dirname(from));
}
