// Stage 5.
import { html } from "lit/html.js";
import type { Style } from "../../options/layout";
import { type Plan, pictureOf } from "../plan";
import { loadPicture } from "../trial/pictures";
import { letterOf } from "./lessons";
import { ask, scale } from "./screen";

export async function askRatings(
  host: HTMLElement,
  plan: Plan,
  style: Style,
): Promise<{ confidence: number; useAgain: number }> {
  const sample = plan.trials.findLast((trial) => trial.style === style);
  const form = await ask(
    host,
    `What did you think of ${letterOf(plan, style)}?`,
    html`<div class="sample">${sample && (await loadPicture(pictureOf(sample)))}</div>
      <div class="pair">
        ${scale("confidence", "How confident were you in your answers?", "not at all", "very")}
        ${scale("useAgain", "How likely would you be to use it again?", "not at all", "very")}
      </div>`,
  );
  return { confidence: Number(form.get("confidence")), useAgain: Number(form.get("useAgain")) };
}

export async function askComment(host: HTMLElement): Promise<string> {
  const form = await ask(
    host,
    "Anything else?",
    html`<label>
      Tell us what you think of the styles or the study. You may leave this empty.
      <textarea name="comment" rows="7" maxlength="5000"></textarea>
    </label>`,
    "Finish",
  );
  return String(form.get("comment"));
}
