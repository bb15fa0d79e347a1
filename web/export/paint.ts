import { hatchOf } from "../render/hatch";
import type { Scene, Text } from "../render/scene";
import { boxOfMark, pathOf, pathOfMark, pathOfPlate } from "../render/shape";
import { plateRadius } from "../render/svg";

/** What a canvas or a PDF page must do to show a scene. Paths are SVG path data. */
export interface Surface {
  fill(path: string, color: string): void;
  stroke(path: string, color: string, width: number, clip?: string): void;
  /** Runs `paint` with the surface turned as the text is. */
  turned(text: Text, paint: () => void): void;
  line(line: Text["lines"][number], text: Text): void;
}

export function textsOf({ marks }: Scene): Text[] {
  return marks.filter((mark) => mark.kind === "text");
}

/** Paints what toSvg writes. */
export function paint({ width, height, background, marks }: Scene, surface: Surface): void {
  // A page or a bitmap may be a fraction larger than the figure.
  surface.fill(pathOf({ x: 0, y: 0, width: width + 4, height: height + 4 }), background);
  for (const mark of marks) {
    if (mark.kind === "text") {
      surface.turned(mark, () => {
        if (mark.plate) surface.fill(pathOfPlate(mark.box, plateRadius), background);
        for (const line of mark.lines) surface.line(line, mark);
      });
      continue;
    }
    const path = pathOfMark(mark);
    if (mark.fill) surface.fill(path, mark.fill);
    if (mark.stroke) surface.stroke(path, mark.stroke, mark.strokeWidth ?? 1);
    if (!mark.hatch) continue;
    const { over, lineWidth } = hatchOf(mark.hatch);
    surface.stroke(over(boxOfMark(mark)), background, lineWidth, path);
  }
}
