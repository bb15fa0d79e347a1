import { html, nothing } from "lit/html.js";
import { type Plan, say } from "../plan";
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
  const fileButton = html`<button type="button" @click=${download}>${say(plan, "downloadAgain")}</button>`;
  const onward = completionLink
    ? html`<a class="primary" href=${completionLink}>${say(plan, "backToProlific")}</a>`
    : nothing;
  const again = (): void => {
    session.setAside();
    location.reload();
  };
  const next =
    session.safe && arrival.restartable
      ? html`<button type="button" @click=${again}>${say(plan, "nextParticipant")}</button>`
      : nothing;
  const markDelivered = (): void => {
    state.delivered = true;
    session.save();
  };
  const done = (content: unknown): unknown =>
    show(host, say(plan, "doneTitle"), html`${paragraphs(say(plan, "thanks"))}${content}${onward}${next}`);
  const saved = paragraphs(say(plan, completionLink ? "savedGoBack" : "saved"));
  const handIn = paragraphs(say(plan, "handIn", { file: fileNameOf(result) }));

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
        say(plan, "unsentTitle"),
        html`${handIn}
          ${plan.prolific ? paragraphs(say(plan, "enterCode", { code: plan.prolific.completionCode })) : nothing}
          <p class="aside">${session.safe ? say(plan, "keptInBrowser") : ""} ${say(plan, "detail")} ${delivery.reason}</p>
          ${fileButton}
          <button type="button" class="primary" @click=${() => outbox.push(result)}>${say(plan, "sendAgain")}</button>`,
      );
    } else if (delivery.state === "sending") {
      show(host, say(plan, "savingTitle"), paragraphs(say(plan, "saving")));
    } else {
      markDelivered();
      done(saved);
      if (destination?.close) destination.close(completionLink);
      else if (completionLink) location.assign(completionLink);
    }
  };
  outbox.push(result);
}
