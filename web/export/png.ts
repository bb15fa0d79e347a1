import { LinsetsError } from "../engine/engine";
import type { Scene } from "../render/scene";

/** Browsers' canvases end about here. */
const longestSide = 32_000;
const mostDots = 2 ** 27;

/** The bitmap's size at a resolution. Throws a usage error that names a lower one if it is too large. */
export function bitmapOf(scene: Scene, dpi: number): { width: number; height: number; scale: number } {
  const { width, height, printScale } = scene;
  if (!(Number.isFinite(dpi) && dpi > 0))
    throw new LinsetsError("usage", `The resolution must be a positive number of dots per inch, not ${dpi}.`);
  const scale = (printScale * dpi) / 96;
  const most = Math.min(longestSide / Math.max(width, height), Math.sqrt(mostDots / (width * height)));
  if (scale > most) {
    throw new LinsetsError(
      "usage",
      `A PNG of this figure can have at most ${Math.floor((96 * most) / printScale)} dpi, not ${dpi}. SVG and PDF have no such limit.`,
    );
  }
  return {
    width: Math.max(1, Math.round(width * scale)),
    height: Math.max(1, Math.round(height * scale)),
    scale,
  };
}

/** States the resolution in a pHYs chunk, so that the picture lands in a document at the figure's size. */
export function withResolution(png: Uint8Array, dpi: number): Uint8Array {
  const afterHeader = 33;
  const chunk = new Uint8Array(21);
  const view = new DataView(chunk.buffer);
  view.setUint32(0, 9);
  chunk.set(new TextEncoder().encode("pHYs"), 4);
  for (const at of [8, 12]) view.setUint32(at, Math.round(dpi / 0.0254));
  view.setUint8(16, 1);
  view.setUint32(17, crc32(chunk.subarray(4, 17)));

  const result = new Uint8Array(png.length + chunk.length);
  result.set(png.subarray(0, afterHeader));
  result.set(chunk, afterHeader);
  result.set(png.subarray(afterHeader), afterHeader + chunk.length);
  return result;
}

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}
