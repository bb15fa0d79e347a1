import { html, nothing, type TemplateResult } from "lit";
import { type Style, styles } from "../../options/layout";
import { drawsDiagram } from "../state/work";
import { styleGlyph, styleHelp } from "./style-glyphs";
import { View } from "./view";
import { capitalized, segmented } from "./widgets";

/** The choice of a style. */
class StyleBar extends View {
  protected override render(): unknown {
    const { session } = this;
    const { work, layout } = session;
    if (!work || !drawsDiagram(work)) return nothing;
    const style = layout?.style;
    const face = (style: Style): TemplateResult =>
      html`<span title=${styleHelp[style]}>${styleGlyph(style)}${capitalized(style)}</span>`;
    return html`${segmented("Style", styles, style, (style) => session.set({ style, maxHeight: undefined }), face)}`;
  }
}

customElements.define("style-bar", StyleBar);
