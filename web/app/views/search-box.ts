import { html, nothing, type TemplateResult } from "lit";
import { Search } from "lucide";
import type { Question } from "../state/question";
import { type Hit, search } from "../state/search";
import { mainDiagram } from "./diagram-area";
import { textOf, View } from "./view";
import { icon } from "./widgets";

class SearchBox extends View {
  static override properties = { hits: { state: true }, active: { state: true } };
  /** Undefined while the list is closed. */
  private hits?: Hit[];
  private active = 0;
  /** The query of the chosen result. The diagram scrolls to it once the query is answered. */
  private sought?: Question;

  protected override render(): TemplateResult {
    const { hits, active } = this;
    const option = (hit: Hit, at: number): TemplateResult =>
      html`<li id="hit-${at}" role="option" aria-selected=${at === active} @click=${() => this.choose(hit)}>
        <bdi>${hit.label}</bdi> <small>${hit.kind}</small>
      </li>`;
    return html`
      ${icon(Search)}
      <input id="search" type="text" role="combobox" aria-label="Find a set or an element" placeholder="Find a set or an element"
        autocomplete="off" spellcheck="false" aria-autocomplete="list" aria-controls="hits" aria-expanded=${Boolean(hits?.length)}
        aria-activedescendant=${hits?.length ? `hit-${active}` : nothing}
        @input=${this.onInput} @keydown=${this.onKey} @blur=${this.close} />
      <ul id="hits" class="hits" role="listbox" aria-label="Matches" ?hidden=${!hits?.length}
        @mousedown=${(event: Event) => event.preventDefault()}>${hits?.map(option)}</ul>
      <div aria-live="polite">${hits?.length === 0 ? html`<p class="hits quiet">Nothing has that name.</p>` : nothing}</div>
    `;
  }

  protected override updated(): void {
    const { finding } = this.session.inquiry;
    if (!finding || JSON.stringify(finding.question) !== JSON.stringify(this.sought)) return;
    this.sought = undefined;
    const { sets, sources } = finding.selection;
    // Wait a frame, until the selection's panel has opened and the diagram has its new size.
    requestAnimationFrame(() => mainDiagram()?.reveal({ sets: sets.slice(0, 1), sources }));
  }

  private onInput(event: Event): void {
    const [{ work }, text] = [this.session, textOf(event)];
    this.hits = work && text.trim() ? search(work, text) : undefined;
    this.active = 0;
  }

  private onKey(event: KeyboardEvent): void {
    const { hits = [], active } = this;
    const step = { ArrowDown: 1, ArrowUp: hits.length - 1 }[event.key];
    const hit = hits[active];
    if (event.key === "Escape") this.close();
    else if (event.key === "Enter" && hit) this.choose(hit);
    else if (step !== undefined && hit) this.active = (active + step) % hits.length;
    else if (event.key === "ArrowDown") this.onInput(event);
    else return;
    event.preventDefault();
  }

  private choose({ question }: Hit): void {
    this.sought = question;
    this.session.ask(question);
    Object.assign(this.querySelector("input") ?? {}, { value: "" });
    this.close();
  }

  private close(): void {
    this.hits = undefined;
  }
}

customElements.define("search-box", SearchBox);
