import type { MovingCell } from "./morph-cells";

const durationMs = 480;

/**
 * Moves the cells on a canvas that covers the viewport, while `figure` is invisible. The two matrices take
 * the old and the new scene's coordinates to the canvas's. Returns a function that ends it early.
 */
export function morph(
  canvas: HTMLCanvasElement,
  figure: HTMLElement,
  cells: MovingCell[],
  [before, after]: [DOMMatrix, DOMMatrix],
): () => void {
  const context = canvas.getContext("2d");
  if (!context || cells.length === 0) return () => {};
  canvas.hidden = false;
  figure.classList.add("morphing");
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = canvas.clientHeight * devicePixelRatio;
  context.scale(devicePixelRatio, devicePixelRatio);

  const paint = (share: number): void => {
    const rest = 1 - share;
    context.clearRect(0, 0, canvas.width, canvas.height);
    for (const { color, from, to } of cells) {
      context.beginPath();
      from.forEach((start, at) => {
        const end = to[at] ?? start;
        context.lineTo(
          rest * (start.x * before.a + before.e) + share * (end.x * after.a + after.e),
          rest * (start.y * before.d + before.f) + share * (end.y * after.d + after.f),
        );
      });
      context.fillStyle = color;
      context.fill();
    }
  };
  let [started, frame] = [0, 0];
  let fade: Animation | undefined;
  const end = (): void => {
    cancelAnimationFrame(frame);
    fade?.cancel();
    figure.classList.remove("morphing");
    canvas.hidden = true;
  };
  const step = (now: number): void => {
    started ||= now;
    const time = Math.min(1, (now - started) / durationMs);
    paint((1 - Math.cos(Math.PI * time)) / 2);
    if (time < 1) {
      frame = requestAnimationFrame(step);
      return;
    }
    figure.classList.remove("morphing");
    fade = canvas.animate({ opacity: [1, 0] }, 160);
    fade.onfinish = end;
  };
  paint(0);
  frame = requestAnimationFrame(step);
  return end;
}
