import { html, nothing, type TemplateResult } from "lit";
import { Check, Lock } from "lucide";
import type { Bounded, Layout } from "../../api/layout";
import { counted, numeral } from "../../element/words";
import { layoutOptions } from "../../options/layout";
import { View } from "./view";
import { icon } from "./widgets";

/** A solve that ends sooner than this shows no progress. */
const quietMs = 250;

class StatusBar extends View {
  private clock?: ReturnType<typeof setTimeout>;

  protected override render(): TemplateResult {
    const { solving, layout } = this.session;
    const best = solving.search?.best ?? layout;
    return html`
      <div class="facts" role="status" aria-label="Result" aria-busy=${Boolean(solving.search)}>${best ? facts(best) : nothing}</div>
      <div class="activity">${this.activity()}</div>
    `;
  }

  protected override updated(): void {
    clearTimeout(this.clock);
    if (this.session.solving.search) this.clock = setTimeout(() => this.requestUpdate(), 100);
  }

  private activity(): TemplateResult {
    const { session, intake } = this.app;
    const { solving, layout } = session;
    const busy = (text: string, label: string, stop: () => void): TemplateResult =>
      html`<span class="spinner"></span><span class="doing">${text}</span><button @click=${stop}>${label}</button>`;
    if (intake.reading && !intake.draft)
      return busy(`Reading ${intake.reading}`, "Cancel", () => intake.dismiss());
    const elapsed = performance.now() - (solving.search?.since ?? Number.NaN);
    if (elapsed > quietMs)
      return busy(`Searching, ${(elapsed / 1000).toFixed(1)} s`, "Stop", () => solving.stop());
    if (!solving.search && solving.solution?.stopped) {
      return html`<span>Stopped: this is the best found.</span><button @click=${() => solving.restart()}>Solve again</button>`;
    }
    if (!solving.search && layout?.timedOut && (isFewestSought(layout) || !layout.rowCount.optimal)) {
      const { default: usual, most } = layoutOptions.timeLimit;
      const timeLimit = Math.min(most, Math.max(usual, 6 * (session.work?.options.timeLimit ?? usual)));
      return html`<span>Time ran out: this is the best found.</span>
        <button @click=${() => session.set({ timeLimit })}>Allow ${numeral(timeLimit)} s</button>`;
    }
    return html`<span class="quiet privacy">${icon(Lock)}Your data never leaves this device</span>`;
  }
}

function facts(layout: Layout): TemplateResult {
  const { blocks, rowCount, rowCountForOrder, hidden } = layout;
  const sets = layout.sets.length - layout.emptySets.length;
  const ratio = sets === 0 ? 1 : rowCount.count / sets;
  return html`
    <span><b>${counted(blocks.count, "block")}</b> ${isFewestSought(layout) || blocks.optimal ? proof(blocks) : ordered(layout)}</span>
    <span><b>${counted(rowCount.count, "row")}</b> ${proof(rowCount, rowCountForOrder)}</span>
    <span title="Rows, divided by the rows of a linear diagram: ${rowCount.count} of ${sets}">
      <b>${ratio.toFixed(ratio < 0.01 ? 3 : 2)}</b> <span class="quiet">compression ratio</span>
    </span>
    ${hidden.sets > 0 ? html`<span class="quiet">${counted(hidden.sets, "set")} hidden</span>` : nothing}
  `;
}

const isFewestSought = ({ columnOrder = "blocks" }: Layout): boolean => columnOrder === "blocks";

function ordered({ columnOrder, blocks }: Layout): TemplateResult {
  const how = columnOrder === "gathered" ? "gathered" : `by ${columnOrder}`;
  return html`<span class="quiet">${how}; no order has fewer than ${numeral(blocks.lowerBound)}</span>`;
}

function proof({ optimal, lowerBound }: Bounded, forOrder?: Bounded): TemplateResult {
  if (optimal)
    return html`<span class="proved" title="No layout with these settings has fewer">${icon(Check)}proved optimal</span>`;
  const help = `Not proved optimal: no column order can do with fewer than ${numeral(lowerBound)}`;
  return html`<span class="quiet" title=${help}>${forOrder?.optimal ? "fewest for this order" : "not proved"}, bound ${numeral(lowerBound)}</span>`;
}

customElements.define("status-bar", StatusBar);
