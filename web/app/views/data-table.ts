import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { ArrowDown, ArrowUp, Check, Copy, Download } from "lucide";
import { asText, toCsv } from "../../export/csv";
import { download } from "../keep/exports";
import { Sorting } from "../table/sorting";
import { rowsOf, type Table, widthsOf, windowOf } from "../table/table";
import { View } from "./view";
import { icon } from "./widgets";

/** In pixels. It must match the height of a row in the style sheet. */
const rowHeight = 28;
/** Up to this many rows are all in the document, where a screen reader and the browser's search find them. */
const mostInFull = 300;

/** A sortable table of any length, with copy and CSV. */
class DataTable extends View {
  static override properties = { table: {}, label: {}, lead: {}, copied: { state: true } };
  table!: Table;
  label = "";
  /** Stands before the buttons. */
  lead: unknown;
  file = "table.csv";
  /** The file's text, where that is not the table as it is shown. */
  csv?: () => string;
  private copied = false;
  private sorting!: Sorting;
  /** Empty where the browser sees every row and can size the columns itself. */
  private widths: number[] = [];
  private readonly sizes = new ResizeObserver(() => this.requestUpdate());

  private get box(): HTMLElement | null {
    return this.querySelector(".scroller");
  }

  private get wideColumn(): number {
    return this.table.wideColumn ?? this.table.columns.length - 1;
  }

  private classOf(column: number): string {
    return column === this.wideColumn ? "wide-column" : this.table.columns[column]?.numeric ? "numeric" : "";
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.sizes.disconnect();
    this.sorting?.stop();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("table")) return;
    this.sorting?.stop();
    this.sorting = new Sorting(this.table, () => this.requestUpdate());
    this.widths = this.table.length > mostInFull ? widthsOf(this.table).with(this.wideColumn, 0) : [];
    this.copied = false;
  }

  protected override render(): TemplateResult {
    const { table, sorting } = this;
    const windowed = table.length > mostInFull;
    const view = windowOf(table.length, rowHeight, this.box ?? { scrollTop: 0, clientHeight: 0 });
    const { first, count } = windowed ? view : { first: 0, count: table.length };
    return html`
      <div class="table-tools">
        ${this.lead} ${sorting.busy ? html`<span class="spinner" role="img" aria-label="Sorting"></span>` : nothing}
        <button class="plain" title="Copy the first column as a plain list" ?hidden=${Boolean(table.choose)} @click=${this.copy}>${icon(this.copied ? Check : Copy)}${this.copied ? "Copied" : "Copy names"}</button>
        <button class="plain" @click=${() => download(this.file, "text/csv", this.csv?.() ?? toCsv(rowsOf(table, sorting.order)))}>
          ${icon(Download)}CSV
        </button>
      </div>
      <div class="scroller" tabindex="0" role="group" aria-label="${this.label}, scrollable" @scroll=${() => windowed && this.requestUpdate()}>
        <div class=${windowed ? "windowed" : ""} .style=${windowed ? `height: ${view.height}px` : ""}>
          <table aria-label=${this.label} aria-rowcount=${table.length + 1} aria-busy=${sorting.busy}>
            <thead><tr aria-rowindex="1">${table.columns.map((_, column) => this.heading(column))}</tr></thead>
            <tbody>${Array.from({ length: count }, (_, at) => this.row(first + at))}</tbody>
          </table>
        </div>
      </div>
    `;
  }

  protected override updated(changed: PropertyValues): void {
    const { box, table } = this;
    if (!box || !changed.has("table")) return;
    this.sizes.observe(box);
    box.scrollTop = windowOf(table.length, rowHeight, box).scrollTopOf(table.marked ?? 0);
  }

  private heading(column: number): TemplateResult {
    const { by } = this.sorting;
    const { name, help } = this.table.columns[column] ?? {};
    const sorted = by?.column === column;
    const direction = by?.descending ? "descending" : "ascending";
    return html`<th scope="col" class=${this.classOf(column)} title=${help ?? nothing} aria-sort=${sorted ? direction : nothing}>
      <button class="plain" @click=${() => this.sorting.toggle(column)}>
        ${name || `Column ${column + 1}`}${sorted ? icon(by.descending ? ArrowDown : ArrowUp) : nothing}
      </button>
    </th>`;
  }

  private row(place: number): TemplateResult {
    const { table } = this;
    const row = this.sorting.order?.[place] ?? place;
    const cells = table.columns.map((_, column) => {
      const text = table.cell(row, column);
      const width = this.widths[column];
      return html`<td class=${this.classOf(column)} .style=${width ? `min-width: ${width}ch; max-width: ${width}ch` : ""}
        title=${text.length > 24 ? text : nothing}>${column === 0 && table.choose ? html`<button class="link"><bdi>${text}</bdi></button>` : html`<bdi>${text}</bdi>`}</td>`;
    });
    return html`<tr aria-rowindex=${place + 2} aria-current=${row === table.marked ? "true" : nothing} @click=${() => table.choose?.(row)}>${cells}</tr>`;
  }

  private async copy(): Promise<void> {
    const { table, sorting } = this;
    const names = Array.from({ length: table.length }, (_, at) =>
      asText(table.cell(sorting.order?.[at] ?? at, 0)),
    );
    try {
      await navigator.clipboard.writeText(names.join("\n"));
      this.copied = true;
      setTimeout(() => Object.assign(this, { copied: false }), 2000);
    } catch {
      this.session.fail("The browser did not allow copying. Download the CSV instead.");
    }
  }
}

customElements.define("data-table", DataTable);
