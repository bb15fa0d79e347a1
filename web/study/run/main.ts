// The participant's page.
import { initJsPsych } from "jspsych";
import { html } from "lit/html.js";
import { type Plan, pictureOf, say } from "../plan";
import type { Happening } from "../result";
import type { Jatos } from "../send/jatos";
import { Outbox } from "../send/outbox";
import { watchAttention } from "../trial/attention";
import { loadPicture } from "../trial/pictures";
import { arrive } from "./arrival";
import { end } from "./ending";
import { frameFor } from "./frame";
import { ask, paragraphs, show } from "./screen";
import { Session } from "./session";
import { stepsOf } from "./steps";
import "./run.css";

/** Keeps a restless participant's result within the collector's limit. */
const mostEvents = 500;

async function run(plan: Plan, jatos: Jatos | undefined): Promise<void> {
  const { main, showProgress } = frameFor(plan);
  const arrival = await arrive(plan, plan.results.to === "jatos" ? jatos : undefined);
  const session = new Session(() => localStorage, arrival.storageKey, arrival.fresh);
  const outbox = arrival.destination && new Outbox(arrival.destination);
  const { state, result } = session;

  // Nothing is stored or sent before consent, which is the first step.
  const log = (happening: Happening): void => {
    if (state.step === 0 || result.finishedAt || result.events.length >= mostEvents) return;
    result.events.push({ ...happening, at: new Date().toISOString(), step: state.step });
    session.save();
  };
  watchAttention(log);
  if (session.resumed) log({ type: "reload", width: innerWidth, height: innerHeight });
  addEventListener("beforeunload", (event) => {
    if (!session.safe && state.step > 0 && !state.delivered) event.preventDefault();
  });
  // Two tabs would overwrite each other's answers, so the one that wrote last goes on.
  addEventListener("storage", ({ key }) => {
    if (key !== session.key || result.finishedAt) return;
    session.superseded = true;
    show(document.body, say(plan, "otherTabTitle"), paragraphs(say(plan, "otherTab")));
  });

  const finish = (): void => {
    result.revision += 1;
    result.finishedAt = new Date().toISOString();
  };
  if (!result.finishedAt) {
    if (session.resumed) outbox?.push(result);
    await preload(main, plan);
  }
  while (!result.finishedAt) {
    const steps = stepsOf(plan, session, arrival.destination);
    const ahead = steps.slice(state.step);
    const timeline = ahead
      .slice(0, ahead.findIndex(({ assigns }) => assigns) + 1 || undefined)
      .map(({ stage, trial, record }) => ({
        ...trial,
        on_start: () => showProgress(stage, state.step / steps.length),
        on_finish: (data: Parameters<NonNullable<typeof record>>[0]) => {
          record?.(data);
          state.step += 1;
          if (state.step === steps.length) finish();
          session.save();
          if (!result.finishedAt) outbox?.push(result);
        },
      }));
    // The study was rebuilt with fewer questionnaires, and this participant is past its end.
    if (timeline.length === 0) finish();
    else
      await initJsPsych({ display_element: main, use_webaudio: false, override_safe_mode: true }).run(
        timeline,
      );
  }
  showProgress(say(plan, "stageDone"), 1);
  end(main, plan, arrival, session, outbox);
}

async function preload(host: HTMLElement, plan: Plan): Promise<void> {
  for (;;) {
    show(host, plan.title, paragraphs(say(plan, "loading")));
    try {
      await Promise.all(
        [...plan.tutorial, ...plan.trials].map((trial) =>
          loadPicture(pictureOf(trial), say(plan, "pictureAlt")),
        ),
      );
      host.replaceChildren();
      return;
    } catch {
      await ask(host, say(plan, "unloadedTitle"), paragraphs(say(plan, "unloaded")), say(plan, "tryAgain"));
    }
  }
}

const { linsetsStudy, jatos } = window as unknown as { linsetsStudy: Plan; jatos?: Jatos };
run(linsetsStudy, jatos).catch((error: Error) => {
  const advice = say(linsetsStudy, "failure");
  show(
    document.body,
    say(linsetsStudy, "failureTitle"),
    html`<p>${advice}</p><p class="aside">${error.message}</p>`,
  );
});
