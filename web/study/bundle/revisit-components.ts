// The study's screens as reVISit components. core/json_api/study_exports.cpp knows them by their names.
import { type Item, type Plan, pictureOf, say, type Trial } from "../plan";
import { lessonsOf, lessonViewOf, pauseText, type Slot, slotsOf, stylesOf, viewOf } from "../schedule";
import type { TrialView } from "../trial/view";
import type { Files } from "./files";

/** The researcher's text stays text. Braces are escaped too, since reVISit fills templates. */
export function asMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<>#|~&{}$]|^[-+=]|(?<=^\d+)[.)]/gm, "\\$&");
}

/** Collects the components, and the Markdown files that they show, as the sequence asks for them. */
export class Components {
  readonly byName: Record<string, object> = {};
  readonly pages: Files = {};

  constructor(
    private readonly plan: Plan,
    private readonly assets: string,
  ) {}

  opening(): string[] {
    const { plan } = this;
    const ticks = ["consentAdult", "consentVision", "consentAgree"].map((name) => say(plan, name));
    const consent = [
      this.heading(plan.title),
      this.text("welcome"),
      this.heading(say(plan, "consentTitle")),
      ...["consent", "consentRevisit", ...(plan.prolific ? ["returnStudy"] : [])].map((name) =>
        this.text(name),
      ),
    ];
    const agreed = {
      ...responseOf({ name: "consent", question: "", options: ticks, multiple: true }),
      required: true,
    };
    return [
      this.page("consent", consent, {
        response: [{ ...agreed, minSelections: ticks.length }],
        nextButtonText: say(plan, "start"),
      }),
      ...this.form("before", "beforeTitle", plan.questionnaires.before),
    ];
  }

  /** One participant's way from the tutorial to the ratings. */
  course(trials: Trial[]): string[] {
    const { plan } = this;
    const lessons = lessonsOf(plan, trials);
    const introduction = (): string =>
      this.page("introduction", [
        this.heading(say(plan, "introductionTitle")),
        this.text("introduction"),
        this.text("practice"),
      ]);
    return [
      ...(lessons.length > 0 ? [introduction()] : []),
      ...lessons.map((lesson) => this.trial(lesson.id, lessonViewOf(plan, lesson))),
      this.page("instructions", [this.heading(say(plan, "stageInstructions")), this.text("instructions")]),
      ...slotsOf(plan, trials).map((slot) => this.slot(slot)),
      ...(plan.questionnaires.eachCondition.length > 0
        ? stylesOf(trials).map((style) => this.rating(style))
        : []),
    ];
  }

  closing(): string[] {
    return this.form("after", "afterTitle", this.plan.questionnaires.after);
  }

  private slot(slot: Slot): string {
    const { plan } = this;
    const { trial, number, count } = slot;
    if (slot.kind === "trial") return this.trial(trial.id, viewOf(plan, trial, trial));
    if (slot.kind === "check")
      return this.trial(`${slot.check.id}-after-${trial.id}`, viewOf(plan, slot.check, trial));
    const title = this.heading(say(plan, "partTitle", { number, count }));
    const content = [title, ...pauseText(plan, trial.task, number === 1).map(asMarkdown)];
    return this.page(`part-${number}-${trial.task}`, content, { nextButtonText: say(plan, "ready") });
  }

  private trial(name: string, view: TrialView): string {
    const { plan } = this;
    const reactive = (id: string): object => ({
      id,
      prompt: "",
      type: "reactive",
      location: "belowStimulus",
    });
    return this.add(name, {
      type: "website",
      path: `${this.assets}/trial.html`,
      parameters: {
        ...view,
        study: plan.study,
        recorded: say(plan, "recorded"),
        unloaded: say(plan, "failure"),
      },
      // Only the response is required: it holds back reVISit's button until the trial is submitted.
      response: [
        reactive("response"),
        ...["ms", "awayMs", "simulated"].map((id) => ({ ...reactive(id), hidden: true, required: false })),
      ],
    });
  }

  private rating(style: string): string {
    const { plan } = this;
    const sample = plan.trials.findLast((trial) => trial.style === style) as Trial;
    return this.add(`rate-${style}`, {
      type: "image",
      path: `${this.assets}/${pictureOf(sample)}`,
      style: { maxWidth: "950px" },
      instruction: this.heading(say(plan, "ratingTitle", { style: plan.conditions[style]?.label ?? "" })),
      instructionLocation: "aboveStimulus",
      response: plan.questionnaires.eachCondition.map(responseOf),
    });
  }

  private form(name: string, title: string, items: Item[]): string[] {
    if (items.length === 0) return [];
    return [this.page(name, [this.heading(say(this.plan, title))], { response: items.map(responseOf) })];
  }

  private page(name: string, paragraphs: string[], more: object = {}): string {
    this.pages[`${name}.md`] = `${paragraphs.join("\n\n")}\n`;
    return this.add(name, { type: "markdown", path: `${this.assets}/${name}.md`, response: [], ...more });
  }

  private add(name: string, component: object): string {
    this.byName[name] = component;
    return name;
  }

  private heading(text: string): string {
    return `## ${asMarkdown(text)}`;
  }

  private text(name: string): string {
    return asMarkdown(say(this.plan, name));
  }
}

function responseOf({ name, question, options, multiple, scale, lowest, highest }: Item): object {
  const base = { id: name, prompt: asMarkdown(question), location: "belowStimulus" };
  if (scale) return { ...base, type: "likert", numItems: scale, leftLabel: lowest, rightLabel: highest };
  if (!options) return { ...base, type: "longText", required: false };
  const labelled = options.map((value) => ({ label: asMarkdown(value), value }));
  return { ...base, type: multiple ? "checkbox" : "radio", options: labelled, required: !multiple };
}
