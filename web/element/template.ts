import { html, nothing, type TemplateResult } from "lit";
import type { Picture } from "./diagram-updates";

const step = 1.5;
const zoomKeys: Record<string, number> = { "+": step, "=": step, "-": 1 / step };

interface Zoomable {
  zoom: number;
  controls: boolean;
  zoomBy(factor: number): void;
}

/** The element's markup. The drawing, the canvas, the tooltip and the live region are filled outside of Lit. */
export function template(
  { picture, busy, error }: { picture?: Picture; busy: boolean; error?: Error },
  host: Zoomable,
): TemplateResult {
  const onKey = ({ key, ctrlKey, metaKey }: KeyboardEvent): void => {
    const factor = key === "0" ? 1 / host.zoom : zoomKeys[key];
    if (factor && !ctrlKey && !metaKey) host.zoomBy(factor);
  };
  return html`<div class="frame ${picture?.options.theme ?? ""}" .style=${`background: ${picture?.scene.background ?? "none"}`}>
    ${error ? html`<p class="error" part="error" role="alert">${error.message}</p>` : nothing}
    <div class="viewport" tabindex="0" role="application" aria-roledescription="set diagram"
      aria-label=${picture?.scene.title || "Set diagram"} aria-describedby="about" aria-busy=${busy}
      @keydown=${onKey}><div class="drawing" aria-hidden="true"></div><slot></slot></div>
    <canvas hidden></canvas>
    <div class="tooltip" part="tooltip" aria-hidden="true" hidden></div>
    <div class="live-region" aria-live="polite"></div>
    <p id="about" hidden>${picture?.scene.description} Arrow keys move between blocks, and up to the
      columns. Enter selects, Escape clears, plus and minus zoom.</p>
    <div class="controls" part="controls" ?hidden=${!host.controls}>
      <button aria-label="Zoom out" @click=${() => host.zoomBy(1 / step)}>−</button>
      <button title="Fit the width" @click=${() => host.zoomBy(1 / host.zoom)}>${Math.round(host.zoom * 100)}%</button>
      <button aria-label="Zoom in" @click=${() => host.zoomBy(step)}>+</button>
    </div>
  </div>`;
}
