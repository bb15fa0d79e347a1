import { html } from "lit/html.js";
import { type Plan, pictureOf, type SolvedTrial, type Trial } from "../plan";
import { type Answer, orderFor } from "../result";
import type { Destination } from "../send/destination";
import { loadPicture } from "../trial/pictures";
import LinsetsTrialPlugin from "../trial/plugin";
import { letterOf, styleLessons, taskHints, taskPreviews } from "./lessons";
import { askBackground, askConsent, checkScreen } from "./opening";
import { askComment, askRatings } from "./questionnaire";
import { ask, paragraphs, type Screen, ScreenPlugin, show } from "./screen";
import type { Session } from "./session";

/** A jsPsych trial, with what the progress bar calls it. `record` runs before the step counts as done. */
export interface Step {
  stage: string;
  trial: { type: typeof ScreenPlugin | typeof LinsetsTrialPlugin; [parameter: string]: unknown };
  record?(data: Answer & { attempts: number }): void;
}

/** A blank moment, so that one picture does not seem to turn into the next. */
const gapMs = 300;

/** The paper's five stages. The list is the same at every load, so that a count of steps can resume it. */
export function stepsOf(plan: Plan, session: Session, destination: Destination | undefined): Step[] {
  const { result } = session;
  const screen = (stage: string, screen: Screen): Step => ({ stage, trial: { type: ScreenPlugin, screen } });
  // The order is settled only when the trials begin, so that those who leave earlier take no number.
  const trialAt = (place: number): Trial =>
    plan.trials.find(({ id }) => id === result.order?.trials[place]) as Trial;
  const groupSize = plan.styles.length * plan.repetitions;
  const groups = plan.trials.length / groupSize;

  const pause = (place: number): Step =>
    screen(place > 0 ? "Break" : "Instructions", (host) =>
      ask(
        host,
        `Part ${place / groupSize + 1} of ${groups}`,
        html`<p>The next questions ask <strong>${taskPreviews[trialAt(place).task]}</strong>.</p>
          <p>${place > 0 ? "Rest as long as you like. " : ""}No time is measured on this page.</p>`,
        "I am ready",
      ),
    );

  return [
    screen("Consent", (host) => askConsent(host, plan)),
    screen("Screen check", async (host) => {
      result.screen = await checkScreen(host, plan);
    }),
    screen("About you", async (host) => {
      result.demographics = await askBackground(host);
    }),
    screen("Practice", (host) => introduceTutorial(host, plan)),
    ...plan.tutorial.map((lesson, at) => practice(plan, session, lesson, at)),
    screen("Instructions", async (host) => {
      await ask(host, "Practice is over", paragraphs(plan.texts.instructions));
      show(host, "One moment", html`<p>Preparing your questions…</p>`);
      result.number ??= await numberFrom(destination, result.run);
      result.order = orderFor(plan, result.number, Math.random());
    }),
    ...plan.trials.flatMap((_, place) => [
      ...(place % groupSize === 0 ? [pause(place)] : []),
      timed(session, `Question ${place + 1} of ${plan.trials.length}`, () => trialAt(place)),
    ]),
    ...plan.styles.map((_, place) =>
      screen("Your opinion", async (host) => {
        const { style } = trialAt(place);
        const ratings = await askRatings(host, plan, style);
        result.ratings = { ...result.ratings, [style]: ratings };
      }),
    ),
    screen("Your opinion", async (host) => {
      result.comment = await askComment(host);
      result.revision += 1;
      result.finishedAt = new Date().toISOString();
    }),
  ];
}

async function introduceTutorial(host: HTMLElement, { tutorial }: Plan): Promise<unknown> {
  const sample = tutorial.at(-1);
  return ask(
    host,
    "How to read the diagrams",
    html`<p>
        People stand side by side along the top of each diagram. Below them, every project is drawn in one
        colour. <strong>A person is in a project if one of its blocks lies under their name.</strong>
      </p>
      <div class="sample">${sample && (await loadPicture(pictureOf(sample)))}</div>
      <p>
        Where a project's name does not fit on a block, it stands nearby in the project's colour. Only the
        blocks say who is in a project.
      </p>
      <p>
        You will now practise each kind of question and each style of diagram. Take your time: practice is not
        timed, and you go on when your answer is right.
      </p>`,
  );
}

function practice(plan: Plan, { result }: Session, lesson: SolvedTrial, at: number): Step {
  const { id, task, style, question, options, multiple, answer } = lesson;
  const explanation = `${letterOf(plan, style)}. ${styleLessons[style]}`;
  const view = {
    picture: pictureOf(lesson),
    question,
    options,
    multiple,
    answer,
    explanation,
    hint: taskHints[task],
  };
  return {
    stage: `Practice ${at + 1} of ${plan.tutorial.length}`,
    trial: { type: LinsetsTrialPlugin, ...view, post_trial_gap: gapMs },
    record: ({ attempts }) => result.tutorial.push({ id, attempts }),
  };
}

function timed(session: Session, stage: string, trial: () => Trial): Step {
  const { state, result } = session;
  let interrupted = false;
  return {
    stage,
    trial: {
      type: LinsetsTrialPlugin,
      picture: () => pictureOf(trial()),
      question: () => trial().question,
      options: () => trial().options,
      multiple: () => trial().multiple,
      post_trial_gap: gapMs,
      on_load: () => {
        interrupted = state.showing === trial().id;
        state.showing = trial().id;
        session.save();
      },
    },
    record: ({ response, ms, awayMs, resizes, pictureWidth }) => {
      result.trials.push({ id: trial().id, response, ms, awayMs, resizes, pictureWidth, interrupted });
      state.showing = undefined;
    },
  };
}

/** Without a number the study goes on, in a shuffled order. */
async function numberFrom(destination: Destination | undefined, run: string): Promise<number | undefined> {
  const number = await destination?.number?.(run).catch(() => undefined);
  return number !== undefined && Number.isInteger(number) && number > 0 ? number : undefined;
}
