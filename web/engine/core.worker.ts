import factory from "#wasm/linsets-core.mjs";
import { serveDoor } from "./serve-door";

serveDoor(factory);
