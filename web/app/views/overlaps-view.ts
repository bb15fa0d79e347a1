import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Overlap, Overlaps } from "../../api/statistics";
import { counted } from "../../element/words";
import { toOverlapsCsv } from "../../export/overlaps-csv";
import { overlapOptions } from "../../options/statistics";
import { fileName } from "../keep/exports";
import { inControlWords } from "../state/control-words";
import { labeller, type Work } from "../state/work";
import { overlapTable } from "../table/overlap-table";
import { backgroundField } from "./background-field";
import "./data-table";
import { optionControls } from "./option-controls";
import { View } from "./view";

/** Every combination of sets, tested against chance. */
class OverlapsView extends View {
  protected override render(): unknown {
    const { session } = this;
    const { work } = session;
    if (!work) return nothing;
    const { value, error, busy } = session.analysis.overlaps;
    const degree = {
      values: { testedAtATime: work.testedAtATime },
      change: (changes: object) => session.change((work) => ({ ...work, ...changes })),
    };
    return html`
      <div class="view-tools">
        ${backgroundField(this.app, "overlaps-background")}
        ${optionControls({ testedAtATime: overlapOptions.maxDegree }, degree)}
        ${busy ? html`<span class="spinner" role="img" aria-label="Testing"></span>` : nothing}
      </div>
      <div role="status">
        ${error ? html`<p class="error">${inControlWords(error)}</p>` : value?.notes.map((note) => html`<p class="caution">${inControlWords(note)}</p>`)}
      </div>
      ${value ? this.table(work, value) : nothing}
    `;
  }

  private table(work: Work, found: Overlaps): TemplateResult {
    if (found.tested === 0)
      return html`<p class="quiet">An overlap takes two sets. Add another under Sets.</p>`;
    const choose = ({ sets }: Overlap): void => this.session.ask({ in: sets, notIn: [], scope: "in" });
    const lead = html`<p>${counted(found.tested, "combination")} tested. Background: ${found.backgroundIs}.</p>`;
    return html`<data-table .app=${this.app} label="Overlaps" .lead=${lead} .file=${fileName(work, "-overlaps.csv")}
      .csv=${() => toOverlapsCsv(found)}
      .table=${guard([found, work.options.looks], () => overlapTable(found, labeller(work), choose))}></data-table>`;
  }
}

customElements.define("overlaps-view", OverlapsView);
