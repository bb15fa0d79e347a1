import { inlineEngine } from "../../web/engine/inline-engine";
import { openNodeDoor } from "../../web/engine/node-door";

export const engine = inlineEngine(() => openNodeDoor());
