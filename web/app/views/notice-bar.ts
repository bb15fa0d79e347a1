import { html, nothing, type TemplateResult } from "lit";
import { CircleAlert, Info, X } from "lucide";
import { inControlWords } from "../state/control-words";
import type { Notice } from "../state/session";
import { View } from "./view";
import { icon, iconButton } from "./widgets";

class NoticeBar extends View {
  protected override render(): TemplateResult {
    const { notice } = this.session;
    // Both regions stay in the document, since a screen reader announces changes within them.
    return html`
      <div role="alert">${notice?.kind === "error" ? this.content(notice) : nothing}</div>
      <div role="status">${notice?.kind === "note" ? this.content(notice) : nothing}</div>
    `;
  }

  private content({ kind, lines, action }: Notice): TemplateResult {
    return html`<div class="notice ${kind}">
      ${icon(kind === "error" ? CircleAlert : Info)}
      <div class="lines" tabindex="0">${lines.map((line) => html`<p>${inControlWords(line)}</p>`)}</div>
      ${action ? html`<button class="link" @click=${action.run}>${action.label}</button>` : nothing}
      ${iconButton(X, "Dismiss", () => this.session.tell(undefined))}
    </div>`;
  }
}

customElements.define("notice-bar", NoticeBar);
