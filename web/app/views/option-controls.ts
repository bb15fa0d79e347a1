import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { X } from "lucide";
import { type Option, type OptionTable, parseValue } from "../../options/option";
import { isChecked, textOf } from "./view";
import { capitalized, iconButton } from "./widgets";

type Choices = [value: string, caption: string][];

export interface Binding {
  values: object;
  change(changes: object): void;
  /** What to call the choices of an option, where their own names will not do. */
  captions?: Record<string, Record<string, string>>;
  /** What the data offers for a text or a list of names. Without this, lists of names get no control. */
  offered?(option: Option): Choices | undefined;
}

/** A labelled control for each option of a table. One for which the data offers nothing is left out. */
export function optionControls(table: OptionTable, binding: Binding, without: string[] = []): unknown[] {
  return Object.entries(table).map(([key, option]) =>
    (option.kind === "names" && !binding.offered) || without.includes(key)
      ? nothing
      : control(key, option, binding),
  );
}

function control(key: string, option: Option, binding: Binding): unknown {
  const value = (binding.values as Record<string, unknown>)[key];
  const set = (to: unknown): void => binding.change({ [key]: to });
  if (option.kind === "flag") {
    return html`<label class="check" title=${option.help}>
      <input type="checkbox" .checked=${live(Boolean(value ?? option.default))} @change=${(event: Event) => set(isChecked(event))} />
      ${option.label}
    </label>`;
  }
  const id = `option-${key}`;
  const field = (input: TemplateResult): TemplateResult =>
    html`<div class="field" title=${option.help}><label for=${id}>${option.label}</label>${input}</div>`;
  const choices: Choices | undefined =
    option.kind === "choice"
      ? option.choices.map((name) => [name, binding.captions?.[key]?.[name] ?? capitalized(name)])
      : binding.offered?.(option);
  if (choices?.length === 0 && value === undefined) return nothing;
  if (option.kind === "names") {
    const names = (value ?? []) as string[];
    const add = (name: string): void => set([...new Set([...names, name])]);
    return html`${field(
      adder(
        id,
        option,
        choices?.filter(([name]) => !names.includes(name)),
        add,
      ),
    )}${chips(option, names, new Map(choices), set)}`;
  }
  if (!choices) return field(input(id, option, value, set));
  const all: Choices =
    option.default === undefined
      ? [["", option.kind === "choice" ? "Automatic" : "None"], ...choices]
      : choices;
  return field(select(id, all, String(value ?? option.default ?? ""), (name) => set(name || undefined)));
}

function select(
  id: string,
  choices: Choices,
  chosen: string,
  choose: (value: string) => void,
): TemplateResult {
  return html`<select id=${id} @change=${(event: Event) => choose(textOf(event))}>
    ${choices.map(([value, caption]) => html`<option value=${value} .selected=${live(value === chosen)}>${caption}</option>`)}
  </select>`;
}

function adder(
  id: string,
  option: Option,
  choices: Choices | undefined,
  add: (name: string) => void,
): TemplateResult {
  if (choices) return select(id, [["", "Add…"], ...choices], "", (name) => name && add(name));
  const commit = (event: Event): void => {
    if (textOf(event).trim()) add(textOf(event).trim());
    Object.assign(event.target ?? {}, { value: "" });
  };
  return html`<input id=${id} type="text" autocomplete="off" placeholder=${option.placeholder ?? nothing} @change=${commit} />`;
}

function chips(
  { label }: Option,
  names: string[],
  captions: Map<string, string>,
  set: (names: string[]) => void,
): unknown {
  const chip = (name: string): TemplateResult => {
    const caption = captions.get(name) ?? name;
    return html`<li class="chip"><bdi>${caption}</bdi>
      ${iconButton(X, `Remove ${caption} from ${label}`, () => set(names.filter((other) => other !== name)))}</li>`;
  };
  return names.length === 0
    ? nothing
    : html`<ul class="chips" aria-label="Chosen for ${label}">${names.map(chip)}</ul>`;
}

function input(id: string, option: Option, value: unknown, set: (to: unknown) => void): TemplateResult {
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
  return html`<input id=${id} type=${range ? "number" : "text"} min=${range?.least ?? nothing}
    step=${option.kind === "number" ? "any" : nothing} placeholder=${option.default ?? (example ? `e.g. ${example}` : "–")}
    autocomplete="off" .value=${String(value ?? "")} @change=${commit} />`;
}
