import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { Eye, EyeOff, Minus, Pencil, Plus } from "lucide";
import { counted, numeral } from "../../element/words";
import { aboutSet, toggled } from "../state/question";
import { setsBySize } from "../state/search";
import { labeller, type Work, withKeptTogether, withLook, withOptions, withVisibility } from "../state/work";
import { mainDiagram } from "./diagram-area";
import { isChecked, textOf, View } from "./view";
import { iconButton } from "./widgets";

const pageSize = 20;
const mostWithoutSearch = 12;

/** Every set of the data, largest first: to query, show, hide, rename, recolour and remove. */
class SetList extends View {
  static override properties = { text: { state: true }, most: { state: true }, editing: { state: true } };
  private text = "";
  private most = pageSize;
  private editing?: string;

  protected override render(): unknown {
    const { work, layout } = this.session;
    if (!work) return nothing;
    const sets = setsBySize(work, this.text);
    const shown = new Set(layout?.sets.map(({ name }) => name));
    const colors = new Map(mainDiagram()?.picture?.scene.sets.map(({ name, color }) => [name, color]));
    const total = work.source.dataset.incidence.sets.length;
    const showAll = (): void =>
      this.session.change((work) =>
        withOptions(work, { only: undefined, hide: undefined, top: undefined, allSets: total > 1000 }),
      );
    const row = (set: { name: string; size: number }): TemplateResult =>
      this.row(work, set, shown, colors.get(set.name));
    return html`
      <div class="heading">
        <h2>${shown.size < total ? `${numeral(shown.size)} of ` : ""}${counted(total, "set")}</h2>
        ${shown.size < total ? html`<button class="link" @click=${showAll}>Show all</button>` : nothing}
      </div>
      <input type="search" ?hidden=${total <= mostWithoutSearch && !this.text} aria-label="Narrow the list" placeholder="Narrow the list"
        @input=${(event: Event) => Object.assign(this, { text: textOf(event), most: pageSize })} />
      <ul aria-label="Sets">${repeat(sets.slice(0, this.most), ({ name }) => name, row)}</ul>
      ${sets.length > this.most ? html`<button @click=${() => Object.assign(this, { most: this.most * 5 })}>List more</button>` : nothing}
    `;
  }

  private row(
    work: Work,
    { name, size }: { name: string; size: number },
    shown: Set<string>,
    color = "#999999",
  ): TemplateResult {
    const { session } = this;
    const { question } = work;
    const label = labeller(work)(name);
    const visible = shown.has(name);
    const light = (set?: string) => () => Object.assign(mainDiagram() ?? {}, { highlight: set });
    const recolor = (event: Event): void =>
      session.change((work) => withLook(work, { set: name, color: textOf(event) }), `color ${name}`);
    const role = (role: "in" | "notIn", text: string): TemplateResult =>
      iconButton(
        role === "in" ? Plus : Minus,
        `${text} ${label}`,
        () => session.ask(toggled(question, name, role)),
        {
          pressed: Boolean(question?.[role].includes(name)),
        },
      );
    const editing = this.editing === name;
    return html`<li class=${visible ? "" : "unshown"} @pointerenter=${light(name)} @pointerleave=${light()} @focusin=${(event: Event) => (event.target as Element).matches("button:focus-visible") && light(name)()} @focusout=${light()}>
      <div class="set">
        <input type="color" aria-label="Colour of ${label}" .value=${color} @input=${recolor} />
        <button class="plain name" title=${label} @click=${() => session.ask(aboutSet(name))}><bdi>${label}</bdi></button>
        <span class="size">${numeral(size)}</span>
        <span class="tools">
          ${role("in", "In")}${role("notIn", "Not in")}
          ${iconButton(Pencil, `Edit ${label}`, () => Object.assign(this, { editing: editing ? undefined : name }), { pressed: editing })}
        </span>
        ${iconButton(visible ? Eye : EyeOff, `${visible ? "Hide" : "Show"} ${label}`, () => session.change((work) => withVisibility(work, name, !visible, [...shown])))}
      </div>
      ${editing ? this.editor(work, name, label) : nothing}
    </li>`;
  }

  private editor({ options, source }: Work, set: string, label: string): TemplateResult {
    const { session } = this;
    const changed = options.looks?.some((look) => look.set === set);
    return html`<div class="editor">
      <input type="text" aria-label="Name in the figure" placeholder=${set} .value=${label}
        @change=${(event: Event) => session.change((work) => withLook(work, { set, label: textOf(event) }))} />
      <label class="check">
        <input type="checkbox" .checked=${Boolean(options.keepTogether?.includes(set))}
          @change=${(event: Event) => session.change((work) => withKeptTogether(work, [set], isChecked(event)))} />
        Keep together
      </label>
      <button class="link" ?hidden=${!changed}
        @click=${() => session.change((work) => withLook(work, { set, label: undefined, color: undefined }))}>Reset name and colour</button>
      <button class="link" ?hidden=${source.dataset.incidence.sets.length < 2} @click=${() => this.app.intake.additions.removeSet(set)}>Remove the set</button>
    </div>`;
  }
}

customElements.define("set-list", SetList);
