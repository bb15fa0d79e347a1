// The participant's page.
import { initJsPsych } from "jspsych";
import { html } from "lit/html.js";
import { type Plan, pictureOf } from "../plan";
import type { Happening } from "../result";
import type { Jatos } from "../send/jatos";
import { Outbox } from "../send/outbox";
import { watchAttention } from "../trial/attention";
import { loadPicture } from "../trial/pictures";
import { arrive } from "./arrival";
import { end } from "./ending";
import { frameFor } from "./frame";
import { ask, show } from "./screen";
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
    show(
      document.body,
      "The study is open in another tab",
      html`<p>Go on there, or reload to go on here.</p>`,
    );
  });

  if (!result.finishedAt) {
    if (session.resumed) outbox?.push(result);
    await preload(main, plan);
    const steps = stepsOf(plan, session, arrival.destination);
    const timeline = steps.slice(state.step).map(({ stage, trial, record }) => ({
      ...trial,
      on_start: () => showProgress(stage, state.step / steps.length),
      on_finish: (data: Parameters<NonNullable<typeof record>>[0]) => {
        record?.(data);
        state.step += 1;
        session.save();
        if (!result.finishedAt) outbox?.push(result);
      },
    }));
    await initJsPsych({ display_element: main, use_webaudio: false, override_safe_mode: true }).run(timeline);
  }
  showProgress("Done", 1);
  end(main, plan, arrival, session, outbox);
}

async function preload(host: HTMLElement, plan: Plan): Promise<void> {
  for (;;) {
    show(host, plan.title, html`<p>Loading the diagrams…</p>`);
    try {
      await Promise.all([...plan.tutorial, ...plan.trials].map((trial) => loadPicture(pictureOf(trial))));
      host.replaceChildren();
      return;
    } catch {
      await ask(host, "The diagrams did not load", html`<p>Please check your connection.</p>`, "Try again");
    }
  }
}

const { linsetsStudy, jatos } = window as unknown as { linsetsStudy: Plan; jatos?: Jatos };
run(linsetsStudy, jatos).catch((error: Error) => {
  const advice = "Please reload the page. The answers that you gave are kept.";
  show(document.body, "Something went wrong", html`<p>${advice}</p><p class="aside">${error.message}</p>`);
});
