// Bundles the TypeScript and the wasm into dist/. As a script: node toolchain/bundle.mjs [PART...]
import { createHash } from "node:crypto";
import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeLicenses } from "./licenses.mjs";
import { writeOptionTables } from "./options.mjs";
import { run, say } from "./shell.mjs";

const stamp = "dist/.inputs";

/**
 * Every toolchain/vite/PART.config.ts builds one part of dist/, in the order of their names.
 * With no parts named, all are built, unless nothing that they read has changed.
 * @param {string[]} [parts]
 */
export function bundle(parts = []) {
  writeOptionTables();
  const inputs = fingerprint();
  if (parts.length === 0 && existsSync(stamp) && readFileSync(stamp, "utf8") === inputs) return;
  writeLicenses();
  copyFonts();
  const configs = readdirSync("toolchain/vite").filter((name) => name.endsWith(".config.ts"));
  for (const config of configs.sort()) {
    const part = config.replace(".config.ts", "");
    if (parts.length > 0 && !parts.includes(part)) continue;
    say(`bundling ${part}`);
    run("vite", ["build", "--logLevel", "warn", "--config", `toolchain/vite/${config}`]);
  }
  writeFileSync(stamp, parts.length === 0 ? inputs : "");
}

/** The files that PNG and PDF in Node use. Their npm packages hold twice as much. */
function copyFonts() {
  for (const path of [
    "@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf",
    "@expo-google-fonts/arimo/400Regular_Italic/Arimo_400Regular_Italic.ttf",
    "@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf",
    "dejavu-fonts-ttf/ttf/DejaVuSans.ttf",
  ]) {
    cpSync(join("node_modules", path), join("dist/fonts", basename(path)));
  }
  for (const family of readdirSync("node_modules/@fontsource-variable")) {
    const folder = join("node_modules/@fontsource-variable", family);
    const slices = readdirSync(join(folder, "files")).filter((name) => name.endsWith("-wght-normal.woff2"));
    cpSync(join(folder, "unicode.json"), join("dist/fonts", `${family}.json`));
    for (const name of slices) cpSync(join(folder, "files", name), join("dist/fonts", name));
  }
}

/** @returns {string} */
function fingerprint() {
  const below = (/** @type {string} */ folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name));
  const modules = readdirSync("build/wasm")
    .filter((name) => name.endsWith(".wasm"))
    .map((name) => join("build/wasm", name));
  const hash = createHash("sha256");
  for (const path of [
    ...below("web"),
    ...below("toolchain"),
    ...modules,
    "package.json",
    "package-lock.json",
  ]) {
    hash.update(`${path} ${statSync(path).mtimeMs}\n`);
  }
  return hash.digest("hex");
}

if (process.argv[1] === fileURLToPath(import.meta.url)) bundle(process.argv.slice(2));
