import factory from "#wasm/linsets-study.mjs";
import { serveDoor } from "../../engine/serve-door";

serveDoor(factory);
