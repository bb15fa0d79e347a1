import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Layout } from "../../api/layout";
import type { DiagramEvents, LinsetsDiagram } from "../../element/index";
import { counted } from "../../element/words";
import type { Scene } from "../../render/scene";
import { afterSelect } from "../state/question";
import { drawsDiagram, type Options, type Work } from "../state/work";
import { firstSteps } from "./first-steps";
import "./overlaps-view";
import "./table-view";
import { View } from "./view";
import { capitalized } from "./widgets";

type Sent<Name extends keyof DiagramEvents> = CustomEvent<DiagramEvents[Name]>;

/** The diagram that is being worked on. */
export const mainDiagram = (): LinsetsDiagram | null => document.querySelector("#diagram");

class DiagramArea extends View {
  /** The data that the zoom was chosen for. */
  private source?: object;
  private shown?: Work;

  protected override render(): TemplateResult {
    const { work, inquiry, companion, solving } = this.session;
    // Until new data has its layout, the old figure stays with its own data and options.
    if (solving.current || work?.source === this.shown?.source) this.shown = work;
    const [layout, data] = [this.session.layout, this.shown?.source.dataset];
    const comparing = work?.view === "compare";
    const options = this.shown?.options ?? {};
    const { selection } = inquiry.finding ?? {};
    const [scene, other] = [mainDiagram()?.picture?.scene, companion.solution?.layout];
    const isNew = !work?.question && !this.session.history?.past.some(({ question }) => question);
    return html`
      <div class="diagrams" ?hidden=${work && !drawsDiagram(work)} @linsets-select=${this.onSelect}
        @linsets-error=${this.onError} @linsets-hover=${comparing ? this.onHover : nothing}>
        ${
          comparing
            ? html`<figure>${caption(other)}
                <linsets-diagram controls .layout=${other} .data=${data} .selection=${selection}
                  .options=${guard([options, scene], () => coloredLike(scene, options))}></linsets-diagram>
              </figure>`
            : nothing
        }
        <figure>${comparing ? caption(layout) : nothing}
          <linsets-diagram id="diagram" controls .layout=${layout} .data=${data} .options=${options} .selection=${selection}
            @linsets-resize=${(event: Sent<"linsets-resize">) => this.session.resize(event.detail.width)}
            @linsets-draw=${() => this.session.announce()}>${scene && isNew ? firstSteps() : nothing}</linsets-diagram>
        </figure>
      </div>
      ${work?.view === "table" ? html`<table-view .app=${this.app}></table-view>` : nothing}
      ${work?.view === "overlaps" ? html`<overlaps-view .app=${this.app}></overlaps-view>` : nothing}
    `;
  }

  protected override updated(): void {
    const [source, diagram] = [this.session.work?.source, mainDiagram()];
    if (diagram && source !== this.source) diagram.zoom = 1;
    this.source = source;
  }

  private onSelect(event: Sent<"linsets-select">): void {
    event.preventDefault();
    this.session.ask(afterSelect(this.session.work?.question, event.detail));
  }

  private onError(event: Sent<"linsets-error">): void {
    event.preventDefault();
    this.session.fail(event.detail);
  }

  private onHover({ target, detail }: Sent<"linsets-hover">): void {
    for (const diagram of this.querySelectorAll("linsets-diagram")) {
      if (diagram !== target) diagram.highlight = detail?.set ?? undefined;
    }
  }
}

function caption(layout: Layout | undefined): TemplateResult {
  return html`<figcaption>${layout ? html`<b>${capitalized(layout.style)}</b> ${counted(layout.rows.length, "row")}` : "…"}</figcaption>`;
}

/** Options under which every set has the label and the colour that it has in `scene`. */
function coloredLike(scene: Scene | undefined, options: Options): Options {
  return {
    ...options,
    looks: scene?.sets.map(({ name, shownAs, color }) => ({ set: name, label: shownAs, color })),
  };
}

customElements.define("diagram-area", DiagramArea);
