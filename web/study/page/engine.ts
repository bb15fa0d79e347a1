import wasmUrl from "#wasm/linsets-study.wasm?url";
import { workerEngine } from "../../engine/worker-engine";
import StudyWorker from "./study.worker?worker&inline";

/** Has every operation of the app's engine, and the study's. */
export const engine = workerEngine(() => new StudyWorker({ name: "linsets-study" }), wasmUrl);
