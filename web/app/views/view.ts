import { LitElement } from "lit";
import type { Intake } from "../state/intake";
import type { Session } from "../state/session";

export interface App {
  session: Session;
  intake: Intake;
}

/** A part of the page, drawn again whenever the session changes. It has no shadow root: one style sheet serves all. */
export class View extends LitElement {
  app!: App;
  private unsubscribe?: () => void;

  protected get session(): Session {
    return this.app.session;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.unsubscribe = this.session.subscribe(() => this.requestUpdate());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.unsubscribe?.();
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

/** The text in the control that sent an event. */
export const textOf = (event: Event): string => (event.target as HTMLInputElement).value;
export const isChecked = (event: Event): boolean => (event.target as HTMLInputElement).checked;
