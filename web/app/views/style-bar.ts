import { html, nothing, type TemplateResult } from "lit";
import { numeral } from "../../element/words";
import { figureOptions } from "../../options/figure";
import { styles } from "../../options/layout";
import type { Scene } from "../../render/scene";
import { inControlWords } from "../state/control-words";
import { drawsDiagram, type Work } from "../state/work";
import { backgroundField } from "./background-field";
import { mainDiagram } from "./diagram-area";
import { styleGlyph, styleHelp } from "./style-glyphs";
import { View } from "./view";
import { capitalized, segmented } from "./widgets";

const choices = ["auto", ...styles] as const;
const measures = { count: "Shared", jaccard: "Jaccard", enrichment: "Enrichment" };

/** Above the figure: its style or its measure, what was chosen for it, and what may be worth changing. */
class StyleBar extends View {
  protected override render(): unknown {
    const { work } = this.session;
    if (!work || !drawsDiagram(work)) return nothing;
    const scene = mainDiagram()?.picture?.scene;
    const { pairwise, track } = work.options;
    const tested = pairwise ? pairwise === "enrichment" : track?.includes("enrichment");
    // The advice to use --top-columns is left out, since a button offers the same.
    const advice = scene?.advice.filter((line) => !(scene.readableColumns && /top-columns/.test(line))) ?? [];
    return html`<div class="style-line">
        ${pairwise ? this.measure(work) : html`${this.styleChoice(work)}<p class="quiet">${scene?.choice}</p>${this.largest(work, scene)}`}
        ${tested ? backgroundField(this.app, "figure-background") : nothing}
      </div>
      <div role="status">${advice.map((line) => html`<p class="caution">${inControlWords(line)}</p>`)}</div>`;
  }

  private styleChoice({ options }: Work): TemplateResult {
    const { session } = this;
    const chosen = options.maxHeight ? session.layout?.style : (options.style ?? "auto");
    const face = (style: (typeof choices)[number]): TemplateResult =>
      html`<span title=${styleHelp[style]}>${styleGlyph(style)}${capitalized(style)}</span>`;
    return segmented("Style", choices, chosen, (style) => session.set({ style, maxHeight: undefined }), face);
  }

  private measure({ options }: Work): TemplateResult {
    const choose = (pairwise: keyof typeof measures): void => this.session.set({ pairwise });
    return html`${segmented("Cells show", figureOptions.pairwise.choices, options.pairwise, choose, (name) => measures[name])}
      <p class="quiet">Choose a cell to list what its two sets share.</p>`;
  }

  private largest({ options }: Work, scene: Scene | undefined): unknown {
    const show = (topColumns?: number) => () => this.session.set({ topColumns });
    if (scene?.readableColumns)
      return html`<button @click=${show(scene.readableColumns)}>Show the ${numeral(scene.readableColumns)} largest</button>`;
    return options.topColumns ? html`<button @click=${show()}>Show all intersections</button>` : nothing;
  }
}

customElements.define("style-bar", StyleBar);
