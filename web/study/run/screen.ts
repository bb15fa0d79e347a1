import { type JsPsychPlugin, ParameterType, type TrialType } from "jspsych";
import { html, render } from "lit/html.js";

/** An untimed page. It resolves when the participant goes on. */
export type Screen = (host: HTMLElement) => Promise<unknown>;

const info = {
  name: "linsets-screen",
  version: "1.0.0",
  parameters: { screen: { type: ParameterType.FUNCTION, default: undefined } },
  data: {},
} as const;

export class ScreenPlugin implements JsPsychPlugin<typeof info> {
  static info = info;

  async trial(display: HTMLElement, trial: TrialType<typeof info>, onLoad?: () => void): Promise<void> {
    const shown = (trial.screen as Screen)(display);
    onLoad?.();
    await shown;
  }
}

/** Replaces what the host shows, and leads a screen reader to the new heading. */
export function show(host: HTMLElement, title: string, content: unknown): HTMLFormElement {
  const form = Object.assign(document.createElement("form"), { className: "screen" });
  render(html`<h1 tabindex="-1">${title}</h1>${content}`, form);
  form.addEventListener("submit", (event) => event.preventDefault());
  host.replaceChildren(form);
  form.querySelector("h1")?.focus({ preventScroll: true });
  scrollTo(0, 0);
  return form;
}

/** Shows a form, and gives its values once it is validly filled in and sent. */
export function ask(host: HTMLElement, title: string, content: unknown, button: string): Promise<FormData> {
  const form = show(host, title, html`${content}<button class="primary">${button}</button>`);
  return new Promise((resolve) => form.addEventListener("submit", () => resolve(new FormData(form))));
}

/** The researcher's text stays text. A blank line starts a paragraph. */
export function paragraphs(text: string): unknown {
  return text.split(/\n\s*\n/).map((paragraph) => html`<p class="written">${paragraph}</p>`);
}

export function tick(label: string): unknown {
  return html`<label class="tick"><input type="checkbox" required />${label}</label>`;
}
