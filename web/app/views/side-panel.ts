import { html, nothing, type TemplateResult } from "lit";
import { X } from "lucide";
import { figureOptions, filterOptions, fitOptions } from "../../options/figure";
import { layoutOptions } from "../../options/layout";
import { labeller, type Options, type Work, withKeptTogether } from "../state/work";
import { type Binding, optionControls } from "./option-controls";
import "./set-list";
import { isChecked, View } from "./view";
import { iconButton, segmented } from "./widgets";

const tabs = ["layout", "sets", "figure"] as const;

/** Without a theme the figure follows the page, and the page the system. */
const figureControls = {
  ...figureOptions,
  theme: {
    ...figureOptions.theme,
    choices: ["auto", ...figureOptions.theme.choices],
    default: "auto",
    help: "Auto follows your system on screen, and exports a light figure.",
  },
};

class SidePanel extends View {
  static override properties = { tab: { state: true } };
  private tab: (typeof tabs)[number] = "layout";

  protected override render(): TemplateResult {
    const { work } = this.session;
    const choice = segmented("Settings for", tabs, this.tab, (tab) => {
      this.tab = tab;
    });
    return html`${choice}
      <div class="settings tab">${work ? this[this.tab](work) : nothing}</div>
      ${work?.source.credit ? html`<p class="credit quiet">${work.source.credit}</p>` : nothing}`;
  }

  private layout({ options }: Work): TemplateResult {
    const { session } = this;
    const binding: Binding = { values: options, change: (changes) => session.set(changes) };
    const { style, maxPerRow, circular, rowOrder, ...solver } = layoutOptions;
    const fit = options.maxHeight ? session.solution?.fit : undefined;
    const rows: Binding = {
      values: fit ? { maxPerRow: session.layout?.maxPerRow } : options,
      change: (changes) =>
        session.set({ ...changes, ...(fit && { style: session.layout?.style }), maxHeight: undefined }),
    };
    return html`
      <h2>Rows</h2>
      ${optionControls({ maxPerRow }, rows)} ${optionControls(fitOptions, binding)}
      <div role="status">${fit ? html`<p class=${fit.fits ? "hint" : "error"}>${fit.note}</p>` : nothing}</div>
      ${optionControls({ rowOrder, circular }, binding)}
      <h2>Columns</h2>
      <label class="check" title="Keep this column order while other settings change, to compare figures.">
        <input type="checkbox" .checked=${Boolean(options.pinnedOrder)} @change=${(event: Event) => session.pin(isChecked(event))} />
        Pin the order
      </label>
      ${this.keptTogether(options)}
      <h2>Solving</h2>
      ${optionControls(solver, binding)}
    `;
  }

  private keptTogether(options: Options): TemplateResult {
    const { keepTogether = [] } = options;
    if (keepTogether.length === 0) {
      return html`<p class="hint">Select a set and choose “Keep together” to make it one block.</p>`;
    }
    const labelOf = labeller(options);
    const chip = (name: string): TemplateResult => html`<li class="chip"><bdi>${labelOf(name)}</bdi>
      ${iconButton(X, `Stop keeping ${labelOf(name)} together`, () => this.session.change((work) => withKeptTogether(work, [name], false)))}
    </li>`;
    return html`<p class="hint">Kept together, each as one block:</p>
      <ul class="chips" aria-label="Kept together">${keepTogether.map(chip)}</ul>`;
  }

  private sets({ options }: Work): TemplateResult {
    const change = (changes: Options): void =>
      this.session.set(changes.top ? { ...changes, only: undefined } : changes);
    return html`<h2>Filter</h2>
      ${optionControls(filterOptions, { values: options, change })}
      <set-list .app=${this.app}></set-list>`;
  }

  private figure({ options }: Work): TemplateResult {
    const change = (changes: Record<string, unknown>): void =>
      void this.session.setIfDrawable(changes.theme === "auto" ? { theme: undefined } : changes);
    const captions = {
      palette: { tableau: "Tableau 10", colorblind: "Colour-blind safe", grey: "Greyscale" },
    };
    const binding: Binding = { values: options, change, captions };
    const {
      width,
      fontSize,
      columnWidths,
      minColumnWidth,
      palette,
      theme,
      mirror,
      vertical,
      guides,
      ...text
    } = figureControls;
    return html`
      <h2>Size</h2>
      ${optionControls({ width, fontSize, columnWidths, minColumnWidth }, binding)}
      <h2>Look</h2>
      ${optionControls({ palette, theme, mirror, vertical, guides }, binding)}
      <h2>Text</h2>
      ${optionControls(text, binding)}
    `;
  }
}

customElements.define("side-panel", SidePanel);
