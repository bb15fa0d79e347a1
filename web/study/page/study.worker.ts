import factory from "#wasm/linsets-study.mjs";
import { serveCore } from "../../engine/serve-core";

serveCore(factory);
