import type { Box } from "./scene";

/** Lines in the background colour, laid over a block. They repeat every `tile` pixels from the origin. */
export interface Hatch {
  tile: number;
  lineWidth: number;
  /** SVG path data for lines that cover the box, and reach beyond it. */
  over(box: Box): string;
}

type Direction = "rising" | "falling" | "level" | "upright";
const kinds: Direction[][] = [
  ["rising"],
  ["falling"],
  ["level"],
  ["rising", "falling"],
  ["upright"],
  ["level", "upright"],
];

/** Hatches 1 to 6 differ in direction. Later ones repeat those, ever more widely spaced. */
export function hatchOf(hatch: number): Hatch {
  const tile = 6 + 3 * Math.floor((hatch - 1) / kinds.length);
  const over = ({ x, y, width, height }: Box): string => {
    const [left, top] = [tile * Math.floor(x / tile), tile * Math.floor(y / tile)];
    const [across, down] = [tile * Math.ceil(width / tile + 1), tile * Math.ceil(height / tile + 1)];
    const each = (length: number, line: (at: number) => string): string =>
      Array.from({ length: length / tile + 1 }, (_, step) => line(step * tile)).join("");
    const lines = {
      rising: () => each(across + down, (at) => `M${left + at + 1} ${top - 1}l${-down - 2} ${down + 2}`),
      falling: () =>
        each(across + down, (at) => `M${left - down + at - 1} ${top - 1}l${down + 2} ${down + 2}`),
      level: () => each(down, (at) => `M${left} ${top + at + tile / 2}h${across}`),
      upright: () => each(across, (at) => `M${left + at + tile / 2} ${top}v${down}`),
    };
    return (kinds[(hatch - 1) % kinds.length] ?? []).map((direction) => lines[direction]()).join("");
  };
  return { tile, lineWidth: 0.9, over };
}
