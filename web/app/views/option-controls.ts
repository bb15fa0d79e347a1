import { html, nothing, type TemplateResult } from "lit";
import { type Option, type OptionTable, parseValue } from "../../options/option";
import { isChecked, textOf } from "./view";
import { capitalized } from "./widgets";

export interface Binding {
  values: object;
  change(changes: object): void;
  /** What to call the choices of an option, where their own names will not do. */
  captions?: Record<string, Record<string, string>>;
}

/** A labelled control for each option of a table, but for lists of names, which need the data at hand. */
export function optionControls(table: OptionTable, binding: Binding, without: string[] = []): unknown[] {
  return Object.entries(table).map(([key, option]) =>
    option.kind === "names" || without.includes(key) ? nothing : control(key, option, binding),
  );
}

function control(key: string, option: Option, { values, change, captions }: Binding): TemplateResult {
  const value = (values as Record<string, unknown>)[key];
  const set = (to: unknown): void => change({ [key]: to });
  if (option.kind === "flag") {
    return html`<label class="check" title=${option.help}>
      <input type="checkbox" .checked=${Boolean(value ?? option.default)} @change=${(event: Event) => set(isChecked(event))} />
      ${option.label}
    </label>`;
  }
  const id = `option-${key}`;
  const field = (input: TemplateResult): TemplateResult =>
    html`<div class="field" title=${option.help}><label for=${id}>${option.label}</label>${input}</div>`;
  if (option.kind === "choice") {
    const choice = (name: string): TemplateResult =>
      html`<option value=${name} .selected=${name === (value ?? option.default)}>${captions?.[key]?.[name] ?? capitalized(name)}</option>`;
    return field(
      html`<select id=${id} @change=${(event: Event) => set(textOf(event))}>${option.choices.map(choice)}</select>`,
    );
  }

  const commit = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    try {
      const cleared = input.value === "" && !input.validity.badInput;
      input.setCustomValidity("");
      set(cleared ? undefined : parseValue(option, input.value));
    } catch (error) {
      input.setCustomValidity((error as Error).message);
      input.reportValidity();
    }
  };
  const range = option.kind === "integer" || option.kind === "number" ? option : undefined;
  const example = /such as (?:\S+ or )?([^;.]+)/.exec(option.help)?.[1];
  return field(html`<input id=${id} type=${range ? "number" : "text"} min=${range?.least ?? nothing}
    step=${option.kind === "number" ? "any" : nothing} placeholder=${option.default ?? (example ? `e.g. ${example}` : "–")}
    autocomplete="off" .value=${String(value ?? "")} @change=${commit} />`);
}
