import { html, nothing, type TemplateResult } from "lit";
import { PanelRight } from "lucide";
import { counted } from "../../element/words";
import { views, type Work } from "../state/work";
import { datasetSummary } from "./reading-preview";
import { View } from "./view";
import { iconButton, segmented } from "./widgets";

class TitleBar extends View {
  protected override render(): TemplateResult {
    const { session } = this;
    const { work } = session;
    const { classList } = document.body;
    const togglePanel = (): void => {
      classList.toggle("wide");
      this.requestUpdate();
    };
    return html`
      <div class="subject">
        <h1><bdi>${work?.source.name ?? "LinSets.zip"}</bdi></h1>
        <p class="quiet">${work ? this.summary(work) : "Loading…"}</p>
      </div>
      <div class="choices">
        ${segmented("View", views, work?.view ?? "diagram", (view) => session.change((work) => ({ ...work, view })))}
        ${iconButton(PanelRight, "Settings", togglePanel, { pressed: !classList.contains("wide") })}
      </div>
    `;
  }

  private summary({ source }: Work): TemplateResult {
    const { dataset, input, name, credit } = source;
    const notes = dataset.notes.length > 0 && !credit ? counted(dataset.notes.length, "note") : undefined;
    const review = (): void => {
      if (input) this.app.intake.review({ name, credit, input });
      else this.session.tell({ kind: "note", lines: dataset.notes });
    };
    const link = html` · <button class="link" title="See and change how the data was read" @click=${review}>${notes ?? "How it was read"}</button>`;
    return html`${datasetSummary(dataset)}${input || notes ? link : nothing}`;
  }
}

customElements.define("title-bar", TitleBar);
