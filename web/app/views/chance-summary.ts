import { html, nothing, type TemplateResult } from "lit";
import type { Overlaps } from "../../api/statistics";
import { numeral } from "../../element/words";
import { inControlWords } from "../state/control-words";
import { chanceText, shortNumber } from "../table/numbers";
import { backgroundField } from "./background-field";
import type { App } from "./view";

/** Whether the selected sets overlap more than by chance. */
export function chanceSummary(app: App): unknown {
  const { value, error, busy } = app.session.analysis.chance;
  if (!value && !error && !busy) return nothing;
  return html`<div class="chance" role="group" aria-label="Against chance">
    <div aria-live="polite" aria-busy=${busy}>
      ${error ? html`<p class="error">${inControlWords(error)}</p>` : value && finding(value)}
    </div>
    ${backgroundField(app, "selection-background")}
  </div>`;
}

function finding({
  overlaps: [overlap],
  backgroundIs,
  backgroundFrom,
}: Overlaps): TemplateResult | undefined {
  if (!overlap) return undefined;
  const { size, expected, fold, log10p } = overlap;
  const verdict = log10p < Math.log10(0.05) ? "More than chance" : "Not more than chance";
  return html`<p>
      <b>${verdict}: p = ${chanceText(log10p)}.</b>
      They share ${numeral(size)} where ${shortNumber(expected)} would be expected${fold ? ` (${shortNumber(fold)}×)` : ""}, against ${backgroundIs}.
    </p>
    ${backgroundFrom === "union" ? html`<p class="caution">That background is too small for lists. Give all that could have been listed, such as all genes measured.</p>` : nothing}`;
}
