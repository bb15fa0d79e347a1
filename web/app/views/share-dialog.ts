import { html, nothing, type TemplateResult } from "lit";
import { Check, Copy, Link } from "lucide";
import { numeral } from "../../element/words";
import { exportAs, exports } from "../keep/exports";
import { shareLink } from "../keep/share-link";
import { View } from "./view";
import { dialogHeading, icon } from "./widgets";

/** Mail and chat programs may cut a link that is longer. */
const safeCharacters = 4000;

/** The Share button and its dialog. */
class ShareDialog extends View {
  static override properties = { link: { state: true }, refusal: { state: true }, copied: { state: true } };
  private link?: string;
  private refusal?: string;
  private copied = false;

  protected override render(): TemplateResult {
    const { link, refusal, session } = this;
    const files = [exports.html, exports.project].map(
      (form) => html`<button @click=${() => exportAs(session, form)}>${form.label}</button>`,
    );
    return html`
      <button @click=${this.show}>${icon(Link)}Share</button>
      <dialog class="share" aria-labelledby="share-title">
        ${dialogHeading("share-title", "Share this diagram")}
        <div role="status">${refusal ? html`<p class="error">${refusal}</p>` : nothing}</div>
        ${link ? this.offer(link) : nothing}
        <div class="actions"><span class="quiet">Or send a file:</span>${files}</div>
      </dialog>
    `;
  }

  private offer(link: string): TemplateResult {
    const local = location.protocol === "file:" || ["localhost", "127.0.0.1"].includes(location.hostname);
    return html`
      <p>The link itself holds all the data, hidden sets too, with your options and selection. Nothing is uploaded.</p>
      <div class="actions">
        <input type="text" readonly aria-label="Link" .value=${link} @focus=${(event: Event) => (event.target as HTMLInputElement).select()} />
        <button class="primary" @click=${this.copy}>${icon(this.copied ? Check : Copy)}${this.copied ? "Copied" : "Copy link"}</button>
      </div>
      <p class="hint">
        ${link.length > safeCharacters ? `It has ${numeral(link.length)} characters, and some mail and chat programs cut long links.` : nothing}
        ${local ? "This app runs on your own computer, so the link opens only here." : nothing}
      </p>
    `;
  }

  private async show(): Promise<void> {
    const { work, solution } = this.session;
    if (!work) return;
    [this.link, this.refusal, this.copied] = [undefined, undefined, false];
    this.querySelector("dialog")?.showModal();
    try {
      this.link = await shareLink(location.href, { work, solution });
    } catch (error) {
      this.refusal = (error as Error).message;
    }
  }

  private async copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.link ?? "");
      this.copied = true;
    } catch {
      this.refusal = "The browser did not allow copying. Select the link and copy it yourself.";
    }
  }
}

customElements.define("share-dialog", ShareDialog);
