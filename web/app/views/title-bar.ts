import { html, nothing, type TemplateResult } from "lit";
import { PanelRight } from "lucide";
import { counted } from "../../element/words";
import { type Work, withOptions } from "../state/work";
import { datasetSummary } from "./reading-preview";
import { View } from "./view";
import { iconButton, segmented } from "./widgets";

/** The matrix is the figure with the option `pairwise`, so that exports follow it. */
const views = ["diagram", "matrix", "overlaps", "table", "compare"] as const;

function withView(work: Work, view: (typeof views)[number]): Work {
  if (view === "matrix") return withOptions({ ...work, view: "diagram" }, { pairwise: "count" });
  return withOptions({ ...work, view }, { pairwise: undefined });
}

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
        ${segmented("View", views, work?.options.pairwise ? "matrix" : (work?.view ?? "diagram"), (view) => session.change((work) => withView(work, view)))}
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
