// Fetches the source tarballs in sources.json from Debian's archive into build/downloads. CMake checks
// their checksums. apt needs deb-src lists for this; they are derived from the system's lists in a private
// folder, so the system's set-up stays as it is.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { fail, output, root, run, say, which } from "./shell.mjs";

const downloads = join(root, "build", "downloads");

export function fetchSources() {
  /** @type {Record<string, { debian: string, file: string }>} */
  const sources = JSON.parse(readFileSync("toolchain/sources.json", "utf8"));
  const missing = Object.entries(sources)
    .map(([name, source]) => ({ ...source, variable: `LINSETS_${name.toUpperCase()}_TARBALL` }))
    .filter(({ file, variable }) => !process.env[variable] && !existsSync(join(downloads, file)));
  if (missing.length === 0) return;

  const apt = join(downloads, "apt");
  if (which("apt-get")) {
    const names = missing.map(({ debian }) => debian);
    say(`fetching the source of ${names.join(", ")}`);
    const options = privateSourceLists(apt);
    output("apt-get", [...options, "update"]);
    run("apt-get", [...options, "source", "--download-only", ...names], { cwd: apt });
  }
  for (const { file, variable } of missing) {
    if (!existsSync(join(apt, file))) fail(`${file} is missing. Set ${variable} to the path of a copy.`);
    copyFileSync(join(apt, file), join(downloads, file));
  }
  rmSync(apt, { recursive: true });
}

/**
 * @param {string} folder
 * @returns {string[]} the options that make apt-get use them
 */
function privateSourceLists(folder) {
  for (const part of ["parts", "lists/partial", "cache"]) mkdirSync(join(folder, part), { recursive: true });
  const system = "/etc/apt/sources.list.d";
  const lists = existsSync(system) ? readdirSync(system).map((name) => join(system, name)) : [];
  for (const path of ["/etc/apt/sources.list", ...lists].filter((list) => existsSync(list))) {
    const text = readFileSync(path, "utf8")
      .replace(/^deb-src\s.*$/gm, "")
      .replace(/^deb(?=\s)/gm, "deb-src")
      .replace(/^Types:.*$/gm, "Types: deb-src");
    writeFileSync(join(folder, "parts", basename(path)), text);
  }
  return [
    "Dir::Etc::sourcelist=/dev/null",
    `Dir::Etc::sourceparts=${join(folder, "parts")}`,
    `Dir::State::lists=${join(folder, "lists")}`,
    `Dir::Cache=${join(folder, "cache")}`,
  ].flatMap((option) => ["-qq", "-o", option]);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) fetchSources();
