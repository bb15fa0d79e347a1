import { html, nothing, type TemplateResult } from "lit";
import { CircleHelp, ClipboardPaste, Download, FolderOpen, Redo2, Undo2 } from "lucide";
import { exportOptions } from "../../options/figure";
import { handOver } from "../../study/handover";
import { type Export, exportAs, exports } from "../keep/exports";
import { isStandalone, standaloneFile } from "../keep/standalone";
import logo from "../logo.svg?inline";
import { examples } from "../state/examples";
import { showHelp } from "./help-dialog";
import { optionControls } from "./option-controls";
import { View } from "./view";
import { icon, iconButton, menu, menuItem } from "./widgets";
import { pasted } from "./window";

class TopBar extends View {
  protected override render(): TemplateResult {
    const { session, intake } = this.app;
    const { history } = session;
    const exampleItems = examples.map(({ name, about, offer }) =>
      menuItem(name, about, () => intake.open(offer())),
    );
    return html`
      <span class="brand"><img src=${logo} alt="" width="22" height="22" /><span>LinSets<span class="quiet">.zip</span></span></span>
      <div class="group sources">
        <button class="plain" title="Open data files or a project" @click=${() => this.querySelector<HTMLElement>("[type=file]")?.click()}>
          ${icon(FolderOpen)}Open
        </button>
        <input type="file" multiple hidden @change=${this.onFiles} />
        <button class="plain" @click=${() => intake.review(pasted(""))}>${icon(ClipboardPaste)}Paste</button>
        ${menu("examples", "Examples", exampleItems)}
        ${isStandalone ? nothing : menu("studies", "Studies", this.studyItems())}
      </div>
      <search-box .app=${this.app}></search-box>
      <div class="group steps">
        ${iconButton(Undo2, "Undo", () => session.undo(), { disabled: !history?.past.length })}
        ${iconButton(Redo2, "Redo", () => session.redo(), { disabled: !history?.future.length })}
        ${iconButton(CircleHelp, "Help", showHelp)}
      </div>
      <div class="group outputs">
        <share-dialog .app=${this.app}></share-dialog>
        ${menu("exports", html`${icon(Download)}Export`, this.exportItems(), "primary")}
      </div>
    `;
  }

  private exportItems(): TemplateResult {
    const { session } = this;
    const item = (form: Export): TemplateResult =>
      menuItem(form.label, form.about, () => exportAs(session, form));
    const { svg, pdf, png, html: page, project, ...data } = exports;
    const binding = {
      values: session.work?.options ?? {},
      change: (changes: object) => session.set(changes),
    };
    return html`
      ${[svg, pdf, png].map(item)} ${optionControls({ dpi: exportOptions.dpi }, binding)}
      <hr />
      ${[project, page].map(item)}
      <hr />
      ${Object.values(data).map(item)}
      ${isStandalone ? nothing : html`<hr /><a class="item button plain" href=${standaloneFile} download>Offline app <small>One HTML file, without your data</small></a>`}
    `;
  }

  private studyItems(): TemplateResult {
    return html`
      <a class="item button plain" href="study/" @click=${this.handOver}>User studies <small>Stimuli from this data, a study builder, analysis</small></a>
      <a class="item button plain" href="study/demo/">Demo study <small>Take part as a participant would</small></a>
    `;
  }

  private handOver(event: Event): void {
    const { work, layout } = this.session;
    if (!work || !layout) return;
    const { sets, columns, hidden } = layout;
    if (handOver(work.source.name, { sets, columns, hidden })) return;
    event.preventDefault();
    const action = { label: "Go on without it", run: () => location.assign("study/") };
    this.session.fail("This data is too large to take along to the study page.", action);
  }

  private onFiles(event: Event): void {
    const input = event.target as HTMLInputElement;
    this.app.intake.openFiles([...(input.files ?? [])]);
    input.value = "";
  }
}

customElements.define("top-bar", TopBar);
