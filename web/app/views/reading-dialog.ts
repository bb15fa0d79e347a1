import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { listed } from "../../element/words";
import { type ReadOptions, readOptions, shapeLabels } from "../../options/read";
import { inControlWords } from "../state/control-words";
import type { Draft } from "../state/intake";
import { optionControls } from "./option-controls";
import { datasetSummary, readingPreview } from "./reading-preview";
import { isChecked, textOf, View } from "./view";
import { dialogHeading } from "./widgets";
import { pasted, pastedName } from "./window";

const mostPreviews = 8;
const noColumns: ReadOptions = { setColumn: undefined, elementColumn: undefined, weightColumn: undefined };

/** How data is read, beside a preview. It also takes pasted text. */
class ReadingDialog extends View {
  /** Every sheet that the workbook has shown, since a preview leaves out those that are not chosen. */
  private sheets: string[] = [];

  protected override render(): TemplateResult {
    const { intake } = this.app;
    return html`<dialog class="reading" aria-labelledby="reading-title" @close=${() => intake.draft && intake.dismiss()}>
      ${intake.draft ? this.content(intake.draft) : nothing}
    </dialog>`;
  }

  protected override willUpdate(): void {
    const previews = this.app.intake.draft?.previews;
    const names = previews?.flatMap(({ isSheet, name }) => (isSheet ? name : []));
    this.sheets = names ? [...new Set([...this.sheets, ...names])] : [];
  }

  protected override updated(): void {
    const dialog = this.querySelector("dialog");
    if (this.app.intake.draft && !dialog?.open) dialog?.showModal();
    if (!this.app.intake.draft) dialog?.close();
  }

  private content(draft: Draft): TemplateResult {
    const { intake } = this.app;
    const { offer, previews, dataset, error } = draft;
    const { files, options } = offer.input;
    const adjust = (changes: ReadOptions): void => intake.adjust(changes);
    // Columns that were chosen for one shape mean nothing in another.
    const change = (changes: ReadOptions): void =>
      adjust("shape" in changes || "delimiter" in changes ? { ...changes, ...noColumns } : changes);
    const type = (event: Event): void => {
      const typed = pasted(textOf(event));
      intake.review({ ...typed, input: { ...typed.input, options } });
    };
    const chosen = Object.entries(options).flatMap(([key, value]) => (value === undefined ? [] : key));
    // A preview shows what the notes say of the sets, the elements, the other readings and the columns' roles.
    const isShown = (note: string): boolean =>
      previews
        .slice(0, mostPreviews)
        .some(
          ({ words }) =>
            words &&
            (note.includes(words.slice(1)) || note.endsWith("To choose the sets, use --set-column.")),
        );
    const notes = dataset?.notes.filter((note) => !isShown(note));
    const isPasted = offer.name === pastedName;
    const text = html`<textarea autofocus aria-label="Data" rows="7" spellcheck="false" wrap="off" @input=${type}
      placeholder="Paste cells from a spreadsheet, or type a set to a line:&#10;&#10;Mammals: whale, bat, otter&#10;Can fly: bat, owl, bee"
      .value=${guard([], () => new TextDecoder().decode(files[0]?.bytes))}></textarea>`;
    return html`
      ${dialogHeading("reading-title", isPasted ? "Paste your data" : `Reading ${offer.name}`)}
      <div class="reading-body">
        <div class="tables">
          ${isPasted ? text : nothing}
          <div role="status">${error ? html`<p class="error">${inControlWords(error)}</p>` : notes?.map((note) => html`<p class="note">${inControlWords(note)}</p>`)}</div>
          ${previews.slice(0, mostPreviews).map((preview) => readingPreview(preview, adjust))}
          ${previews.length === 0 && dataset ? html`<p class="quiet">${shapeLabels[dataset.shape]} has no table to show.</p>` : nothing}
        </div>
        <div class="settings">
          ${optionControls(readOptions, { values: options, change, captions: { shape: shapeLabels } }, ["elementColumn", "weightColumn"])}
          <p class="hint" ?hidden=${previews.length === 0}>
            Each column's role is chosen at the top of the preview.
          </p>
          <button ?hidden=${chosen.length === 0} @click=${() => adjust(Object.fromEntries(chosen.map((key) => [key, undefined])))}>Detect again</button>
          ${this.sheets.length > 1 ? this.sheetChoice(options) : nothing}
        </div>
      </div>
      <div class="reading-foot">
        <p>${
          dataset
            ? html`<b>${datasetSummary(dataset)}</b> <span class="quiet">${listed(
                dataset.incidence.sets.map(({ name }) => name),
                4,
              )}</span>`
            : intake.reading
              ? "Reading…"
              : nothing
        }</p>
        <button @click=${() => intake.dismiss()}>Cancel</button>
        <button class="primary" ?disabled=${!dataset} @click=${() => intake.accept()}>Draw</button>
      </div>
    `;
  }

  private sheetChoice({ sheet }: ReadOptions): TemplateResult {
    const chosen = sheet?.length ? sheet : this.sheets;
    const choice = (name: string): TemplateResult => {
      const toggle = (event: Event): void =>
        this.app.intake.adjust({
          sheet: this.sheets.filter((other) => (other === name ? isChecked(event) : chosen.includes(other))),
        });
      const last = chosen.length === 1 && chosen[0] === name;
      return html`<label class="check"><input type="checkbox" .checked=${chosen.includes(name)} ?disabled=${last} @change=${toggle} /><bdi>${name}</bdi></label>`;
    };
    return html`<h3>${readOptions.sheet.label}</h3>${this.sheets.map(choice)}`;
  }
}

customElements.define("reading-dialog", ReadingDialog);
