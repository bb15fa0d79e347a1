import PDFDocument from "pdfkit";
import type { Scene, Text } from "../render/scene";
import { paint } from "./paint";
import type { Run, Typesetter } from "./typesetter";

/** Shows text that no font at hand has. */
export interface StandIn {
  measure(words: string, text: Text): number;
  /** Paints a run whose baseline is at `y`. */
  paint(page: PDFKit.PDFDocument, run: Run, y: number, text: Text): void;
}

/** One page of the figure's size: vector shapes, and real text in embedded fonts. */
export function writePdf(scene: Scene, typesetter: Typesetter, standIn: StandIn): Promise<Uint8Array> {
  const pointsPerPixel = (72 / 96) * scene.printScale;
  const page = new PDFDocument({
    size: [scene.width * pointsPerPixel, scene.height * pointsPerPixel],
    margin: 0,
    font: "",
    info: { Title: scene.title, Subject: scene.description, Creator: "LinSets.zip" },
  });
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const written = new Promise<Uint8Array>((resolve, reject) => {
    page.on("data", (chunk) => chunks.push(chunk));
    page.on("error", reject);
    page.on("end", async () => resolve(new Uint8Array(await new Blob(chunks).arrayBuffer())));
  });

  page.scale(pointsPerPixel);
  paint(scene, {
    fill: (path, color) => page.path(path).fill(color),
    stroke(path, color, width, clip) {
      page.save();
      if (clip) page.path(clip).clip();
      page.path(path).lineWidth(width).stroke(color).restore();
    },
    turned({ angle, pivot }, paintText) {
      page.save().rotate(angle, { origin: [pivot.x, pivot.y] });
      paintText();
      page.restore();
    },
    line(line, text) {
      for (const run of typesetter.runs(line, text, (words) => standIn.measure(words, text))) {
        if (!run.font) {
          standIn.paint(page, run, line.y, text);
          continue;
        }
        // PDFKit takes an opened font, which its types omit. Without `features` it shapes word by word, and
        // would leave right-to-left words in the wrong order.
        page.font(run.font as unknown as Uint8Array, text.size).fillColor(text.color);
        page.text(run.text, run.x, line.y, { baseline: "alphabetic", lineBreak: false, features: [] });
      }
    },
  });
  page.end();
  return written;
}
