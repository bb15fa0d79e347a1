import { hatchOf } from "../render/hatch";
import type { DrawnSet, Scene, Shape, Text } from "../render/scene";
import { pathOf, pathOfLines, pathOfPlate } from "../render/shape";
import { strokes } from "../render/svg";

/** What a canvas or a PDF page must do to show a scene. Paths are SVG path data. */
export interface Surface {
  fill(path: string, color: string): void;
  stroke(path: string, color: string, width: number, clip?: string): void;
  /** Runs `paint` with the surface turned as the text is. */
  turned(text: Text, paint: () => void): void;
  line(line: Text["lines"][number], text: Text): void;
}

export function textsOf({ heading, columnLabels, sets, key, notes }: Scene): Text[] {
  const ofSets = sets.flatMap(({ label, count }) => [label, count]);
  const ofKey = key.flatMap(({ number, name }) => [number, name]);
  return [heading, ...columnLabels, ...ofSets, ...ofKey, ...notes].filter((text) => text !== undefined);
}

/** Paints what toSvg writes. */
export function paint(scene: Scene, surface: Surface): void {
  const { width, height, background } = scene;
  const fillAs = (set: DrawnSet, shape: Shape): void => {
    surface.fill(pathOf(shape), set.color);
    if (!set.hatch) return;
    const { over, lineWidth } = hatchOf(set.hatch);
    surface.stroke(over(shape), background, lineWidth, pathOf(shape));
  };

  // A page or a bitmap may be a fraction larger than the figure.
  surface.fill(pathOf({ x: 0, y: 0, width: width + 4, height: height + 4 }), background);
  for (const track of scene.tracks) surface.fill(pathOf(track), scene.trackColor);
  if (scene.guides.length > 0) surface.stroke(pathOfLines(scene.guides), scene.guideColor, strokes.guide);
  for (const { x, y, radius, color } of scene.dots) {
    surface.fill(
      pathOfPlate({ x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius }, radius),
      color,
    );
  }
  for (const set of scene.sets) {
    for (const link of set.links) surface.fill(pathOf(link), set.color);
    if (set.leaders.length > 0) surface.stroke(pathOfLines(set.leaders), set.color, strokes.leader);
    for (const block of set.blocks) fillAs(set, block);
  }
  for (const { set: index, swatch } of scene.key) {
    const set = scene.sets[index];
    if (set) fillAs(set, swatch);
  }
  for (const text of textsOf(scene)) {
    surface.turned(text, () => {
      if (text.plate) surface.fill(pathOfPlate(text.box, strokes.plateRadius), background);
      for (const line of text.lines) surface.line(line, text);
    });
  }
}
