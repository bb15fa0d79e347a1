import { html, nothing } from "lit/html.js";
import type { Item } from "../plan";
import type { Given } from "../result";
import { ask } from "./screen";

/** Shows the items below `above`. A scale's answer is a number, and a free text may stay empty. */
export async function askItems(
  host: HTMLElement,
  { title, button, above }: { title: string; button: string; above?: unknown },
  items: Item[],
): Promise<Record<string, Given>> {
  const content = above ? html`${above}<div class="pair">${items.map(itemOf)}</div>` : items.map(itemOf);
  const form = await ask(host, title, content, button);
  const given = ({ name, scale, multiple }: Item): Given => {
    if (multiple) return form.getAll(name).map(String);
    return scale ? Number(form.get(name)) : String(form.get(name));
  };
  return Object.fromEntries(items.map((item) => [item.name, given(item)]));
}

function itemOf(item: Item): unknown {
  const { name, question, options, scale, lowest, highest } = item;
  if (options) return choice(item, options);
  if (!scale) {
    return html`<label class="free">${question}<textarea name=${name} rows="5" maxlength="5000"></textarea></label>`;
  }
  const end = (point: number, word?: string): unknown =>
    html`<span>${word ? `${point}: ${word}` : nothing}</span>`;
  const points = Array.from({ length: scale }, (_, at) => String(at + 1));
  return html`<div class="scale">${choice(item, points)}<p>${end(1, lowest)}${end(scale, highest)}</p></div>`;
}

function choice({ name, question, multiple }: Item, options: string[]): unknown {
  const option = (value: string): unknown =>
    html`<label><input type=${multiple ? "checkbox" : "radio"} name=${name} value=${value} ?required=${!multiple} />${value}</label>`;
  return html`<fieldset><legend>${question}</legend><div class="choices">${options.map(option)}</div></fieldset>`;
}
