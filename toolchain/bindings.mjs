// npm run bindings: the Python wheel and source package, and the R source package, in build/packages.
// With "python" or "r" as an argument, only that one.
import { cpSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { bundle } from "./bundle.mjs";
import { compile } from "./compile.mjs";
import { condaEnvironment, inConda } from "./conda.mjs";
import { setUp } from "./setup.mjs";
import { run, say } from "./shell.mjs";

/** Debian's, which sees Debian's packages whatever other Python is on the PATH. */
export const python = "/usr/bin/python3";
export const packagesFolder = resolve("build/packages");

/** @param {RegExp} pattern */
export function builtPackage(pattern) {
  return join(packagesFolder, readdirSync(packagesFolder).find((name) => pattern.test(name)) ?? "missing");
}

/** The wheel is built from the source package, which shows that this holds all that a build needs. */
export function buildPython() {
  say("building the Python packages");
  const scratch = resolve("build/python-scratch");
  mkdirSync(scratch, { recursive: true });
  run(python, ["-m", "build", "--no-isolation", "--outdir", packagesFolder, "bindings/python"], {
    env: { ...process.env, TMPDIR: scratch, CCACHE_BASEDIR: scratch },
    stdio: [0, "ignore", 2],
  });
  rmSync("bindings/python/src/linsets.egg-info", { recursive: true, force: true });
}

export function buildR() {
  say("building the R package");
  run("vite", ["build", "--logLevel", "warn", "--config", "bindings/r/host/vite.config.ts"]);
  const staged = resolve("build/r/linsets");
  rmSync(staged, { recursive: true, force: true });
  for (const [from, to] of Object.entries({
    "bindings/r": "",
    "build/r-host/host.js": "inst/core/host.js",
    "build/wasm/linsets-core.wasm": "inst/core/linsets-core.wasm",
    "core/options": "inst/options",
    "dist/script/linsets.js": "inst/htmlwidgets/lib/linsets.js",
    "dist/licenses.txt": "inst/licenses.txt",
  })) {
    cpSync(from, join(staged, to), { recursive: true });
  }
  mkdirSync(packagesFolder, { recursive: true });
  run(inConda("R"), ["CMD", "build", staged], { cwd: packagesFolder, env: condaEnvironment() });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const only = process.argv[2];
  setUp(only === "python" ? "python" : "bindings");
  compile("wasm");
  bundle();
  if (only !== "r") buildPython();
  if (only !== "python") buildR();
}
