import { html, type TemplateResult } from "lit";
import { FileUp, ListFilter, MousePointer2 } from "lucide";
import { icon } from "./widgets";

const steps = [
  [
    MousePointer2,
    "Point at a set",
    "to see which sets it meets. Blocks above one another share their elements.",
  ],
  [
    ListFilter,
    "Click to list elements",
    "of a set or a column. Shift adds a set to the query, and Alt excludes one.",
  ],
  [FileUp, "Drop your own data", "anywhere on the page: CSV, Excel, GMT, JSON, or cells that you paste."],
] as const;

/** Hints that fill the space under a short diagram. Help says the same, so screen readers skip them. */
export function firstSteps(): TemplateResult {
  return html`<div class="first-steps" aria-hidden="true">
    <div>${steps.map(([symbol, action, rest]) => html`<p>${icon(symbol)}<b>${action}</b> ${rest}</p>`)}</div>
  </div>`;
}
