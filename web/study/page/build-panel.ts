import { html, nothing } from "lit";
import { type InputFile, read } from "../../api/read";
import { type BuiltStudy, buildStudy } from "../build";
import { asJson, inFolder, zipped } from "../bundle/files";
import { jzipOf } from "../bundle/jatos";
import { pluginFolderOf } from "../bundle/jspsych";
import { revisitFolderOf } from "../bundle/revisit";
import { siteOf } from "../bundle/site";
import type { Plan } from "../plan";
import { saveFile } from "../save-file";
import { engine } from "./engine";
import { kit } from "./kit";
import { onOwnData, ownData } from "./own-data";
import { Panel } from "./panel";
import { studyFileOf, studyForm } from "./study-form";

const nextSteps: Record<Plan["results"]["to"], unknown> = {
  download: html`Put the folder <code>site</code> on any web host, or open its <code>index.html</code> on a lab computer.`,
  collector: html`Run <code>linsets study serve site --results results</code>.`,
  datapipe: html`Put the folder <code>site</code> on any web host, and turn on data collection in DataPipe.`,
  jatos: html`Import <code>site.jzip</code> in JATOS.`,
};

/** The form that does what `linsets study build` does. */
export class BuildPanel extends Panel {
  private standardTexts: Record<string, string> = {};
  private destination = "download";
  private built: BuiltStudy | undefined;

  protected override firstUpdated(): void {
    onOwnData(() => this.changed());
    void this.work(async () => {
      this.standardTexts = await engine.call("studyTexts", {});
    });
  }

  private values(): FormData {
    return new FormData(this.querySelector("form") as HTMLFormElement);
  }

  private changed(): void {
    this.destination = String(this.values().get("to"));
    this.built = undefined;
    this.requestUpdate();
  }

  private build(event: Event): void {
    event.preventDefault();
    const data = new Map(ownData().map((file) => [`data/${file.name}`, file]));
    const text = asJson(studyFileOf(this.values(), [...data.keys()], this.standardTexts));
    this.built = undefined;
    void this.work(async () => {
      const notes: string[] = [];
      const study = await buildStudy(engine, { name: "The form", text }, async (path) => {
        const dataset = await read(engine, [data.get(path) as InputFile]);
        notes.push(...dataset.notes);
        return dataset.incidence;
      });
      const site = await siteOf(study, kit);
      const archive = zipped({
        ...inFolder("site", site),
        ...(study.plan.results.to === "jatos" ? { "site.jzip": jzipOf(study.plan, site) } : {}),
        "site.key.json": asJson(study.key),
        "study.json": text,
        ...Object.fromEntries([...data].map(([path, file]) => [path, file.bytes])),
      });
      saveFile("study.zip", archive, "application/zip");
      this.built = { ...study, notes: [...notes, ...study.notes] };
    });
  }

  protected override render(): unknown {
    return html`<form @submit=${this.build} @change=${this.changed}>
      ${studyForm(this.standardTexts, this.destination)}
      <section>
        <div></div>
        <div>
          <button class="primary" ?disabled=${this.busy}>${this.busy ? "Working…" : "Build and download the study"}</button>
          ${this.showFailure()} ${this.built ? this.outcome(this.built) : nothing}
        </div>
      </section>
    </form>`;
  }

  protected override updated(): void {
    this.querySelector(".outcome, .error")?.scrollIntoView({ block: "nearest" });
  }

  private outcome(study: BuiltStudy): unknown {
    const { plan, notes } = study;
    const savePlugin = (): Promise<void> =>
      this.work(async () =>
        saveFile("jspsych.zip", zipped(await pluginFolderOf(study, kit)), "application/zip"),
      );
    const saveRevisit = (): Promise<void> =>
      this.work(async () => {
        const files = inFolder("linsets", await revisitFolderOf(study, kit, "linsets"));
        saveFile("revisit.zip", zipped(files), "application/zip");
      });
    return html`<div class="outcome" role="status">
      <h2>Your study, with ${plan.orders.latin[0]?.length} trials, is in study.zip</h2>
      <ol>
        <li>Unpack it, and try it by opening <code>site/index.html</code>.</li>
        <li>${nextSteps[plan.results.to]}</li>
        <li>Keep <code>site.key.json</code> to yourself. It holds the answers, and the analysis needs it.</li>
      </ol>
      ${notes.map((note) => html`<p class="quiet">${note}</p>`)}
      <div class="row">
        <button type="button" @click=${savePlugin}>Save the trials for jsPsych</button>
        <button type="button" @click=${saveRevisit}>Save the trials for reVISit</button>
      </div>
    </div>`;
  }
}
