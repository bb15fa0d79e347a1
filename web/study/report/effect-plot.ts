// A forest plot: each pair's effect with its interval, accuracy on the left and time on the right.
import { type Markup, markup, type Part } from "../markup";
import type { Analysis, Effect } from "./analysis";
import { figure, ink, quiet } from "./plots";
import { differenceInWords, ratioInWords } from "./wording";

const [width, pitch, top, panelWidth, plotWidth] = [920, 22, 40, 350, 205];
const left = width - 2 * panelWidth;

interface Panel {
  measure: "accuracy" | "time";
  title: string;
  /** To the scale of the axis, on which no effect is 0. */
  scaled(value: number): number;
  /** The ends that the axis may have, on that scale. */
  reaches: number[];
  tick(scaled: number): string;
  inWords(effect: Effect): string;
}

const panels: Panel[] = [
  {
    measure: "accuracy",
    title: "Accuracy: difference in points",
    scaled: (share) => share,
    reaches: [0.1, 0.2, 0.4, 0.6, 1],
    tick: (share) => `${share > 0 ? "+" : ""}${Math.round(100 * share)}`.replace("-", "−"),
    inWords: (effect) => differenceInWords(effect, 100, 0),
  },
  {
    measure: "time",
    title: "Time: ratio",
    scaled: Math.log,
    reaches: [1.25, 1.5, 2, 4, 10, 100, 1e4, 1e12].map(Math.log),
    tick: (log) => String(Number(Math.exp(log).toPrecision(3))),
    inWords: ratioInWords,
  },
];

/** Nothing if no task has an effect. */
export function effectPlot(analysis: Analysis): Markup | undefined {
  let y = top;
  const rows = Object.entries(analysis.tasks).flatMap(([task, { accuracy, time }]) => {
    y += 8;
    return accuracy.effects.map((effect, at) => {
      y += pitch;
      return { task: at === 0 ? task : "", y: y - pitch / 2, accuracy: effect, time: time.effects[at] };
    });
  });
  if (rows.length === 0) return undefined;
  const cut = (text: string, most: number): string =>
    text.length > most ? `${text.slice(0, most - 1)}…` : text;
  const indent = 10 + 7 * Math.min(10, Math.max(...rows.map(({ task }) => task.length)));
  const labels = rows.map(({ task, y, accuracy: { styles } }) => {
    const pair = `${styles[1]} against ${styles[0]}`;
    const fit =
      pair.length * 6 > left - indent - 8
        ? markup` textLength="${left - indent - 8}" lengthAdjust="spacingAndGlyphs"`
        : "";
    return markup`${task && markup`<path d="M0 ${y - pitch / 2 - 4}H${width}" stroke="#e6e6e3"/><text y="${y + 4}" font-weight="bold">${cut(task, 10)}</text>`}<text x="${indent}" y="${y + 4}"${fit}>${pair}</text>`;
  });

  const drawn = panels.map((panel, at): Part => {
    const start = left + at * panelWidth + 10;
    const effects = rows.flatMap((row) => row[panel.measure] ?? []);
    const furthest = Math.max(
      0,
      ...effects.flatMap(({ low, high }) => [low, high].map((end) => Math.abs(panel.scaled(end)))),
    );
    const reach = panel.reaches.find((end) => end >= furthest) ?? furthest;
    const x = (scaled: number): number =>
      Math.round(10 * (start + (plotWidth * (scaled / reach + 1)) / 2)) / 10;
    const axis = [-reach, 0, reach].map(
      (tick) =>
        markup`<path d="M${x(tick)} ${top}V${y}" stroke="${tick === 0 ? quiet : "#e6e6e3"}"/><text x="${x(tick)}" y="${top - 5}" text-anchor="middle" fill="${quiet}">${panel.tick(tick)}</text>`,
    );
    const marks = rows.map(({ y, [panel.measure]: effect }) => {
      if (!effect) return false;
      const [low, value, high] = [effect.low, effect.value, effect.high].map(panel.scaled) as [
        number,
        number,
        number,
      ];
      const clear = low > 0 || high < 0;
      return markup`<path d="M${x(low)} ${y}H${x(high)}" stroke="#35659a" stroke-width="2"/><circle cx="${x(value)}" cy="${y}" r="3.5" fill="${clear ? "#35659a" : "#fff"}" stroke="#35659a" stroke-width="1.5"/>
<text x="${start + plotWidth + 12}" y="${y + 4}" fill="${clear ? ink : quiet}">${panel.inWords(effect)}</text>`;
    });
    return markup`<text x="${x(0)}" y="14" text-anchor="middle" font-weight="bold">${panel.title}</text>${axis}${marks}`;
  });
  return figure(analysis, "Effects with 95% intervals", width, y + 4, [labels, drawn]);
}
