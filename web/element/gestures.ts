import type { Point } from "../render/scene";

/** A press that moves less than this many pixels is a click. */
const slack = 4;

/** Dragging pans the viewport. Pinching, or the wheel with Ctrl, zooms about a point of the window. */
export function addGestures(viewport: HTMLElement, zoomBy: (factor: number, about: Point) => void): void {
  let grip: Point | undefined;
  let dragged = false;
  viewport.addEventListener("pointerdown", (event) => {
    const onScrollbar = event.target === viewport;
    grip =
      event.pointerType === "mouse" && event.button === 0 && !onScrollbar
        ? { x: event.x, y: event.y }
        : undefined;
    dragged = false;
  });
  viewport.addEventListener("pointermove", (event) => {
    if (!grip || event.buttons !== 1) return;
    const [dx, dy] = [grip.x - event.x, grip.y - event.y];
    if (!dragged && Math.hypot(dx, dy) < slack) return;
    dragged = true;
    viewport.setPointerCapture(event.pointerId);
    viewport.scrollBy(dx, dy);
    grip = { x: event.x, y: event.y };
  });
  viewport.addEventListener("click", (event) => dragged && event.stopImmediatePropagation(), true);

  const onWheel = (event: WheelEvent): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoomBy(Math.exp(-Math.max(-25, Math.min(25, event.deltaY)) / 100), event);
  };
  viewport.addEventListener("wheel", onWheel, { passive: false });

  let spread = 0;
  const onTouch = (event: TouchEvent): void => {
    const [a, b] = event.touches;
    const before = spread;
    spread = a && b ? Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY) : 0;
    if (!a || !b || before === 0 || event.type !== "touchmove") return;
    zoomBy(spread / before, { x: (a.clientX + b.clientX) / 2, y: (a.clientY + b.clientY) / 2 });
  };
  for (const type of ["touchstart", "touchmove"] as const) {
    viewport.addEventListener(type, onTouch, { passive: true });
  }
}
