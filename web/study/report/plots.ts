// The paper's plots. The core has computed every number; here they only get their places.
import { type Markup, markup, type Part } from "../markup";
import type { Analysis, Estimate, Measure, Rating, Spread } from "./analysis";

const styleColors = ["#4e79a7", "#f28e2b", "#59a14f", "#b07aa1", "#e15759", "#76b7b2", "#edc948", "#9c755f"];
const scaleColors = ["#b5533c", "#e8ad93", "#dcdcd8", "#9dbbd9", "#35659a"];
export const ink = "#1d2129";
export const quiet = "#5a616c";
const frame = { width: 920, height: 290, left: 48, top: 34, bottom: 262 };

interface Axis {
  top: number;
  step: number;
  label(value: number): string;
}

/** Draws one style's mark, centred on x. */
type Mark = (
  values: Spread & { estimate: Estimate | null },
  x: number,
  width: number,
  y: (value: number) => number,
  color: string,
) => Part;

export function accuracyPlot(analysis: Analysis): Markup {
  const axis = { top: 1, step: 0.25, label: (share: number) => `${Math.round(100 * share)}%` };
  return byTask(
    analysis,
    "accuracy",
    "Share of right answers by task and style",
    axis,
    ({ mean, estimate }, x, width, y, color) => {
      const value = markup`${estimate && markup`<path d="M${x} ${y(estimate.low)}V${y(estimate.high)}" stroke="${ink}" stroke-width="1.5"/>`}<text x="${x}" y="${y(estimate?.high ?? mean) - 4}" text-anchor="middle" font-size="11">${Math.round(100 * mean)}</text>`;
      return markup`<rect x="${x - width / 2}" y="${y(mean)}" width="${width}" height="${y(0) - y(mean)}" fill="${color}"/>${value}`;
    },
  );
}

/** The axis follows the whiskers, so that one long pause cannot flatten every box. */
export function timePlot(analysis: Analysis): Markup {
  const spreads = Object.values(analysis.tasks).flatMap(({ time }) =>
    time.styles.flatMap(({ spread }) => spread ?? []),
  );
  const longest = 1.1 * Math.max(1, ...spreads.map(({ whiskers }) => whiskers[1]));
  const decade = 10 ** Math.floor(Math.log10(longest / 6));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade * 6 >= longest) ?? 10);
  const axis = {
    top: step * Math.ceil(longest / step),
    step,
    label: (ms: number) => `${Number((ms / 1000).toPrecision(6))} s`,
  };
  return byTask(analysis, "time", "Time by task and style", axis, (spread, x, width, y, color) => {
    const { quartiles, whiskers, median, outliers } = spread;
    const beyond = outliers.filter((ms) => ms > axis.top).length;
    return markup`<path d="M${x} ${y(whiskers[0])}V${y(whiskers[1])}" stroke="${color}" stroke-width="1.5"/>
<rect x="${x - width / 2}" y="${y(quartiles[1])}" width="${width}" height="${y(quartiles[0]) - y(quartiles[1])}" fill="${color}"/>
<path d="M${x - width / 2} ${y(median)}h${width}" stroke="${ink}" stroke-width="2"/>
${outliers.map((ms) => ms <= axis.top && markup`<circle cx="${x}" cy="${y(ms)}" r="2.2" fill="none" stroke="${color}"/>`)}
${beyond > 0 && markup`<text x="${x}" y="${y(axis.top) - 4}" text-anchor="middle" font-size="11">↑${beyond}</text>`}`;
  });
}

export function ratingPlot(analysis: Analysis, rating: Rating, title: string): Markup {
  const left = Math.min(160, 18 + 6.4 * Math.max(10, ...analysis.styles.map(({ length }) => length)));
  const [width, pitch] = [440 - left, 30];
  const points = rating.styles[0]?.counts.length ?? 5;
  const colors = Array.from({ length: points }, (_, at) => scaleColor(at / (points - 1)));
  const bars = rating.styles.map(({ style, counts }, row) => {
    const total = Math.max(
      1,
      counts.reduce((sum, count) => sum + count, 0),
    );
    const y = 30 + row * pitch;
    let x = left;
    const parts = counts.map((count, point) => {
      const size = (count / total) * width;
      x += size;
      const fill = Math.abs(point / (points - 1) - 0.5) > 0.42 ? "#fff" : ink;
      return markup`<rect x="${x - size}" y="${y}" width="${size}" height="24" fill="${colors[point]}" stroke="#fff"/>
${size > 16 && markup`<text x="${x - size / 2}" y="${y + 16}" text-anchor="middle" fill="${fill}">${count}</text>`}`;
    });
    return markup`<text x="${left - 8}" y="${y + 16}" text-anchor="end">${style}</text>${parts}`;
  });
  const key = legend(
    colors.map((_, at) => String(at + 1)),
    colors,
    points > 7 ? 0 : left,
    points > 7 ? 22 : 32,
  );
  return figure(analysis, title, left + width, 30 + bars.length * pitch, [key, bars]);
}

/** `share` runs from the scale's low end, 0, to its high end, 1. */
function scaleColor(share: number): string {
  const place = share * (scaleColors.length - 1);
  const channel = (color: string | undefined, at: number): number =>
    Number.parseInt(color?.slice(at, at + 2) ?? "", 16);
  const mixed = [1, 3, 5].map((at) => {
    const [below, above] = [
      channel(scaleColors[Math.floor(place)], at),
      channel(scaleColors[Math.ceil(place)], at),
    ];
    return Math.round(below + (place % 1) * (above - below));
  });
  return `rgb(${mixed.join(",")})`;
}

function byTask(
  analysis: Analysis,
  kind: "accuracy" | "time",
  title: string,
  axis: Axis,
  mark: Mark,
): Markup {
  const { width, height, left, top, bottom } = frame;
  const y = (value: number): number =>
    Math.round(10 * (bottom - (value / axis.top) * (bottom - top - 8))) / 10;
  const tasks = Object.entries(analysis.tasks);
  const band = (width - left) / tasks.length;
  const pitch = Math.min(44, (0.74 * band) / analysis.styles.length);
  const lines = Array.from({ length: Math.round(axis.top / axis.step) + 1 }, (_, at) => at * axis.step).map(
    (value) => markup`<path d="M${left} ${y(value)}H${width}" stroke="${value === 0 ? quiet : "#e6e6e3"}"/>
<text x="${left - 8}" y="${y(value) + 4}" text-anchor="end" fill="${quiet}">${axis.label(value)}</text>`,
  );
  const groups = tasks.map(([task, measures], group) => {
    const measure: Measure = measures[kind];
    const middle = left + (group + 0.5) * band;
    const marks = measure.styles.map(({ style, spread, estimate }) => {
      const place = analysis.styles.indexOf(style);
      const x = middle + (place - (analysis.styles.length - 1) / 2) * pitch;
      return (
        spread &&
        mark({ ...spread, estimate }, x, 0.82 * pitch, y, styleColors[place % styleColors.length] ?? ink)
      );
    });
    const star = (measure.p ?? 1) < analysis.alpha ? " *" : "";
    return markup`${marks}<text x="${middle}" y="${bottom + 20}" text-anchor="middle" font-weight="bold">${task}${star}</text>`;
  });
  return figure(analysis, title, width, height, [legend(analysis.styles, styleColors, left), lines, groups]);
}

function legend(names: string[], colors: string[], left: number, gap = 32): Part {
  let next = left;
  return names.map((name, at) => {
    const x = next;
    next += gap + 6.4 * name.length;
    return markup`<rect x="${x}" y="4" width="12" height="12" fill="${colors[at % colors.length]}"/><text x="${x + 17}" y="14">${name}</text>`;
  });
}

/** A plot of simulated results says so itself, in case it is copied out of the report. */
export function figure(
  { simulated }: Analysis,
  title: string,
  width: number,
  height: number,
  content: Part,
): Markup {
  return markup`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" role="img" aria-label="${title}" font-size="12" fill="${ink}">
${content}
${simulated && markup`<text x="${width}" y="14" text-anchor="end" fill="#a72b2b">simulated</text>`}
</svg>`;
}
