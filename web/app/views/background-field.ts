import { html, type TemplateResult } from "lit";
import { X } from "lucide";
import { counted, numeral } from "../../element/words";
import { parseValue } from "../../options/option";
import { chanceOptions } from "../../options/statistics";
import type { App } from "./view";
import { chooseFiles, iconButton } from "./widgets";

/** The background of every p on the page: a number to type, or a list to open. */
export function backgroundField({ session, intake }: App, id: string): TemplateResult {
  const option = chanceOptions.background;
  const background = session.work?.options.background;
  if (Array.isArray(background)) {
    return html`<div class="background">
      ${option.label}
      <span class="chip"><bdi>a list of ${counted(background.length, "name")}</bdi>
        ${iconButton(X, "Remove the background list", () => session.set({ background: undefined }))}</span>
    </div>`;
  }
  const commit = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    try {
      const digits = input.value.replace(/[\s,]/g, "");
      input.setCustomValidity("");
      session.set({ background: digits ? Number(parseValue(option, digits)) : undefined });
    } catch {
      input.setCustomValidity("Give a whole number, such as 20000.");
      input.reportValidity();
    }
  };
  return html`<div class="background" title=${option.help}>
    <label for=${id}>${option.label}</label>
    <input id=${id} type="text" inputmode="numeric" autocomplete="off" placeholder="e.g. 20000"
      .value=${background ? numeral(background) : ""} @change=${commit} />
    <button class="link" aria-label="or a list, as the background" @click=${() => chooseFiles((files) => intake.additions.takeBackground(files))}>or a list</button>
  </div>`;
}
