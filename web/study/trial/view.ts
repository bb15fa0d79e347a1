import { ref } from "lit/directives/ref.js";
import { html, nothing, render } from "lit/html.js";
import type { Answer } from "../result";
import { watchAttention } from "./attention";
import { loadPicture } from "./pictures";
import "./trial.css";

/** For the plugin by itself. A study has its own, under the same names. */
const standardWords = {
  chooseAll: "Choose all that apply.",
  chooseOne: "Choose one.",
  submit: "Submit",
  check: "Check",
  wrong: "That is not right yet.",
  pictureAlt: "A diagram of people and their projects",
};

export interface TrialView {
  picture: string;
  question: string;
  options: string[];
  multiple: boolean;
  /** For practice: the trial ends only with this answer. Empty or missing for a timed trial. */
  answer?: string[];
  /** Shown after a wrong answer. */
  hint?: string;
  /** Shown above the picture. */
  explanation?: string;
  words?: Partial<typeof standardWords>;
}

/** Shows one trial until it is answered. `onShown` runs in the frame that shows it, when the clock starts. */
export async function showTrial(
  host: HTMLElement,
  view: TrialView,
  onShown?: () => void,
): Promise<Answer & { attempts: number }> {
  const picture = await loadPicture(view.picture, wordsOf(view).pictureAlt);
  const form = Object.assign(document.createElement("form"), { className: "linsets-trial waiting" });
  const chosen = (): string[] => new FormData(form).getAll("response").map(String);
  const show = (wrong: boolean): void =>
    void render(template(view, picture, chosen().length > 0, wrong), form);
  show(false);
  form.addEventListener("change", () => show(false));
  host.replaceChildren(form);

  // The layout is done while the trial is still invisible, so the next frame has only to paint it.
  await new Promise(requestAnimationFrame);
  const shownAt = await new Promise<number>(requestAnimationFrame);
  form.classList.remove("waiting");
  const counts = { awayMs: 0, resizes: 0, attempts: 0 };
  const watch = new AbortController();
  watchAttention((happening) => {
    if (happening.type === "away") counts.awayMs += happening.ms;
    else counts.resizes += 1;
  }, watch.signal);
  onShown?.();

  return new Promise((resolve) => {
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      const response = chosen();
      if (response.length === 0 || watch.signal.aborted) return;
      counts.attempts += 1;
      const { answer = [] } = view;
      const right = answer.length === response.length && answer.every((option) => response.includes(option));
      if (answer.length > 0 && !right) {
        show(true);
        return;
      }
      watch.abort();
      form.inert = true;
      const ms = Math.round((event.timeStamp - shownAt) * 10) / 10;
      resolve({ response, ms, pictureWidth: picture.clientWidth, ...counts });
    });
  });
}

function wordsOf(view: TrialView): typeof standardWords {
  return { ...standardWords, ...view.words };
}

function template(view: TrialView, picture: HTMLImageElement, ready: boolean, wrong: boolean): unknown {
  const type = view.multiple ? "checkbox" : "radio";
  const words = wordsOf(view);
  const twoColumns = view.options.length > 6 && view.options.every((option) => option.length <= 16);
  const rows = Math.ceil(view.options.length / (twoColumns ? 2 : 1));
  return html`
    <div class="picture">${view.explanation ? html`<p>${view.explanation}</p>` : nothing}${picture}</div>
    <fieldset>
      <legend>${view.question.replace(/ (?=\d)/g, "\u00a0")}</legend>
      <p class="how">${view.multiple ? words.chooseAll : words.chooseOne}</p>
      <div class=${twoColumns ? "options many" : "options"} ${ref((list) => (list as HTMLElement | undefined)?.style.setProperty("--rows", String(rows)))}>
        ${view.options.map(
          (option) => html`<label><input type=${type} name="response" value=${option} />${option}</label>`,
        )}
      </div>
      <button ?disabled=${!ready}>${view.answer?.length ? words.check : words.submit}</button>
      <p class="hint" role="status">${wrong ? `${words.wrong} ${view.hint ?? ""}` : nothing}</p>
    </fieldset>
  `;
}
