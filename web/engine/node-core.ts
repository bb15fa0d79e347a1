import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { WasmCore } from "./wasm-core";

/** Opens a module from the package's files. The study's module has every operation of the core's. */
export async function openNodeCore(name: "core" | "study" = "core"): Promise<WasmCore> {
  const glue =
    name === "core" ? await import("#wasm/linsets-core.mjs") : await import("#wasm/linsets-study.mjs");
  const path = createRequire(import.meta.url).resolve(`#wasm/linsets-${name}.wasm`);
  return WasmCore.open(glue.default, await readFile(path));
}
