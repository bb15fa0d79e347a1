import { checked } from "../render/checked";
import type { Scene, Text } from "../render/scene";
import { fontsOf } from "../render/svg";
import { paint } from "./paint";
import { bitmapOf, withResolution } from "./png";

export function contextOf(width: number, height: number): CanvasRenderingContext2D {
  const context = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d");
  if (!context) throw new Error("The browser has no room for a picture of this size.");
  context.direction = "ltr";
  context.textRendering = "geometricPrecision";
  return context;
}

export function useFont(
  context: CanvasRenderingContext2D,
  { bold, italic, size, color }: Text,
  scene: Scene,
): void {
  context.font = `${italic ? "italic " : ""}${bold ? "bold " : ""}${size}px ${fontsOf(scene)}`;
  context.fillStyle = color;
}

/** Paints on a canvas, with the browser's fonts. */
export async function toPng(given: Scene, dpi = 300): Promise<Uint8Array> {
  const scene = checked(given);
  const { width, height, scale } = bitmapOf(scene, dpi);
  const context = contextOf(width, height);
  context.scale(scale, scale);
  paint(scene, {
    fill(path, color) {
      context.fillStyle = color;
      context.fill(new Path2D(path));
    },
    stroke(path, color, lineWidth, clip) {
      context.save();
      if (clip) context.clip(new Path2D(clip));
      Object.assign(context, { strokeStyle: color, lineWidth }).stroke(new Path2D(path));
      context.restore();
    },
    turned({ angle, pivot }, paintText) {
      context.save();
      context.translate(pivot.x, pivot.y);
      context.rotate((angle * Math.PI) / 180);
      context.translate(-pivot.x, -pivot.y);
      paintText();
      context.restore();
    },
    line(line, text) {
      useFont(context, text, scene);
      context.textAlign = text.anchor === "middle" ? "center" : text.anchor;
      context.fillText(line.text, line.x, line.y);
    },
  });
  const blob = await new Promise<Blob | null>((resolve) => context.canvas.toBlob(resolve));
  if (!blob) throw new Error("The browser has no room for a picture of this size. Try a lower resolution.");
  return withResolution(new Uint8Array(await blob.arrayBuffer()), dpi);
}
