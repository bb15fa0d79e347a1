// Runs clang-tidy, skipping a file that passed with the same text, headers and settings.
// As a script: node toolchain/tidy.mjs [PATH-PREFIX...]
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, homedir } from "node:os";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { configure } from "./compile.mjs";
import { cppFiles } from "./cpp-files.mjs";
import { fail, output, run } from "./shell.mjs";

// Beside the compiler's cache, so that every checkout on a machine shares it.
const version = output("clang-tidy", ["--version"]).match(/version (\S+)/)?.[1];
const passed = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), `linsets/clang-tidy-${version}`);

/** @param {string[]} files */
export async function tidy(files) {
  configure("native");
  run("cmake", ["--build", "build/native", "--target", "build.ninja"], { stdio: "ignore" });
  mkdirSync(passed, { recursive: true });
  const queue = unitsOf(files).filter((unit) => !existsSync(stamp(unit)));
  let failures = 0;
  const work = async () => {
    for (let file = queue.shift(); file; file = queue.shift()) if (!(await check(file))) failures += 1;
  };
  const jobs = Number(process.env.CMAKE_BUILD_PARALLEL_LEVEL ?? availableParallelism());
  await Promise.all(Array.from({ length: jobs }, work));
  if (failures > 0) fail(`clang-tidy found faults in ${failures} files`);
}

/**
 * @param {string[]} files
 * @returns {string[]} what the compiler is given for them: the core's sources are joined into larger units
 */
function unitsOf(files) {
  /** @type {{ file: string }[]} */
  const commands = JSON.parse(readFileSync("build/native/compile_commands.json", "utf8"));
  const joined = commands.map(({ file }) => file).filter((file) => file.includes("/build/native/units/"));
  const unitOf = (/** @type {string} */ file) =>
    joined.find((unit) => readFileSync(unit, "utf8").includes(`"${relative("core", file)}"`)) ?? file;
  return [...new Set(files.filter((file) => file.endsWith(".cpp")).map(unitOf))];
}

/**
 * @param {string} file
 * @returns {Promise<boolean>}
 */
function check(file) {
  const done = stamp(file);
  const flags = file.startsWith("wasm/") ? wasmFlags() : ["-p", "build/native"];
  return new Promise((resolve) => {
    execFile(
      "clang-tidy",
      ["--quiet", "--config-file=.clang-tidy", file, ...flags],
      { maxBuffer: 1 << 26 },
      (error, findings, log) => {
        if (error) console.error(findings || log);
        else writeFileSync(done, "");
        resolve(!error);
      },
    );
  });
}

/** @returns {string[]} what clang needs to read a file as Emscripten does */
function wasmFlags() {
  const flags = output("em++", ["--cflags"]).trim().split(/\s+/);
  return [
    "--",
    ...flags,
    "-std=c++20",
    "-Icore",
    "-isystem",
    "build/native/headers",
    "-DLINSETS_OPERATIONS=allOperations",
  ];
}

/**
 * @param {string} file
 * @returns {string} a path named by the hash of the file, the project's headers that it reaches, and the settings
 */
function stamp(file) {
  const hash = createHash("sha256").update(readFileSync(".clang-tidy"));
  const reached = new Set([file]);
  for (const path of reached) {
    const text = readFileSync(path, "utf8");
    hash.update(text);
    for (const [, name = ""] of text.matchAll(/^#include "(.+)"/gm)) {
      const header = ["core", "tests", dirname(path)].map((folder) => join(folder, name)).find(existsSync);
      if (header) reached.add(header);
    }
  }
  return join(passed, hash.digest("hex"));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const prefixes = process.argv.slice(2);
  await tidy(cppFiles().filter((file) => prefixes.length === 0 || prefixes.some((p) => file.startsWith(p))));
}
