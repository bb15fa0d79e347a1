import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { ChevronDown, createElement, type IconNode, X } from "lucide";

export function icon(node: IconNode): TemplateResult {
  return html`${guard([node], () => createElement(node, { class: "icon", "aria-hidden": "true" }))}`;
}

export function iconButton(
  node: IconNode,
  label: string,
  run: (event: Event) => void,
  { pressed, disabled }: { pressed?: boolean; disabled?: boolean } = {},
): TemplateResult {
  return html`<button class="plain square" aria-label=${label} title=${label} aria-pressed=${pressed ?? nothing}
    ?disabled=${disabled} @click=${run}>${icon(node)}</button>`;
}

/** One choice of a few, side by side. */
export function segmented<Value extends string>(
  label: string,
  choices: readonly Value[],
  chosen: Value | undefined,
  choose: (value: Value) => void,
  face: (value: Value) => unknown = capitalized,
): TemplateResult {
  const segment = (value: Value): TemplateResult => html`<label>
    <input type="radio" name=${label} value=${value} .checked=${value === chosen} @change=${() => choose(value)} />
    ${face(value)}
  </label>`;
  return html`<div class="segmented" role="radiogroup" aria-label=${label}>${choices.map(segment)}</div>`;
}

/** A button with a panel that opens under it, and closes when one of its items is chosen. */
export function menu(id: string, face: unknown, content: unknown, look = "plain"): TemplateResult {
  const place = (event: ToggleEvent): void => {
    const panel = event.target as HTMLElement;
    const { left, bottom } = (panel.previousElementSibling as HTMLElement).getBoundingClientRect();
    panel.style.setProperty("--left", `${left}px`);
    panel.style.setProperty("--top", `${bottom + 6}px`);
  };
  const close = (event: Event): void => {
    if ((event.target as Element).closest(".item")) (event.currentTarget as HTMLElement).hidePopover();
  };
  return html`<button class=${look} popovertarget=${id}>${face}${icon(ChevronDown)}</button>
    <div class="menu" id=${id} popover @beforetoggle=${place} @click=${close}>${content}</div>`;
}

export function menuItem(label: string, about: string, run: () => void): TemplateResult {
  return html`<button class="item plain" @click=${run}>${label} <small>${about}</small></button>`;
}

export function dialogHeading(id: string, text: string): TemplateResult {
  const close = (event: Event): void => (event.target as Element).closest("dialog")?.close();
  return html`<div class="heading"><h2 id=${id}>${text}</h2>${iconButton(X, "Close", close)}</div>`;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Asks for files, as the Open button does. */
export function chooseFiles(take: (files: File[]) => void): void {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  input.addEventListener("change", () => take([...(input.files ?? [])]));
  input.click();
}
