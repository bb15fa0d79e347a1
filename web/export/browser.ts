// PNG and PDF in a page. The PDF's libraries and fonts load on its first use.
import type { Scene } from "../render/scene";

export { toPng } from "./canvas";

export async function toPdf(scene: Scene): Promise<Uint8Array> {
  return (await import("./browser-pdf")).toPdf(scene);
}
