import { type Plan, type SolvedTrial, say, type Trial } from "../plan";
import { type Answer, orderFor, type Result } from "../result";
import {
  introductionSample,
  lessonsOf,
  lessonViewOf,
  pauseText,
  type Slot,
  slotsOf,
  stylesOf,
  trialsOf,
  viewOf,
} from "../schedule";
import type { Destination } from "../send/destination";
import LinsetsTrialPlugin from "../trial/plugin";
import { askConsent, checkScreen, sampleOf } from "./opening";
import { askItems } from "./questionnaire";
import { ask, paragraphs, type Screen, ScreenPlugin, show } from "./screen";
import type { Session } from "./session";

/** A jsPsych trial, with what the progress bar calls it. `record` runs before the step counts as done. */
export interface Step {
  stage: string;
  trial: { type: typeof ScreenPlugin | typeof LinsetsTrialPlugin; [parameter: string]: unknown };
  record?(data: Answer & { attempts: number }): void;
  /** It settles the participant's order, so the steps after it must be made anew. */
  assigns?: boolean;
}

/** A blank moment, so that one picture does not seem to turn into the next. */
const gapMs = 300;

const screen = (stage: string, screen: Screen): Step => ({ stage, trial: { type: ScreenPlugin, screen } });

/**
 * The paper's five stages. The list is the same at every load, so that a count of steps can resume it. Until
 * the participant has an order, the first one stands in.
 */
export function stepsOf(plan: Plan, session: Session, destination: Destination | undefined): Step[] {
  const { result } = session;
  const trials =
    result.order?.trials.map((id) => plan.trials.find((trial) => trial.id === id) as Trial) ??
    trialsOf(plan, plan.orders.latin[0] ?? []);
  const lessons = lessonsOf(plan, trials);
  const onward = say(plan, "continue");
  // Within subjects this waits until the trials begin, so that those who leave earlier take no number.
  const assign = async (host: HTMLElement): Promise<void> => {
    show(host, say(plan, "waitTitle"), paragraphs(say(plan, "wait")));
    result.number ??= await numberFrom(destination, result.run);
    result.order = orderFor(plan, result.number, Math.random());
  };

  const consent = screen(say(plan, "stageConsent"), async (host) => {
    await askConsent(host, plan, Boolean(plan.prolific ?? result.prolific));
    if (plan.between) await assign(host);
  });
  const screenCheck = screen(say(plan, "stageScreen"), async (host) => {
    const sample = lessons.find(({ style }) => style === plan.styles.at(-1)) ?? lessons[0];
    result.screen = await checkScreen(host, plan, sample);
  });
  const background = screen(say(plan, "beforeTitle"), async (host) => {
    const given = await askItems(
      host,
      { title: say(plan, "beforeTitle"), button: onward },
      plan.questionnaires.before,
    );
    const entries = Object.entries(given).map(([name, value]) => [
      name,
      Array.isArray(value) ? value : String(value),
    ]);
    result.demographics = Object.fromEntries(entries);
  });
  const introduction = screen(say(plan, "stagePractice"), async (host) => {
    const sample = await sampleOf(plan, introductionSample(plan, trials));
    const content = [paragraphs(say(plan, "introduction")), sample, paragraphs(say(plan, "practice"))];
    await ask(host, say(plan, "introductionTitle"), content, onward);
  });
  const instructions = screen(say(plan, "stageInstructions"), async (host) => {
    const title = say(plan, lessons.length > 0 ? "instructionsTitle" : "stageInstructions");
    await ask(host, title, paragraphs(say(plan, "instructions")), onward);
    if (!plan.between) await assign(host);
  });

  return [
    { ...consent, assigns: plan.between },
    screenCheck,
    ...(plan.questionnaires.before.length > 0 ? [background] : []),
    ...(lessons.length > 0 ? [introduction] : []),
    ...lessons.map((lesson, at) => practice(plan, result, lesson, { number: at + 1, count: lessons.length })),
    { ...instructions, assigns: !plan.between },
    ...slotsOf(plan, trials).map((slot) =>
      slot.kind === "pause" ? pause(plan, slot) : timed(plan, session, slot),
    ),
    ...opinions(plan, result, trials),
  ];
}

function practice(plan: Plan, result: Result, lesson: SolvedTrial, progress: Record<string, number>): Step {
  return {
    stage: say(plan, "stageLesson", progress),
    trial: { type: LinsetsTrialPlugin, ...lessonViewOf(plan, lesson), post_trial_gap: gapMs },
    record: ({ attempts }) => result.tutorial.push({ id: lesson.id, attempts }),
  };
}

function pause(plan: Plan, { trial, number, count }: Slot): Step {
  const content = pauseText(plan, trial.task, number === 1).map(paragraphs);
  return screen(say(plan, number > 1 ? "stageBreak" : "stageInstructions"), (host) =>
    ask(host, say(plan, "partTitle", { number, count }), content, say(plan, "ready")),
  );
}

function timed(plan: Plan, session: Session, slot: Slot): Step {
  const { state, result } = session;
  const asked = slot.kind === "check" ? slot.check : slot.trial;
  const { id } = asked;
  let interrupted = false;
  return {
    stage: say(plan, "stageQuestion", { number: slot.number, count: slot.count }),
    trial: {
      type: LinsetsTrialPlugin,
      ...viewOf(plan, asked, slot.trial),
      post_trial_gap: gapMs,
      on_load: () => {
        interrupted = state.showing === id;
        state.showing = id;
        session.save();
      },
    },
    record: ({ response, ms, awayMs, resizes, pictureWidth }) => {
      if (slot.kind === "check") result.checks = [...(result.checks ?? []), { id, response, ms }];
      else result.trials.push({ id, response, ms, awayMs, resizes, pictureWidth, interrupted });
      state.showing = undefined;
    },
  };
}

function opinions(plan: Plan, result: Result, trials: Trial[]): Step[] {
  const { eachCondition, after } = plan.questionnaires;
  const stage = say(plan, "stageOpinion");
  const rating = (style: string): Step =>
    screen(stage, async (host) => {
      const title = say(plan, "ratingTitle", { style: plan.conditions[style]?.label ?? "" });
      const above = await sampleOf(
        plan,
        plan.trials.findLast((trial) => trial.style === style),
      );
      const given = await askItems(host, { title, above, button: say(plan, "continue") }, eachCondition);
      result.ratings = { ...result.ratings, [style]: given };
    });
  const last = screen(stage, async (host) => {
    const page = { title: say(plan, "afterTitle"), button: say(plan, "finish") };
    const { comment, ...answers } = await askItems(host, page, after);
    if (typeof comment === "string") result.comment = comment;
    if (Object.keys(answers).length > 0) result.answers = answers;
  });
  return [
    ...(eachCondition.length > 0 ? stylesOf(trials).map(rating) : []),
    ...(after.length > 0 ? [last] : []),
  ];
}

/** Without a number the study goes on, in a shuffled order. */
async function numberFrom(destination: Destination | undefined, run: string): Promise<number | undefined> {
  const number = await destination?.number?.(run).catch(() => undefined);
  return number !== undefined && Number.isInteger(number) && number > 0 ? number : undefined;
}
