/** A square tile of lines in the background colour, laid over a block. */
export interface Hatch {
  tile: number;
  path: string;
  lineWidth: number;
}

/** Hatches 1 to 6 differ in direction. Later ones repeat those, ever more widely spaced. */
export function hatchOf(hatch: number): Hatch {
  const tile = 6 + 3 * Math.floor((hatch - 1) / 6);
  const half = tile / 2;
  const rising = [-1, 0, 1].map((n) => `M${n * tile - 1} ${tile + 1}l${tile + 2} ${-tile - 2}`).join("");
  const falling = [-1, 0, 1].map((n) => `M${n * tile - 1} -1l${tile + 2} ${tile + 2}`).join("");
  const level = `M0 ${half}h${tile}`;
  const dot = `M${half - 1} ${half}h2`;
  const paths = [rising, falling, dot, level, rising + falling, `${level}M${half} 0v${tile}`];
  const path = paths[(hatch - 1) % 6] ?? rising;
  return { tile, path, lineWidth: path === dot ? 2 : 1 };
}
