// npm run format: rewrites every language in the project's style.
import { cppFiles } from "./cpp-files.mjs";
import { run } from "./shell.mjs";

run("clang-format", ["-i", ...cppFiles()]);
run("biome", ["check", "--write", "."]);
