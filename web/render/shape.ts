import type { Box, Point, Sector, Shape, ShapeMark } from "./scene";

export const rounded = (value: number): number => Math.round(value * 100) / 100;

/** A shape's outline, as SVG path data. */
export function pathOf({ x, y, width, height, sector }: Shape): string {
  if (!sector) return `M${x} ${y}h${width}v${height}h${-width}z`;
  const { inner, outer, start, end } = sector;
  // Two halves, since one arc cannot be a whole circle.
  const arc = (radius: number, to: number, clockwise: 0 | 1): string =>
    [(start + end) / 2, to]
      .map((angle) => `A${radius} ${radius} 0 0 ${clockwise} ${at(sector, radius, angle)}`)
      .join("");
  return `M${at(sector, outer, start)}${arc(outer, end, 1)}L${at(sector, inner, end)}${arc(inner, start, 0)}z`;
}

/** A mark's outline, as SVG path data. */
export function pathOfMark(mark: ShapeMark): string {
  if (mark.kind === "rectangle") return mark.radius ? pathOfPlate(mark, mark.radius) : pathOf(mark);
  if (mark.kind === "circle") return pathOfPlate(boxOfMark(mark), mark.radius);
  if (mark.sector) return pathOf({ ...boxOfMark(mark), sector: mark.sector });
  const through = (points: Point[]): string => points.map(({ x, y }) => `${x} ${y}`).join("L");
  return mark.lines.map((points) => `M${through(points)}${mark.fill ? "z" : ""}`).join("");
}

/** A box that holds the mark. For a sector it is that of the whole ring. */
export function boxOfMark(mark: ShapeMark): Box {
  const about = ({ x, y }: Point, radius: number): Box => ({
    x: x - radius,
    y: y - radius,
    width: 2 * radius,
    height: 2 * radius,
  });
  if (mark.kind === "rectangle") return mark;
  if (mark.kind === "circle") return about(mark, mark.radius);
  if (mark.sector) return about(mark.sector, mark.sector.outer);
  const [xs, ys] = [mark.lines.flat().map(({ x }) => x), mark.lines.flat().map(({ y }) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

/** A box with round corners. */
export function pathOfPlate({ x, y, width, height }: Box, r: number): string {
  const [across, down] = [rounded(width - 2 * r), rounded(height - 2 * r)];
  const corner = (dx: number, dy: number): string => `a${r} ${r} 0 0 1 ${dx} ${dy}`;
  const [top, right] = [`h${across}${corner(r, r)}`, `v${down}${corner(-r, r)}`];
  return `M${x + r} ${y}${top}${right}h${-across}${corner(-r, -r)}v${-down}${corner(r, -r)}z`;
}

function at({ x, y }: Sector, radius: number, degrees: number): string {
  const angle = (degrees * Math.PI) / 180;
  return `${rounded(x + radius * Math.sin(angle))} ${rounded(y - radius * Math.cos(angle))}`;
}

export function contains({ x, y, width, height, sector }: Shape, point: Point): boolean {
  if (!sector) return point.x >= x && point.x <= x + width && point.y >= y && point.y <= y + height;
  const [dx, dy] = [point.x - sector.x, point.y - sector.y];
  const radius = Math.hypot(dx, dy);
  const pastStart = ((Math.atan2(dx, -dy) * 180) / Math.PI - sector.start + 1080) % 360;
  return radius >= sector.inner && radius <= sector.outer && pastStart <= sector.end - sector.start;
}
