const [least, most] = [0.1, 32];

/** The zoom after a step. A step across 1 stops there, so that the fitted view is easy to get back to. */
export function zoomed(zoom: number, factor: number): number {
  const next = Math.max(least, Math.min(most, zoom * factor));
  return (zoom - 1) * (next - 1) < 0 || Math.abs(next - 1) < 1e-6 ? 1 : next;
}

/**
 * Zooming in is mostly a wider drawing, in which more labels fit, and only a little magnification.
 * Their product is the zoom.
 */
export function splitZoom(zoom: number): { widening: number; magnification: number } {
  const magnification = zoom < 1 ? zoom : Math.min(1.4, zoom ** 0.25);
  return { widening: zoom / magnification, magnification };
}
