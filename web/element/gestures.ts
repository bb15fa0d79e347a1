import type { Point } from "../render/scene";

/** A press that moves less than this many pixels is a click. */
const dragThreshold = 4;

/** Dragging pans the viewport. Pinching, or the wheel with Ctrl, zooms about a point of the window. */
export function addGestures(viewport: HTMLElement, zoomBy: (factor: number, about: Point) => void): void {
  let dragFrom: Point | undefined;
  let dragged = false;
  viewport.addEventListener("pointerdown", (event) => {
    const onScrollbar = event.target === viewport;
    dragFrom =
      event.pointerType === "mouse" && event.button === 0 && !onScrollbar
        ? { x: event.x, y: event.y }
        : undefined;
    dragged = false;
  });
  viewport.addEventListener("pointermove", (event) => {
    if (!dragFrom || event.buttons !== 1) return;
    const [dx, dy] = [dragFrom.x - event.x, dragFrom.y - event.y];
    if (!dragged && Math.hypot(dx, dy) < dragThreshold) return;
    dragged = true;
    viewport.setPointerCapture(event.pointerId);
    viewport.scrollBy(dx, dy);
    dragFrom = { x: event.x, y: event.y };
  });
  viewport.addEventListener("click", (event) => dragged && event.stopImmediatePropagation(), true);

  const onWheel = (event: WheelEvent): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoomBy(Math.exp(-Math.max(-25, Math.min(25, event.deltaY)) / 100), event);
  };
  viewport.addEventListener("wheel", onWheel, { passive: false });

  let pinchDistance = 0;
  const onTouch = (event: TouchEvent): void => {
    const [a, b] = event.touches;
    const before = pinchDistance;
    pinchDistance = a && b ? Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY) : 0;
    if (!a || !b || before === 0 || event.type !== "touchmove") return;
    zoomBy(pinchDistance / before, { x: (a.clientX + b.clientX) / 2, y: (a.clientY + b.clientY) / 2 });
  };
  for (const type of ["touchstart", "touchmove"] as const) {
    viewport.addEventListener(type, onTouch, { passive: true });
  }
}
