// npm test: sets up, builds, lints and runs every test.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { buildPython, buildR } from "./bindings.mjs";
import { bundle } from "./bundle.mjs";
import { compile } from "./compile.mjs";
import { fuzz } from "./fuzz.mjs";
import { setUp } from "./setup.mjs";
import { fail, run, say } from "./shell.mjs";

const corpus = process.env.LINSETS_CORPUS;
if (corpus && !existsSync(corpus)) fail(`LINSETS_CORPUS names ${corpus}, which does not exist.`);
if (corpus) process.env.LINSETS_CORPUS = resolve(corpus);

setUp("test");
compile("wasm");
bundle();
await import("./lint.mjs");
for (const preset of ["native", "sanitize"]) {
  compile(preset);
  say(`GoogleTest, ${preset} build`);
  run("ctest", ["--test-dir", `build/${preset}`, "--output-on-failure", "--parallel", "2"], {
    stdio: "inherit",
  });
}
fuzz();
buildPython();
buildR();
say("Vitest");
run("vitest", ["run", ...(corpus ? [] : ["--reporter=verbose"])], { stdio: "inherit" });
say("Playwright");
run("playwright", ["test"], { stdio: "inherit" });
if (!corpus)
  say("LINSETS_CORPUS is not set, so the tests on real data, marked as skipped above, did not run.");
