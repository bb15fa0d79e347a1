// npm run format: rewrites every language in the project's style.
import { existsSync } from "node:fs";
import { inConda } from "./conda.mjs";
import { cppFiles } from "./cpp-files.mjs";
import { writeOptionTables } from "./options.mjs";
import { run } from "./shell.mjs";

writeOptionTables();
run("clang-format", ["-i", ...cppFiles()]);
run("biome", ["check", "--write", "."]);
if (existsSync(inConda("ruff"))) run(inConda("ruff"), ["format", "--quiet", "."]);
