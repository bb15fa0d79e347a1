import { html, nothing, render } from "lit/html.js";
import type { Plan } from "../plan";

export interface Frame {
  main: HTMLElement;
  /** `done` runs from 0 to 1. */
  showProgress(stage: string, done: number): void;
}

/** The bar above every screen, which also owns up to a draft and to synthetic data. */
export function frameFor(plan: Plan): Frame {
  const header = document.createElement("header");
  const main = document.createElement("main");
  document.body.append(header, main);
  const showProgress = (stage: string, done: number): void =>
    void render(
      html`<span class="stage">${stage}</span>
        ${plan.draft ? html`<strong>Draft: the consent text is not filled in</strong>` : nothing}
        ${plan.synthetic ? html`<span>Synthetic data</span>` : nothing}
        <progress aria-label="Progress" .value=${done}></progress>`,
      header,
    );
  return { main, showProgress };
}
