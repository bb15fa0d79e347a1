// Runs the programs that the build scripts need, from the project's root.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
process.chdir(root);
process.env.PATH = join(root, "node_modules", ".bin") + delimiter + process.env.PATH;

/** @param {string} text */
export function say(text) {
  console.error(`linsets: ${text}`);
}

/**
 * @param {string} text
 * @returns {never}
 */
export function fail(text) {
  say(text);
  process.exit(1);
}

/**
 * Runs a program and ends this script if it fails. Its output goes to standard error, which leaves
 * standard output to `npm pack --json` and its like.
 * @param {string} program
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
export function run(program, args, options = {}) {
  const result = spawnSync(program, args, { stdio: [0, 2, 2], ...options });
  if (result.status !== 0) fail(`${[program, ...args].join(" ")} failed. ${result.error?.message ?? ""}`);
}

/**
 * A program's standard output, or "" if it cannot be started.
 * @param {string} program
 * @param {string[]} args
 * @returns {string}
 */
export function output(program, args) {
  return spawnSync(program, args, { encoding: "utf8", maxBuffer: 1 << 28 }).stdout ?? "";
}

/**
 * @param {string} program
 * @returns {string | undefined} its path, if it is on PATH
 */
export function which(program) {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, program))
    .find((path) => existsSync(path));
}
