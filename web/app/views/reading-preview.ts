import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Dataset } from "../../api/dataset";
import type { TablePreview } from "../../api/read";
import { counted } from "../../element/words";
import { type ReadOptions, shapeLabels } from "../../options/read";
import { type Role, rolesFor, withRole } from "../state/column-roles";
import { inControlWords } from "../state/control-words";
import { textOf } from "./view";

const mostColumns = 300;

const roleLabels: Record<Role, string> = {
  set: "Sets",
  element: "Elements",
  count: "Counts",
  label: "Label",
  attribute: "Attribute",
  none: "Not used",
};

export function datasetSummary({ incidence: { sets, columns } }: Dataset): string {
  return `${counted(sets.length, "set")} · ${counted(
    columns.reduce((sum, { size }) => sum + size, 0),
    "element",
  )}`;
}

/** The top of a table, with a choice of role above each column that can have another. */
export function readingPreview(
  preview: TablePreview,
  adjust: (changes: ReadOptions) => void,
): TemplateResult {
  const { name, shape, columns, rows, rowCount, columnCount, words, assumptions, alternatives } = preview;
  const offer = (other: TablePreview["alternatives"][number]): TemplateResult =>
    html`<li><button @click=${() => adjust(other.options)}>
      <b>${counted(other.sets, "set")} · ${counted(other.elements, "element")}</b> <span>${other.words}</span>
    </button></li>`;
  const heading = ({ name, role }: TablePreview["columns"][number], at: number): TemplateResult => {
    const roles = rolesFor(preview, at);
    const text = (of: Role): string =>
      of === "set" && (shape === "matrix" || shape === "columns") ? "A set" : roleLabels[of];
    // The header stays as it is shown, or a change of role could rename every column.
    const choice = html`<select aria-label="Role of ${name}" @change=${(event: Event) => adjust({ ...withRole(preview, at, textOf(event) as Role), header: preview.header ? "yes" : "no" })}>
      ${roles.map((of) => html`<option value=${of} .selected=${live(of === role)}>${text(of)}</option>`)}
    </select>`;
    return html`<th scope="col" class=${role}><bdi>${name}</bdi>${roles.length > 1 ? choice : html`<small>${text(role)}</small>`}</th>`;
  };
  return html`<section class="preview">
    <h3><bdi>${name}</bdi> <span class="quiet">${shapeLabels[shape]} · ${counted(rowCount, "row")} · ${counted(columnCount, "column")}</span></h3>
    ${words ? html`<p class="words">${words}${inControlWords(assumptions)}</p>` : nothing}
    <div class="scroller" tabindex="0" role="group" aria-label="Preview of ${name}">
      <table>
        <thead><tr>${columns.slice(0, mostColumns).map(heading)}</tr></thead>
        <tbody>${rows.map((row) => html`<tr>${row.map((cell, at) => html`<td class=${columns[at]?.role ?? nothing}><bdi>${cell}</bdi></td>`)}</tr>`)}</tbody>
      </table>
    </div>
    ${alternatives.length > 0 ? html`<h4>Other readings</h4><ul class="other-readings">${alternatives.map(offer)}</ul>` : nothing}
  </section>`;
}
