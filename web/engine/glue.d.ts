// The type of Emscripten's generated modules, which package.json's "imports" gives to #wasm/*.mjs.
import type { ModuleFactory } from "./wasm-core";

declare const factory: ModuleFactory;
export default factory;
