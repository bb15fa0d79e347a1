import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { Pin } from "lucide";
import { aboutSet, phrases, type Question } from "../state/question";
import { setsBySize } from "../state/search";
import { labeller, type Work } from "../state/work";
import { comparisonTable } from "./comparison-table";
import { View } from "./view";
import { chooseFiles, icon } from "./widgets";

const mostSetsOffered = 100;

/** How the selection differs from another, or from the rest, in every attribute. */
class ComparisonView extends View {
  protected override render(): unknown {
    const { session } = this;
    const { work } = session;
    const question = session.inquiry.finding?.question;
    if (!work || !question) return nothing;
    const hold = (): void => session.change((work) => ({ ...work, against: question }));
    const isHeld = JSON.stringify(work.against) === JSON.stringify(question);
    return html`<div class="table-tools">
        ${this.choice(work, question)}
        <button class="plain hold" aria-pressed=${isHeld} title="Keep this selection, then make another to compare with it" @click=${hold}>
          ${icon(Pin)}Hold
        </button>
      </div>
      ${isHeld ? html`<p class="quiet" role="status">This selection is held. Now select the one to compare with it.</p>` : this.result(work, question)}`;
  }

  private result(work: Work, question: Question): unknown {
    const { intake, session } = this.app;
    if (work.source.dataset.elements.attributes.length === 0) {
      return html`<p class="quiet">These elements have no attributes to compare.
        <button class="link" @click=${() => chooseFiles((files) => intake.additions.addAttributes(files))}>Add a table of attributes</button></p>`;
    }
    const { value, error, busy } = session.analysis.comparison;
    if (busy) return html`<span class="spinner" role="img" aria-label="Comparing"></span>`;
    if (!value) return html`<p class="error" role="alert">${error}</p>`;
    const said = (asked: Question): string => phrases(asked, labeller(work))[asked.scope];
    const whole = session.inquiry.finding?.answer[question.scope].count === value.sizes[0];
    const other =
      typeof work.against === "object"
        ? `${value.shared > 0 && whole ? "others " : ""}${said(work.against)}`
        : "others";
    return comparisonTable(value, [`${whole ? "" : "others "}${said(question)}`, other]);
  }

  private choice(work: Work, question: Question): TemplateResult {
    const labelOf = labeller(work);
    const within =
      question.in.length > 1 || question.scope !== "in" || question.notIn.length > 0 ? question.in : [];
    const others = setsBySize(work, "").filter(({ name }) => !question.in.includes(name));
    const choices: [string, Work["against"]][] = [
      ["All the rest", "rest"],
      ...within.map((name): [string, Question] => [`Other ${labelOf(name)}`, aboutSet(name)]),
      ...others
        .slice(0, mostSetsOffered)
        .map(({ name }): [string, Question] => [labelOf(name), aboutSet(name)]),
    ];
    const { against } = work;
    const isChosen = ([, other]: [string, unknown]): boolean =>
      JSON.stringify(other) === JSON.stringify(against);
    if (typeof against === "object" && !choices.some(isChosen))
      choices.unshift([`Held: ${phrases(against, labelOf)[against.scope]}`, against]);
    const choose = ({ target }: Event): void =>
      this.session.change((work) => ({
        ...work,
        against: choices[(target as HTMLSelectElement).selectedIndex]?.[1],
      }));
    return html`<label for="against">Compared with</label>
      <select id="against" @change=${choose}>${choices.map((choice) => html`<option .selected=${live(isChosen(choice))}>${choice[0]}</option>`)}</select>`;
  }
}

customElements.define("comparison-view", ComparisonView);
