import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const bin = fileURLToPath(new URL("../../bin/linsets.js", import.meta.url));

/** Runs the built command line, and gives its status, stdout and stderr. */
export function linsets(args, options = {}) {
  return spawnSync(process.execPath, [bin, ...args], { encoding: "utf8", maxBuffer: 1 << 30, ...options });
}
