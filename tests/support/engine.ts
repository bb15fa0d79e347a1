import { inlineEngine } from "../../web/engine/inline-engine";
import { openNodeCore } from "../../web/engine/node-core";

export const engine = inlineEngine(() => openNodeCore());
