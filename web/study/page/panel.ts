import { html, LitElement, nothing } from "lit";

/** A tab of the page. It does one piece of work at a time, and a newer one takes over. */
export class Panel extends LitElement {
  protected busy = false;
  protected failure = "";
  private current: AbortController | undefined;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected async work(job: (signal: AbortSignal) => Promise<void>): Promise<void> {
    this.current?.abort();
    this.current = new AbortController();
    const { signal } = this.current;
    this.busy = true;
    this.requestUpdate();
    const failure = await job(signal).then(
      () => "",
      (error: Error) => error.message,
    );
    if (signal.aborted) return;
    this.failure = failure;
    this.busy = false;
    this.requestUpdate();
  }

  protected showFailure(): unknown {
    return this.failure ? html`<p class="error" role="alert">${this.failure}</p>` : nothing;
  }
}
