// Stages 1 and 2: consent, screening and background.
import { html } from "lit/html.js";
import { type Plan, pictureOf } from "../plan";
import type { Result } from "../result";
import { loadPicture } from "../trial/pictures";
import { ask, choice, paragraphs, scale, show, tick } from "./screen";

const leastWidth = 768;
const unsaid = "Prefer not to say";

export function askConsent(host: HTMLElement, plan: Plan): Promise<unknown> {
  const decline = (): unknown =>
    show(host, "You have not joined the study", html`<p>Nothing was recorded. You may close this page.</p>`);
  return ask(
    host,
    plan.title,
    html`${paragraphs(plan.texts.welcome)}
      <p>The names in the diagrams are made up.</p>
      <h2>Your data and your consent</h2>
      ${paragraphs(plan.texts.consent)}
      <div class="ticks">
        ${tick("I am 18 or older.")} ${tick("I have no colour-vision deficiency that I know of.")}
        ${tick("I have read the above, and I agree to take part.")}
      </div>
      <button type="button" @click=${decline}>I will not take part</button>`,
    "Start",
  );
}

export async function checkScreen(host: HTMLElement, plan: Plan): Promise<Result["screen"]> {
  const sample = plan.tutorial.find(({ style }) => style === plan.styles.at(-1));
  const picture = sample && (await loadPicture(pictureOf(sample)));
  const tooNarrow = (): boolean => Math.min(screen.width, innerWidth) < leastWidth;
  do {
    while (tooNarrow()) {
      const advice = `This study needs a window at least ${leastWidth} pixels wide. Please widen it, or open the link on a larger screen.`;
      show(host, "Your window is too narrow", html`<p>${advice}</p>`);
      await new Promise((resolve) => addEventListener("resize", resolve, { once: true }));
    }
    await ask(
      host,
      "Check your screen",
      html`<p>Make the window as large as you can. If this diagram stays hard to read, please stop here.</p>
        <div class="sample">${picture}</div>
        <div class="ticks">
          ${tick("I see the whole diagram, and can read its names and tell its colours and lines apart.")}
          ${tick("I will not resize or zoom the window until the study ends.")}
        </div>`,
    );
  } while (tooNarrow());
  const { width, height } = screen;
  return { width, height, windowWidth: innerWidth, windowHeight: innerHeight, pixelRatio: devicePixelRatio };
}

export async function askBackground(host: HTMLElement): Promise<Result["demographics"]> {
  const education = [
    "No school degree",
    "Secondary school",
    "Vocational",
    "Bachelor",
    "Master",
    "Doctorate",
    unsaid,
  ];
  const form = await ask(host, "About you", [
    choice("age", "How old are you?", ["18–24", "25–34", "35–44", "45–54", "55–64", "65 or older", unsaid]),
    choice("gender", "What is your gender?", ["Woman", "Man", "Non-binary", "Another", unsaid]),
    choice("education", "What is your highest completed education?", education),
    scale(
      "knowledge",
      "How well do you know set visualizations, such as Venn diagrams?",
      "not at all",
      "very well",
    ),
  ]);
  return Object.fromEntries([...form].map(([name, value]) => [name, String(value)]));
}
