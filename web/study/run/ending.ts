import { html, nothing } from "lit/html.js";
import type { Plan } from "../plan";
import { fileNameOf } from "../result";
import { saveFile } from "../save-file";
import type { Outbox } from "../send/outbox";
import type { Arrival } from "./arrival";
import { paragraphs, show } from "./screen";
import type { Session } from "./session";

/** Delivers the finished result. The participant is sent on only once it is stored, and else gets a file. */
export function end(
  host: HTMLElement,
  plan: Plan,
  arrival: Arrival,
  session: Session,
  outbox?: Outbox,
): void {
  const { state, result } = session;
  const { destination, completionLink } = arrival;
  const download = (): void => saveFile(fileNameOf(result), JSON.stringify(result), "application/json");
  const fileButton = html`<button type="button" @click=${download}>Download the file again</button>`;
  const onward = completionLink
    ? html`<a class="primary" href=${completionLink}>Return to Prolific</a>`
    : nothing;
  const again = (): void => {
    session.setAside();
    location.reload();
  };
  const next =
    session.safe && arrival.restartable
      ? html`<button type="button" @click=${again}>Start as the next participant</button>`
      : nothing;
  const markDelivered = (): void => {
    state.delivered = true;
    session.save();
  };
  const done = (content: unknown): unknown =>
    show(host, "You are done", html`${paragraphs(plan.texts.thanks)}${content}${onward}${next}`);
  const saved = html`<p>Your answers are saved. You may ${completionLink ? "now go back" : "close this page"}.</p>`;
  const handIn = html`<p>
    Your answers are in the file <strong>${fileNameOf(result)}</strong> among your downloads. Please send it to
    the person who invited you.
  </p>`;

  if (!outbox) {
    if (!state.delivered) download();
    markDelivered();
    done([handIn, fileButton]);
    return;
  }
  if (state.delivered) {
    done(saved);
    return;
  }

  let downloaded = false;
  let shown: string | undefined;
  outbox.onDelivery = (delivery) => {
    if (delivery.state === shown) return;
    shown = delivery.state;
    if (delivery.state === "stuck") {
      if (!downloaded) download();
      downloaded = true;
      show(
        host,
        "Your answers could not be sent",
        html`${handIn}
          ${plan.prolific ? html`<p>Then enter the completion code <strong>${plan.prolific.completionCode}</strong> on Prolific.</p>` : nothing}
          <p class="aside">${session.safe ? "They are also kept in this browser. " : ""}Technical detail: ${delivery.reason}</p>
          ${fileButton}
          <button type="button" class="primary" @click=${() => outbox.push(result)}>Try sending again</button>`,
      );
    } else if (delivery.state === "sending") {
      show(host, "Saving your answers", html`<p>Please keep this page open.</p>`);
    } else {
      markDelivered();
      done(saved);
      if (destination?.close) destination.close(completionLink);
      else if (completionLink) location.assign(completionLink);
    }
  };
  outbox.push(result);
}
