import { existsSync } from "node:fs";
import { output } from "./shell.mjs";

/** @returns {string[]} the project's C++ sources and headers, committed or not */
export function cppFiles() {
  return output("git", ["ls-files", "--cached", "--others", "--exclude-standard", "*.cpp", "*.hpp"])
    .split("\n")
    .filter((path) => existsSync(path));
}
