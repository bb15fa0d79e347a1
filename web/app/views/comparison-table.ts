import { html, nothing, svg, type TemplateResult } from "lit";
import type { AttributeComparison, Box, Comparison, Side } from "../../api/statistics";
import { numeral } from "../../element/words";
import { chanceText, shortNumber } from "../table/numbers";

const sides = ["first", "second"] as const;

/** Two groups side by side: a row for each number, and one for each value of a category. */
export function comparisonTable(
  { attributes, sizes, notes }: Comparison,
  names: [string, string],
): TemplateResult {
  if (sizes.includes(0))
    return html`<p class="quiet">One of the two groups is empty. Choose another to compare with.</p>`;
  const heading = (side: 0 | 1): TemplateResult =>
    html`<th scope="col" class="numeric ${sides[side]}" title=${names[side]}>${numeral(sizes[side])} ${names[side]}</th>`;
  return html`<div class="scroller" tabindex="0" role="group" aria-label="Comparison, scrollable">
    <table class="comparison" aria-label="Comparison">
      <thead><tr>
        <th scope="col">Attribute</th>${heading(0)}${heading(1)}
        <th scope="col" class="numeric" title="Mann-Whitney for a number; Fisher or chi-squared for a category">p</th>
        <th scope="col" class="numeric" title="p, corrected for the number of attributes (Benjamini-Hochberg)">q</th>
        <th scope="col">Side by side</th>
      </tr></thead>
      ${attributes.map((attribute) => html`<tbody>${rowsOf(attribute, sizes)}</tbody>`)}
    </table>
    ${notes.map((note) => html`<p class="hint">${note}</p>`)}
  </div>`;
}

function rowsOf(attribute: AttributeComparison, sizes: [number, number]): TemplateResult {
  const { name, kind, categories = [], first, second, log10p, log10q } = attribute;
  const median = ({ box }: Side): unknown =>
    box &&
    html`<span class="quiet">median</span> <b>${shortNumber(box.median)}</b><br /><span class="quiet">mean</span> ${shortNumber(box.mean)}`;
  const share = (label: string, counts: [number, number]): TemplateResult => {
    const shares = [counts[0] / sizes[0], counts[1] / sizes[1]];
    return html`<tr class="share">
      <th scope="row"><bdi>${label}</bdi></th>
      ${shares.map((part, side) => html`<td class="numeric">${Math.round(100 * part)}% <span class="quiet">(${numeral(counts[side] ?? 0)})</span></td>`)}
      <td></td><td></td><td>${picture(shares.map((part) => svg`<rect x="0" y="-4" width=${100 * part} height="8" />`))}</td>
    </tr>`;
  };
  return html`<tr>
      <th scope="row"><bdi>${name}</bdi><br />${verdict(attribute)}</th>
      <td class="numeric">${median(first)}</td><td class="numeric">${median(second)}</td>
      <td class="numeric">${chanceText(log10p)}</td><td class="numeric">${chanceText(log10q)}</td>
      <td>${kind === "number" ? boxes([first.box, second.box]) : nothing}</td>
    </tr>
    ${categories.map((label, at) => share(label, [first.counts?.[at] ?? 0, second.counts?.[at] ?? 0]))}
    ${first.missing + second.missing > 0 ? share("missing", [first.missing, second.missing]) : nothing}`;
}

function verdict({ kind, q, effect = 0.5 }: AttributeComparison): unknown {
  if (q === undefined) return html`<small>cannot be tested</small>`;
  if (q >= 0.05) return html`<small>no clear difference</small>`;
  return html`<mark>${kind === "category" ? "shares differ" : effect > 0.5 ? "higher" : "lower"}</mark>`;
}

function boxes(both: (Box | undefined)[]): TemplateResult {
  const ends = both.flatMap((box) => (box ? [box.low, box.high] : []));
  const [least, most] = [Math.min(...ends), Math.max(...ends)];
  const x = (value: number): number => (most > least ? 1 + (98 * (value - least)) / (most - least) : 50);
  return picture(
    both.map(
      (box) =>
        box &&
        svg`<path d="M${x(box.low)} 0H${x(box.high)}" />
          <rect x=${x(box.lowerQuartile)} y="-4" width=${x(box.upperQuartile) - x(box.lowerQuartile)} height="8" />
          <path class="median" d="M${x(box.median)} -5v10" />`,
    ),
  );
}

/** The first group's marks above the second's. The cells beside it say the same in figures. */
function picture(marks: unknown[]): TemplateResult {
  return html`<svg viewBox="0 0 100 24" width="100" height="24" aria-hidden="true">
    ${marks.map((mark, side) => svg`<g class=${sides[side] ?? ""} transform="translate(0 ${6 + 12 * side})">${mark}</g>`)}
  </svg>`;
}
