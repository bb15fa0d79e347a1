import { html, nothing, type TemplateResult } from "lit";
import { Eye, FoldHorizontal, Highlighter, X } from "lucide";
import { counted, numeral } from "../../element/words";
import { fileName } from "../keep/exports";
import { queryOf, withHighlightToggled } from "../state/highlights";
import type { Finding } from "../state/inquiry";
import { phrases, type Scope, toggled } from "../state/question";
import { labeller, type Work, withKeptTogether, withOnly } from "../state/work";
import { chanceSummary } from "./chance-summary";
import "./comparison-view";
import "./data-table";
import { mainDiagram } from "./diagram-area";
import { View } from "./view";
import { icon, iconButton, segmented } from "./widgets";

const mostOverlaps = 12;

/** The current question, its counts, and its elements. */
class FindingPanel extends View {
  private wasOpen = false;

  protected override render(): unknown {
    const { session } = this;
    const { work } = session;
    const { finding } = session.inquiry;
    const said = work && finding && phrases(finding.question, labeller(work));
    const spoken =
      said && `${finding.answer.in.count} ${said.in}. ${finding.answer.only.count} ${said.only}.`;
    return html`<p class="unseen" aria-live="polite">${spoken}</p>${said ? this.panel(work, finding, said) : nothing}`;
  }

  /** On a phone the panel lies over the foot of the screen, so the diagram or the table moves up out of its way. */
  protected override updated(): void {
    const open = Boolean(this.session.inquiry.finding);
    if (open && !this.wasOpen && getComputedStyle(this).position === "sticky")
      document.querySelector("overlaps-view data-table, .diagrams:not([hidden])")?.scrollIntoView();
    this.wasOpen = open;
  }

  private panel(work: Work, finding: Finding, said: Record<Scope, string>): TemplateResult {
    const { session } = this;
    const { question, answer, table } = finding;
    const hiddenMatter = answer.onlyAmongShown.count !== answer.only.count;
    const scope = question.scope === "onlyAmongShown" && !hiddenMatter ? "only" : question.scope;
    const count = (
      of: Scope,
    ): TemplateResult => html`<button class="count" title=${said[of]} aria-pressed=${of === scope}
      @click=${() => session.ask({ ...question, scope: of, element: undefined })}>
      <b>${numeral(answer[of].count)}</b> <span>${said[of]}</span>
    </button>`;
    const tabs = segmented(
      "Show of the selection",
      ["list", "differences"],
      work.against ? "differences" : "list",
      (tab) => session.change((work) => ({ ...work, against: tab === "list" ? undefined : "rest" })),
    );
    const lead = html`<h2 title=${said[scope]}>${counted(answer[scope].count, "element")} ${said[scope]}</h2>`;
    return html`<section aria-label="Selection">
      <div class="question">
        ${this.terms(work, finding)}
        <div class="counts">${count("in")}${count("only")}${hiddenMatter ? count("onlyAmongShown") : nothing}</div>
        ${chanceSummary(this.app)} ${this.actions(work, finding)} ${this.overlaps(work, finding)}
      </div>
      <div class="answer">
        ${tabs}
        ${work.against ? html`<comparison-view .app=${this.app}></comparison-view>` : html`<data-table .app=${this.app} label="Selected elements" .table=${table} .lead=${lead} .file=${fileName(work, "-selection.csv")}></data-table>`}
      </div>
      ${iconButton(X, "Clear the selection", () => this.clear())}
    </section>`;
  }

  private terms(work: Work, { question }: Finding): TemplateResult {
    const labelOf = labeller(work);
    const term =
      (role: "in" | "notIn") =>
      (name: string): TemplateResult => {
        const other = role === "in" ? "notIn" : "in";
        return html`<li class="chip ${role}">
        <button class="plain" title="Switch between in and not in" @click=${() => this.session.ask(toggled(question, name, other))}>
          <span class="role">${role === "in" ? "in" : "not in"}</span> <bdi>${labelOf(name)}</bdi>
        </button>
        ${iconButton(X, `Remove ${labelOf(name)} from the query`, () => this.session.ask(toggled(question, name, role)))}
      </li>`;
      };
    return html`<ul class="chips" aria-label="Query">${question.in.map(term("in"))}${question.notIn.map(term("notIn"))}</ul>`;
  }

  private actions(work: Work, { question }: Finding): unknown {
    if (question.in.length === 0) return nothing;
    const { session } = this;
    const { options } = work;
    const query = queryOf(work, question);
    const kept = question.in.every((name) => options.keepTogether?.includes(name));
    return html`<div class="actions">
      <button aria-pressed=${Boolean(options.highlight?.includes(query))} title="Keep this selection marked in the figure and its exports"
        @click=${() => session.change((work) => withHighlightToggled(work, query))}>${icon(Highlighter)}Highlight</button>
      <button aria-pressed=${kept} title="Reorder the columns so that each of these sets is one block"
        @click=${() => session.change((work) => withKeptTogether(work, question.in, !kept))}>${icon(FoldHorizontal)}Keep together</button>
      <button title="Show only these sets and the sets that share these elements" @click=${this.focusOn}>${icon(Eye)}Hide unrelated</button>
    </div>`;
  }

  private clear(): void {
    this.session.ask(undefined);
    mainDiagram()?.focus({ preventScroll: true });
  }

  private focusOn(): void {
    const { finding } = this.session.inquiry;
    if (!finding) return;
    const { question, answer, dataset } = finding;
    const met = answer.alsoIn.map(({ set }) => dataset.incidence.sets[set]?.name ?? "");
    this.session.change((work) => withOnly(work, [...question.in, ...question.notIn, ...met]));
  }

  private overlaps(work: Work, { question, answer, dataset }: Finding): unknown {
    if (answer.alsoIn.length === 0) return nothing;
    const labelOf = labeller(work);
    const items = answer.alsoIn.slice(0, mostOverlaps).map(({ set, count }) => {
      const name = dataset.incidence.sets[set]?.name ?? "";
      return html`<li><button class="plain" title="Add to the query" @click=${() => this.session.ask(toggled(question, name, "in"))}>
        <bdi>${labelOf(name)}</bdi><meter aria-hidden="true" max=${answer.in.count} value=${count}></meter> <span>${numeral(count)}</span>
      </button></li>`;
    });
    const more = answer.alsoIn.length - mostOverlaps;
    return html`<h2>Of the ${numeral(answer.in.count)}, also in</h2>
      <ul class="overlaps">${items}${more > 0 ? html`<li class="quiet">and ${counted(more, "more set")}</li>` : nothing}</ul>`;
  }
}

customElements.define("finding-panel", FindingPanel);
