import { html, nothing } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { InputFile } from "../../api/read";
import { type BuiltStudy, buildStudy } from "../build";
import { asJson } from "../bundle/files";
import { type Analysis, analyze } from "../report/analysis";
import { toIdentitiesCsv } from "../report/csv";
import { reportBody, reportFiles } from "../report/report";
import { counted } from "../report/wording";
import { saveFile } from "../save-file";
import { simulate } from "../simulate";
import { filePicker, loaded } from "./controls";
import demoFile from "./demo.json?raw";
import { droppedFiles } from "./dropped";
import { engine } from "./engine";
import { Panel } from "./panel";
import "../report/report.css";

const simulatedCount = 40;

const asFile = (name: string, value: unknown): InputFile => ({
  name,
  bytes: new TextEncoder().encode(asJson(value)),
});
const textOf = ({ bytes }: InputFile): string => new TextDecoder().decode(bytes);

const demos = new Map<number, Promise<BuiltStudy>>();

/** The demo's key is not on the site. It is rebuilt from the demo's seed, for each version of the study file. */
function demoStudy(version: number): Promise<BuiltStudy> {
  const text = JSON.stringify({ ...JSON.parse(demoFile), version });
  const demo =
    demos.get(version) ??
    buildStudy(engine, { name: "demo.json", text }, (file) => Promise.reject(new Error(file)));
  demos.set(version, demo);
  return demo;
}

/** The drop zone that does what `linsets study analyze` does. Files add up, so the key may come later. */
export class AnalyzePanel extends Panel {
  private files: InputFile[] = [];
  private analysis: Analysis | undefined;
  private keepIncomplete = false;
  private dragging = false;

  private add(picked: Promise<File[]> | File[]): void {
    void this.work(async () => {
      const fresh = await loaded(await picked);
      const known = (file: InputFile): boolean =>
        fresh.some((other) => other.name === file.name && textOf(other) === textOf(file));
      this.files = [...this.files.filter((file) => !known(file)), ...fresh];
      await this.analyzeFiles();
    });
  }

  private async analyzeFiles(): Promise<void> {
    this.analysis = undefined;
    const texts = this.files.map(textOf);
    const holds = (words: string): boolean => texts.some((text) => text.includes(words));
    const demoKey: InputFile[] = [];
    for (const version of holds('"linsets-study-result"') && !holds('"linsets-study-key"') ? [2, 1] : []) {
      const { key } = await demoStudy(version);
      if (!holds(key.study)) continue;
      demoKey.push(asFile("the demo's key", key));
      break;
    }
    this.analysis = await analyze(engine, [...this.files, ...demoKey], {
      keepIncomplete: this.keepIncomplete,
    });
  }

  private showSimulated(): void {
    void this.work(async () => {
      const { plan, key } = await demoStudy(2);
      const results = Array.from({ length: simulatedCount }, (_, at) => simulate(plan, key, at + 1));
      this.analysis = await analyze(engine, [asFile("key", key), asFile("simulated results", results)]);
    });
  }

  private clear(): void {
    this.files = [];
    this.analysis = undefined;
    void this.work(async () => {});
  }

  private onDrag(event: DragEvent): void {
    this.dragging = event.type === "dragover";
    if (event.type === "drop" && event.dataTransfer) this.add(droppedFiles(event.dataTransfer));
    this.requestUpdate();
  }

  private onKeep(event: Event): void {
    this.keepIncomplete = (event.target as HTMLInputElement).checked;
    void this.work(() => this.analyzeFiles());
  }

  protected override render(): unknown {
    const { files, analysis } = this;
    return html`
      <div class=${this.dragging ? "drop over" : "drop"} @dragover=${this.onDrag} @dragleave=${this.onDrag} @drop=${this.onDrag}>
        <h2>Drop the results here, with the study's answer key</h2>
        <p class="quiet">
          Files, a folder or a ZIP archive, also from jsPsych or reVISit. A CSV with the columns <code>participant,task,style,correct,ms</code> needs
          no key. Nothing leaves this computer.
        </p>
        <div class="row">
          ${filePicker("Choose files…", true, (picked) => this.add(picked))}
          ${
            files.length > 0
              ? html`<button @click=${this.clear}>Clear ${counted(files.length, "file")}</button>`
              : html`<button @click=${this.showSimulated}>See a report on simulated results</button>`
          }
        </div>
      </div>
      <section aria-label="Report" aria-busy=${this.busy}>${this.showFailure()}${analysis ? this.report(analysis) : nothing}</section>
    `;
  }

  private report(analysis: Analysis): unknown {
    const save = ([name, text]: [string, string]): unknown => {
      const saved = (): void =>
        saveFile(analysis.simulated ? `simulated-${name}` : name, text, "application/octet-stream");
      return html`<button @click=${saved}>Save ${name}</button>`;
    };
    const keep = html`<label>
      <input type="checkbox" .checked=${this.keepIncomplete} @change=${this.onKeep} />
      Count incomplete runs in the tasks that they finished
    </label>`;
    return html`<div class="row">
        ${Object.entries(reportFiles(analysis)).map(save)}
        ${analysis.identities ? save(["report.ids.csv", toIdentitiesCsv(analysis.identities)]) : nothing}
        ${analysis.runs.some(({ status }) => status === "incomplete") ? keep : nothing}
      </div>
      ${unsafeHTML(reportBody(analysis).text)}`;
  }
}
