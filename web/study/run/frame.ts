import { html, nothing, render } from "lit/html.js";
import { type Plan, say } from "../plan";

export interface Frame {
  main: HTMLElement;
  /** `done` runs from 0 to 1. */
  showProgress(stage: string, done: number): void;
}

/** The bar above every screen. It also says if the study is a draft or its data is synthetic. */
export function frameFor(plan: Plan): Frame {
  const header = document.createElement("header");
  const main = document.createElement("main");
  document.body.append(header, main);
  const showProgress = (stage: string, done: number): void =>
    void render(
      html`<span class="stage">${stage}</span>
        ${plan.draft ? html`<strong>${say(plan, "draft")}</strong>` : nothing}
        ${plan.synthetic ? html`<span>${say(plan, "synthetic")}</span>` : nothing}
        <progress aria-label=${say(plan, "progress")} .value=${done}></progress>`,
      header,
    );
  return { main, showProgress };
}
