import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { fileName } from "../keep/exports";
import { labeller } from "../state/work";
import type { Table } from "../table/table";
import { columnTable, elementTable, setTable } from "../table/tables";
import "./data-table";
import { View } from "./view";
import { capitalized, segmented } from "./widgets";

const subjects = ["sets", "columns", "elements"] as const;

/** The facts of the diagram, as tables. */
class TableView extends View {
  static override properties = { subject: { state: true } };
  private subject: (typeof subjects)[number] = "sets";

  protected override render(): unknown {
    const { subject, session } = this;
    const { work, layout } = session;
    if (!work || !layout) return nothing;
    const table = (): Table =>
      subject === "sets"
        ? setTable(layout, labeller(work))
        : subject === "columns"
          ? columnTable(layout, work.source.dataset, labeller(work))
          : elementTable(work.source.dataset);
    const choice = segmented("Table of", subjects, subject, (chosen) => {
      this.subject = chosen;
    });
    return html`<data-table .app=${this.app} label=${capitalized(subject)} .lead=${choice} .file=${fileName(work, `-${subject}.csv`)}
      .table=${guard([subject, layout, work.source, work.options.looks], table)}></data-table>`;
  }
}

customElements.define("table-view", TableView);
