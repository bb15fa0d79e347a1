// PNG and PDF in Node. Unless a figure names a font family, both use the packaged fonts alone, so they come out
// the same on every machine.
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { checked } from "../render/checked";
import type { Scene } from "../render/scene";
import { findFamily } from "./font-family";
import { fontSources } from "./node-fonts";
import { blankWidth, outlineOf, toOutlines } from "./outlines";
import { bitmapOf, withResolution } from "./png";
import { isLikeArial, Typesetter } from "./typesetter";

export interface FontOptions {
  /** Paths of more fonts, for scripts that the packaged ones lack. */
  fonts?: string[];
  /** Called with the characters that no font has, which are drawn as empty boxes. */
  onMissing?: (characters: string[]) => void;
  /** Called if the figure's font family is not found. Arimo, which has Arial's widths, is then used. */
  onMissingFamily?: (family: string) => void;
}

async function typesetterFor(
  scene: Scene,
  { fonts = [], onMissing, onMissingFamily }: FontOptions,
): Promise<Typesetter> {
  const { fontFamily } = scene;
  const family = isLikeArial(fontFamily) ? undefined : await findFamily(fontFamily, fonts);
  if (family && !family.regular) onMissingFamily?.(fontFamily);
  const typesetter = await Typesetter.of(scene, await fontSources(fonts, family));
  if (typesetter.missing.length > 0) onMissing?.(typesetter.missing);
  return typesetter;
}

let started: Promise<void> | undefined;

export async function toPng(given: Scene, dpi = 300, options: FontOptions = {}): Promise<Uint8Array> {
  const scene = checked(given);
  const bitmap = bitmapOf(scene, dpi);
  const { initWasm, Resvg } = await import("@resvg/resvg-wasm");
  started ??= initWasm(readFile(createRequire(import.meta.url).resolve("@resvg/resvg-wasm/index_bg.wasm")));
  await started;
  const rasteriser = new Resvg(toOutlines(scene, await typesetterFor(scene, options), bitmap));
  const image = rasteriser.render();
  const png = withResolution(image.asPng(), dpi);
  image.free();
  rasteriser.free();
  return png;
}

export async function toPdf(given: Scene, options: FontOptions = {}): Promise<Uint8Array> {
  const scene = checked(given);
  const { writePdf } = await import("./pdf");
  return writePdf(scene, await typesetterFor(scene, options), {
    measure: blankWidth,
    paint: (page, run, y, { size, color }) => page.path(outlineOf(run, y, size)).fill(color),
  });
}
