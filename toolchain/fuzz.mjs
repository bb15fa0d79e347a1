// Fuzzes the readers under ASan and UBSan. As a script: node toolchain/fuzz.mjs [SECONDS]
import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { compile } from "./compile.mjs";
import { fail, say } from "./shell.mjs";

/**
 * A failing input is left in build/fuzz; pass it to build/sanitize/tests/read_fuzzer to see it fail again.
 * @param {number} [seconds] Goes on from the inputs of earlier runs. Without it, a short seeded pass starts afresh.
 */
export function fuzz(seconds) {
  compile("sanitize", ["read_fuzzer"]);
  say("libFuzzer on the readers");
  const found = `build/fuzz/${seconds ? "corpus" : "seeded"}`;
  if (!seconds) rmSync(found, { recursive: true, force: true });
  mkdirSync(found, { recursive: true });
  const budget = seconds ? [`-max_total_time=${seconds}`] : ["-seed=1", "-runs=8000"];
  const settings = [
    "-max_len=600",
    "-timeout=20",
    "-verbosity=0",
    "-print_funcs=0",
    "-print_final_stats=1",
    "-artifact_prefix=build/fuzz/",
    "-dict=tests/read/fuzzer.dict",
  ];
  const { status, stderr } = spawnSync(
    "build/sanitize/tests/read_fuzzer",
    [...budget, ...settings, found, "tests/fixtures/inputs", "tests/fixtures/fuzz"],
    { encoding: "utf8", maxBuffer: 1 << 28 },
  );
  if (status !== 0) fail(`the fuzzer found a fault:\n${stderr}`);
  say(`no fault in ${stderr.match(/number_of_executed_units: (\d+)/)?.[1]} inputs`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) fuzz(Number(process.argv[2]) || undefined);
