import { html, nothing, type TemplateResult } from "lit";
import { figureOptions } from "../../options/figure";
import type { Option, OptionTable } from "../../options/option";
import { sectionsOf, type Tab, tabs } from "../state/panel-sections";
import { labeller, type Options, openByDefault, type Work } from "../state/work";
import { highlightList } from "./highlight-list";
import { type Binding, optionControls } from "./option-controls";
import { setsTab } from "./sets-tab";
import { isChecked, View } from "./view";
import { segmented } from "./widgets";

/** The table without the defaults of the options that follow the page or the data when unset. */
function leftOpen(table: OptionTable): OptionTable {
  const entries = Object.entries(table).map(([key, option]) => [
    key,
    openByDefault.includes(key) ? { ...option, default: undefined } : option,
  ]);
  return Object.fromEntries(entries);
}

const captions = {
  palette: { tableau: "Tableau 10", colorblind: "Colour-blind safe", grey: "Greyscale" },
  columnOrder: { blocks: "Fewest blocks" },
  preset: { column: "Column, 89 mm", page: "Page, 183 mm", slide: "Slide, 16:9" },
};

/** Above this many, a set is typed and not chosen. */
const mostSetsOffered = 500;

class SidePanel extends View {
  static override properties = { tab: { state: true } };
  private tab: Tab = "sets";

  protected override render(): TemplateResult {
    const { work } = this.session;
    const choice = segmented("Settings for", tabs, this.tab, (tab) => {
      this.tab = tab;
    });
    return html`${choice}
      <div class="settings tab">${work ? this.content(work) : nothing}</div>
      ${work?.source.credit ? html`<p class="credit quiet">${work.source.credit}</p>` : nothing}`;
  }

  private content(work: Work): TemplateResult {
    const { session } = this;
    const fit = work.options.maxHeight ? session.solution?.fit : undefined;
    const binding: Binding = {
      values: fit ? { ...work.options, maxPerRow: session.layout?.maxPerRow } : work.options,
      change: (changes) => this.change(changes),
      captions,
      offered: (option) => offered(work, option),
    };
    const section = ({ heading, options }: { heading: string; options: OptionTable }): unknown => {
      const controls = optionControls(leftOpen(options), binding);
      if (controls.every((control) => control === nothing)) return nothing;
      return html`<h2>${heading}</h2>${controls}
        ${"maxHeight" in options ? html`<div role="status">${fit ? html`<p class=${fit.fits ? "hint" : "error"}>${fit.note}</p>` : nothing}</div>` : nothing}
        ${"keepTogether" in options ? this.pin(work) : nothing}`;
    };
    const sections = sectionsOf(this.tab).map(section);
    return this.tab === "sets"
      ? setsTab(this.app, work, sections)
      : html`${sections}${this.tab === "show" ? highlightList(session, work) : nothing}`;
  }

  private pin({ options }: Work): TemplateResult {
    return html`<label class="check" title="Keep this column order while other settings change, to compare figures.">
      <input type="checkbox" .checked=${Boolean(options.pinnedOrder)} @change=${(event: Event) => this.session.pin(isChecked(event))} />
      Pin the order
    </label>`;
  }

  private change(changes: Options): void {
    const { session } = this;
    if ("maxPerRow" in changes && session.work?.options.maxHeight)
      session.set({ ...changes, style: session.layout?.style, maxHeight: undefined });
    else if (changes.top) session.set({ ...changes, only: undefined });
    else if (Object.keys(changes).some((key) => key in figureOptions)) session.setIfDrawable(changes);
    else session.set(changes);
  }
}

/** The values that the data allows for an option, by what its placeholder calls them, with their captions. */
function offered(work: Work, { placeholder }: Option): [string, string][] | undefined {
  const { incidence, elements } = work.source.dataset;
  const plain = (names: string[]): [string, string][] => names.map((name) => [name, name]);
  const attributes = plain(elements.attributes.map(({ name }) => name));
  const labelOf = labeller(work);
  if (placeholder === "SET" && incidence.sets.length <= mostSetsOffered)
    return incidence.sets.map(({ name }) => [name, labelOf(name)]);
  if (placeholder === "SET-ATTRIBUTE")
    return plain([...new Set(incidence.sets.flatMap((set) => Object.keys(set.attributes ?? {})))]);
  if (placeholder === "TRACK")
    return [...attributes, ["enrichment", "Observed ÷ expected"], ["degree", "Number of sets"]];
  return placeholder === "ATTRIBUTE" ? attributes : undefined;
}

customElements.define("side-panel", SidePanel);
