import { html, type TemplateResult } from "lit";
import { X } from "lucide";
import { figureOptions } from "../../options/figure";
import { type Highlight, highlightOptions, highlightsOf } from "../state/highlights";
import type { Session } from "../state/session";
import { type Work, withOptions } from "../state/work";
import { textOf } from "./view";
import { iconButton } from "./widgets";

/** The kept highlights, each with its colour and caption, and a field for another. */
export function highlightList(session: Session, { options }: Work): TemplateResult {
  const all = highlightsOf(options);
  const row = (highlight: Highlight, at: number): TemplateResult => {
    const { query, color, caption } = highlight;
    const edit = (key: keyof Highlight) => (event: Event) =>
      session.change(
        (work) => withOptions(work, highlightOptions(all.with(at, { ...highlight, [key]: textOf(event) }))),
        `${key} ${query}`,
      );
    return html`<li>
      <input type="color" aria-label="Colour of the highlight ${query}" .value=${color || "#999999"} @input=${edit("color")} />
      <input type="text" aria-label="Caption of the highlight ${query}" placeholder=${query} .value=${caption} @change=${edit("caption")} />
      ${iconButton(X, `Remove the highlight ${query}`, () => session.set(highlightOptions(all.toSpliced(at, 1))))}
    </li>`;
  };
  const add = (event: Event): void => {
    const query = textOf(event).trim();
    if (query) session.setIfDrawable(highlightOptions([...all, { query, color: "", caption: "" }]));
    Object.assign(event.target ?? {}, { value: "" });
  };
  return html`<h2>Highlights</h2>
    <div class="field" title=${figureOptions.highlight.help}>
      <label for="new-highlight">Sets or an element</label>
      <input id="new-highlight" type="text" autocomplete="off" placeholder="e.g. A&B" @change=${add} />
    </div>
    ${all.length > 0 ? html`<ul class="highlights" aria-label="Highlights">${all.map(row)}</ul>` : html`<p class="hint">Or select something and choose “Highlight”.</p>`}`;
}
