import { html, nothing } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { Incidence } from "../../api/dataset";
import { type InputFile, read } from "../../api/read";
import { asJson, type Files, zipped } from "../bundle/files";
import { conditions, pictureOf, type Task, tasks, taskTitles } from "../plan";
import { saveFile } from "../save-file";
import { type Stimuli, type Stimulus, stimuliFor, toPicture } from "../stimulus";
import { boundField, numberIn, options, seedField } from "./controls";
import { engine } from "./engine";
import { dataPicker, onOwnData, ownData } from "./own-data";
import { Panel } from "./panel";
import { conditionsFor, type StimulusLink, toFragment } from "./stimulus-link";

/** Stimulus mode: any task in any style, with its answer. */
export class StimuliPanel extends Panel {
  private shown: (Stimuli & { link: StimulusLink }) | undefined;
  private opened: { file: InputFile; incidence: Incidence } | undefined;

  protected override firstUpdated(): void {
    onOwnData(() => this.refresh());
    this.refresh();
  }

  private refresh(): void {
    const form = this.querySelector("form") as HTMLFormElement;
    if (!form.reportValidity()) return;
    const values = new FormData(form);
    const task = values.get("task") as Task;
    const style = String(values.get("style"));
    const settings = {
      version: 2,
      conditions: conditionsFor(style),
      seed: numberIn(values, "seed"),
      maxPerRow: numberIn(values, "maxPerRow"),
    };
    void this.work(async (signal) => {
      const [file] = ownData();
      if (file && this.opened?.file !== file) {
        this.opened = { file, incidence: (await read(engine, [file], {}, { signal })).incidence };
      }
      const made = await stimuliFor(engine, file && this.opened?.incidence, task, settings, { signal });
      signal.throwIfAborted();
      this.shown = {
        ...made,
        link: { task, style, ...settings, data: file && made.shown },
      };
    });
  }

  protected override render(): unknown {
    const stimulus = this.shown?.stimuli.find(({ trial }) => trial.style === this.shown?.link.style);
    const taskChoices = tasks.map((task): [string, unknown] => [
      task,
      html`<b>${task}</b> ${taskTitles[task]}`,
    ]);
    return html`
      <form @change=${() => this.refresh()} @submit=${(event: Event) => event.preventDefault()}>
        ${dataPicker(false)} ${options("radio", "task", "Task", taskChoices, ["T1"])}
        ${options(
          "radio",
          "style",
          "Style",
          conditions.map((name) => [name, name === "upset" ? "UpSet plot" : name]),
          ["linked"],
        )}
        <div class="row">${seedField()}${boundField()}</div>
      </form>
      <section aria-label="Stimulus" aria-busy=${this.busy}>
        ${this.showFailure()} ${this.shown && stimulus && !this.failure ? preview(this.shown, stimulus) : nothing}
      </section>
    `;
  }
}

function preview(
  { stimuli, notes, link }: Stimuli & { link: StimulusLink },
  { trial, answer, scene }: Stimulus,
): unknown {
  const name = `${trial.task}-${trial.style}-seed-${link.seed}`;
  const savePng = async (): Promise<void> => {
    const { toPng } = await import("../../export/browser");
    saveFile(`${name}.png`, await toPng(scene, 192), "image/png");
  };
  const option = (text: string): unknown =>
    answer.includes(text)
      ? html`<li class="right">✓ ${text}<span class="unseen"> (right)</span></li>`
      : html`<li>${text}</li>`;
  return html`
    <div class="card">
      <h2>${trial.question}</h2>
      <div class="picture" role="img" aria-label="The diagram">${unsafeHTML(toPicture(scene))}</div>
      <ul aria-label="Options">${trial.options.map(option)}</ul>
    </div>
    <div class="row">
      <button @click=${() => saveFile(`${name}.svg`, toPicture(scene), "image/svg+xml")}>Save SVG</button>
      <button @click=${savePng}>Save PNG</button>
      <button @click=${() => saveFile(`${trial.task}-seed-${link.seed}.zip`, zipped(filesOf(stimuli)), "application/zip")}>
        Save all styles, with answers
      </button>
      <a class="button" href="stimulus.html${toFragment(link)}" target="_blank">Open it alone</a>
    </div>
    ${notes.map((note) => html`<p class="quiet">${note}</p>`)}
    <p class="quiet">
      Every picture has new names. In T2 and T3 the questions also rotate among the styles, so that nobody can
      remember an answer.
    </p>
  `;
}

function filesOf(stimuli: Stimulus[]): Files {
  return {
    "stimuli.json": asJson(
      stimuli.map(({ trial, answer }) => ({ ...trial, answer, picture: pictureOf(trial) })),
    ),
    ...Object.fromEntries(stimuli.map(({ trial, scene }) => [pictureOf(trial), toPicture(scene)])),
  };
}
