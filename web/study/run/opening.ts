// Consent and screening.
import { html, nothing } from "lit/html.js";
import { type Plan, pictureOf, prolificLink, say, type Trial } from "../plan";
import type { Result } from "../result";
import { loadPicture } from "../trial/pictures";
import { ask, paragraphs, show, tick } from "./screen";

const leastWidth = 768;

export async function sampleOf(plan: Plan, trial: Trial | undefined): Promise<unknown> {
  if (!trial) return nothing;
  return html`<div class="sample">${await loadPicture(pictureOf(trial), say(plan, "pictureAlt"))}</div>`;
}

/**
 * A Prolific participant who declines is asked to return the submission, which otherwise blocks a place until
 * it times out.
 */
export function askConsent(host: HTMLElement, plan: Plan, fromProlific: boolean): Promise<unknown> {
  const link = prolificLink(plan, "noConsentCode");
  const decline = (): unknown =>
    show(host, say(plan, "declinedTitle"), [
      paragraphs(say(plan, "declined")),
      fromProlific ? paragraphs(say(plan, "returnStudy")) : nothing,
      link ? html`<a class="primary" href=${link}>${say(plan, "backToProlific")}</a>` : nothing,
    ]);
  const drawn = Object.values(plan.conditions).every(({ kind }) => kind !== "pictures");
  return ask(
    host,
    plan.title,
    html`${paragraphs(say(plan, "welcome"))} ${drawn ? paragraphs(say(plan, "madeUpNames")) : nothing}
      <h2>${say(plan, "consentTitle")}</h2>
      ${paragraphs(say(plan, "consent"))}
      <div class="ticks">${["consentAdult", "consentVision", "consentAgree"].map((name) => tick(say(plan, name)))}</div>
      <button type="button" @click=${decline}>${say(plan, "decline")}</button>`,
    say(plan, "start"),
  );
}

export async function checkScreen(
  host: HTMLElement,
  plan: Plan,
  sample: Trial | undefined,
): Promise<Result["screen"]> {
  const tooNarrow = (): boolean => Math.min(screen.width, innerWidth) < leastWidth;
  do {
    while (tooNarrow()) {
      show(host, say(plan, "narrowTitle"), paragraphs(say(plan, "narrow", { width: leastWidth })));
      await new Promise((resolve) => addEventListener("resize", resolve, { once: true }));
    }
    const ticks = [...(sample ? ["screenReadable"] : []), "screenSteady"];
    await ask(
      host,
      say(plan, "screenTitle"),
      html`${sample && paragraphs(say(plan, "screen"))}${await sampleOf(plan, sample)}
        <div class="ticks">${ticks.map((name) => tick(say(plan, name)))}</div>`,
      say(plan, "continue"),
    );
  } while (tooNarrow());
  const { width, height } = screen;
  return { width, height, windowWidth: innerWidth, windowHeight: innerHeight, pixelRatio: devicePixelRatio };
}
