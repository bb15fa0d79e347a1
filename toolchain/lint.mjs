// npm run lint: formatters and linters on source and tests, the type checkers on the source.
import { condaEnvironment, inConda } from "./conda.mjs";
import { cppFiles } from "./cpp-files.mjs";
import { writeOptionTables } from "./options.mjs";
import { setUp } from "./setup.mjs";
import { run, say } from "./shell.mjs";
import { tidy } from "./tidy.mjs";

setUp("lint");
writeOptionTables();
say("clang-format");
run("clang-format", ["--dry-run", "--Werror", ...cppFiles()]);
say("Biome");
run("biome", ["ci", "--error-on-warnings", "."]);
say("tsc");
run("tsc", ["--strict"]);
say("Ruff and mypy");
run(inConda("ruff"), ["check", "--quiet", "."]);
run(inConda("ruff"), ["format", "--check", "--quiet", "."]);
run("/usr/bin/python3", ["bindings/python/build_support.py"]);
run("mypy", ["--cache-dir=../../build/mypy", "src", "setup.py", "build_support.py"], {
  cwd: "bindings/python",
});
say("lintr");
const lintr = 'found <- lintr::lint_dir("bindings/r"); print(found); quit(status = length(found) > 0)';
run(inConda("Rscript"), ["-e", lintr], { env: condaEnvironment() });
say("clang-tidy");
await tidy(cppFiles());
