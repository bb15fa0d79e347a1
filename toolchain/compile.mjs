// Configures and builds a CMake preset. As a script: node toolchain/compile.mjs PRESET [TARGET...]
import { existsSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { writeOptionTables } from "./options.mjs";
import { output, root, run } from "./shell.mjs";

/** @param {string} preset */
export function configure(preset) {
  writeOptionTables();
  const quickLink = `LINSETS_QUICK_LINK:BOOL=${process.env.LINSETS_QUICK_LINK ? "ON" : "OFF"}`;
  const configured = existsSync(`build/${preset}/build.ninja`);
  const command = ["--preset", preset, "--log-level=WARNING"];
  if (preset !== "wasm") {
    if (!configured) run("cmake", command);
  } else if (!configured || !readFileSync("build/wasm/CMakeCache.txt", "utf8").includes(quickLink)) {
    run("emcmake", ["cmake", ...command, `-D${quickLink}`]);
  }
}

/**
 * @param {string} preset
 * @param {string[]} [targets] all of them when empty
 */
export function compile(preset, targets = []) {
  configure(preset);
  const jobs = process.env.CMAKE_BUILD_PARALLEL_LEVEL ?? String(availableParallelism());
  const chosen = targets.flatMap((target) => ["--target", target]);
  run("cmake", ["--build", `build/${preset}`, "--parallel", jobs, ...chosen], {
    env: { ...process.env, NODE_PATH: emscriptenNodePath(), CCACHE_BASEDIR: root },
  });
}

/**
 * Debian's Emscripten needs Debian's acorn, which a Node from elsewhere does not find by itself.
 * @returns {string}
 */
function emscriptenNodePath() {
  const acorn = output("dpkg", ["-L", "node-acorn"])
    .split("\n")
    .find((path) => path.endsWith("/nodejs/acorn"));
  return [acorn && dirname(acorn), process.env.NODE_PATH].filter(Boolean).join(delimiter);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  compile(process.argv[2] ?? "native", process.argv.slice(3));
}
