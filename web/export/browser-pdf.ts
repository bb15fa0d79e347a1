import arimo from "@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf?url";
import arimoItalic from "@expo-google-fonts/arimo/400Regular_Italic/Arimo_400Regular_Italic.ttf?url";
import arimoBold from "@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf?url";
import dejaVu from "dejavu-fonts-ttf/ttf/DejaVuSans.ttf?url";
import { checked } from "../render/checked";
import type { Scene } from "../render/scene";
import { contextOf, useFont } from "./canvas";
import { type StandIn, writePdf } from "./pdf";
import { type FontSource, isLikeArial, Typesetter } from "./typesetter";

const dotsPerPixel = 12;

function fetched(url: string): FontSource {
  return async () => {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`A font for the PDF could not be loaded (status ${response.status}).`);
    return [new Uint8Array(await response.arrayBuffer())];
  };
}

/**
 * Fonts for Chinese, Japanese, Korean and the Indic scripts would be many times the size of the site. The
 * browser has them but does not hand them out, so such text goes in as a picture, at over 1,000 dpi. So does
 * all text of a figure with a font family of its own.
 */
const pictured = (scene: Scene): StandIn => ({
  measure(words, text) {
    const context = contextOf(1, 1);
    useFont(context, text, scene);
    return context.measureText(words).width;
  },
  paint(page, run, y, text) {
    const [width, height, ascent] = [Math.ceil(run.width + 1), Math.ceil(1.6 * text.size), 1.1 * text.size];
    const context = contextOf(width * dotsPerPixel, height * dotsPerPixel);
    context.scale(dotsPerPixel, dotsPerPixel);
    useFont(context, text, scene);
    context.fillText(run.text, 0, ascent);
    page.image(context.canvas.toDataURL(), run.x, y - ascent, { width, height });
  },
});

export async function toPdf(given: Scene): Promise<Uint8Array> {
  const scene = checked(given);
  const packaged = {
    bold: [fetched(arimoBold)],
    italic: [fetched(arimoItalic)],
    regular: [fetched(arimo), fetched(dejaVu)],
  };
  const sources = isLikeArial(scene.fontFamily) ? packaged : { bold: [], italic: [], regular: [] };
  return writePdf(scene, await Typesetter.of(scene, sources), pictured(scene));
}
