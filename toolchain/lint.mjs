// npm run lint: formatters and linters on source and tests, the type checker on the source.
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
say("clang-tidy");
await tidy(cppFiles());
