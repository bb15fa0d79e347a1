// The core for R's V8 package: the global `linsets`, whose functions take and give JSON text.
import "./globals";
import glue from "#wasm/linsets-core.mjs";
import { join } from "../../../web/api/edit";
import { read } from "../../../web/api/read";
import { type Engine, LinsetsError } from "../../../web/engine/engine";
import { inlineEngine } from "../../../web/engine/inline-engine";
import { type ModuleFactory, WasmCore } from "../../../web/engine/wasm-core";
import type { InputFile } from "../../../web/read/source";

/** V8 has no event loop here, so WebAssembly.instantiate would never finish. */
function synchronous(wasm: Uint8Array<ArrayBuffer>): ModuleFactory {
  const module = new WebAssembly.Module(wasm);
  const instantiateWasm = (
    imports: WebAssembly.Imports,
    receive: (instance: WebAssembly.Instance) => void,
  ): object => {
    const instance = new WebAssembly.Instance(module, imports);
    receive(instance);
    return instance.exports;
  };
  return (settings) => glue(Object.assign({ instantiateWasm }, settings));
}

async function answer(result: Promise<unknown>): Promise<string> {
  try {
    return JSON.stringify({ result: await result });
  } catch (error) {
    const kind = error instanceof LinsetsError ? error.kind : "internal";
    return JSON.stringify({ error: { kind, message: (error as Error).message } });
  }
}

function open(wasm: Uint8Array<ArrayBuffer>): object {
  const factory = synchronous(wasm);
  const core = inlineEngine(() => WasmCore.open(factory, wasm));
  const engine: Engine = {
    call: (op, request, options) => core.call(op, { ...request, spelling: "r" }, options),
  };
  const files: InputFile[] = [];
  return {
    call: (op: string, request: string) => answer(engine.call(op, JSON.parse(request))),
    addFile: (name: string, bytes: Uint8Array) => files.push({ name, bytes }),
    /** Says which East Asian encoding the file that was added has, if any, and forgets it. V8 cannot convert them. */
    encoding(options: string) {
      const { name, bytes } = files.pop() as InputFile;
      const request = { files: [{ name, size: bytes.length }], options: JSON.parse(options) };
      return answer(engine.call<unknown[]>("encodings", request, { bytes }).then(([found]) => found));
    },
    /** Takes the attributes in the file that was added, and forgets it. */
    join: (dataset: string) => answer(join(engine, JSON.parse(dataset), files.splice(0)[0] as InputFile)),
    /** Reads the files that were added, and forgets them. */
    read: (options: string) => answer(read(engine, files.splice(0), JSON.parse(options))),
  };
}

Object.assign(globalThis, { openLinsets: open });
