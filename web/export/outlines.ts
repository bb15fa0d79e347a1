import type { Scene, Text } from "../render/scene";
import { element } from "../render/xml";
import { paint } from "./paint";
import type { Run, Typesetter } from "./typesetter";

/** An em for each character that has no font. */
export const blankWidth = (words: string, { size }: Text): number => [...words].length * size;

/** SVG path data for a run whose baseline is at `y`. A character without a font is an empty box. */
export function outlineOf({ text, font, x }: Run, y: number, size: number): string {
  if (!font) {
    const box = (left: number, top: number, width: number, height: number): string =>
      `M${left} ${top}h${width}v${height}h${-width}z`;
    // The inner box runs the other way round, which leaves it unfilled.
    return [...text]
      .map(
        (_, at) =>
          box(x + (at + 0.15) * size, y, 0.7 * size, -0.7 * size) +
          box(x + (at + 0.2) * size, y - 0.65 * size, 0.6 * size, 0.6 * size),
      )
      .join("");
  }
  const scale = size / font.unitsPerEm;
  const { glyphs, positions } = font.layout(text);
  let pen = 0;
  const paths = positions.map(({ xAdvance, xOffset, yOffset }, at) => {
    const left = x + (pen + xOffset) * scale;
    pen += xAdvance;
    return glyphs[at]?.path.transform(scale, 0, 0, -scale, left, y - yOffset * scale).toSVG();
  });
  return paths.join("");
}

/** The scene as an SVG of paths alone, for a rasteriser that then needs no fonts. */
export function toOutlines(
  scene: Scene,
  typesetter: Typesetter,
  bitmap: { width: number; height: number; scale: number },
): string {
  const marks: string[] = [];
  const fill = (d: string, color: string): void => void marks.push(element("path", { d, fill: color }));
  paint(scene, {
    fill,
    stroke(d, stroke, width, clip) {
      const id = `clip${marks.length}`;
      if (clip) marks.push(element("clipPath", { id }, element("path", { d: clip })));
      marks.push(
        element("path", {
          d,
          fill: "none",
          stroke,
          "stroke-width": width,
          "clip-path": clip && `url(#${id})`,
        }),
      );
    },
    turned({ angle, pivot }, paintText) {
      marks.push(`<g transform="rotate(${angle} ${pivot.x} ${pivot.y})">`);
      paintText();
      marks.push("</g>");
    },
    line(line, text) {
      const runs = typesetter.runs(line, text, (words) => blankWidth(words, text));
      fill(runs.map((run) => outlineOf(run, line.y, text.size)).join(""), text.color);
    },
  });
  const { width, height, scale } = bitmap;
  return element(
    "svg",
    { xmlns: "http://www.w3.org/2000/svg", width, height },
    element("g", { transform: `scale(${scale})` }, marks.join("")),
  );
}
