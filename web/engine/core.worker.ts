import factory from "#wasm/linsets-core.mjs";
import { serveCore } from "./serve-core";

serveCore(factory);
