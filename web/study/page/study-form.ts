// The builder's form, and the study file that it stands for.
import { html, nothing } from "lit";
import { styles } from "../../options/layout";
import { conditions, tasks, taskTitles } from "../plan";
import { boundField, field, numberIn, options, seedField } from "./controls";
import { dataPicker } from "./own-data";

const consentFields = {
  researcher: ["Researcher", "Who runs the study."],
  institution: ["Institution", ""],
  contact: ["Contact", "Where participants can write."],
  ethics: ["Ethics review", "Who approved it, and under which number."],
  dataPolicy: [
    "Data policy",
    "In whole sentences: where the data is kept, for how long, and what is published.",
  ],
};

const textLabels: Record<string, string> = {
  welcome: "Welcome",
  consent: "Consent",
  instructions: "Before the timed part",
  thanks: "Thanks",
  ...Object.fromEntries(tasks.map((task) => [task, `Question ${task}`])),
};

const destinations: [string, unknown][] = [
  ["download", html`<b>A download.</b> Each participant gets a file and sends it to you.`],
  ["collector", html`<b>Your own computer or server,</b> through <code>linsets study serve</code>.`],
  ["datapipe", html`<b>DataPipe,</b> which saves to Google Drive, Dataverse or Zenodo.`],
  ["jatos", html`<b>JATOS,</b> as an archive to import.`],
];

export function studyForm(standardTexts: Record<string, string>, destination: string): unknown {
  const line = (name: string, value = ""): unknown => html`<input name=${name} value=${value} />`;
  const lines = (name: string, value = ""): unknown =>
    html`<textarea name=${name} rows=${Math.ceil((value.length + 1) / 80) + 1} .defaultValue=${value}></textarea>`;
  const count = (name: string, least: number, most: number, value = ""): unknown =>
    html`<input name=${name} type="number" min=${least} max=${most} value=${value} />`;
  const seconds = (name: string): unknown => html`<input name=${name} type="number" min="0" step="any" />`;
  return html`
    <section>
      <div><h2>Design</h2><p class="quiet">The defaults are the paper's design. Several files go to the tasks in turn.</p></div>
      <div>
        ${field("Title", html`<input name="title" placeholder="Reading set diagrams" />`)} ${dataPicker(true)}
        <div class="row">
          ${options(
            "checkbox",
            "tasks",
            "Tasks",
            tasks.map((task) => [task, html`<b>${task}</b> ${taskTitles[task]}`]),
            tasks,
          )}
          ${options(
            "checkbox",
            "conditions",
            "Conditions",
            conditions.map((name) => [name, name === "upset" ? "UpSet plot" : name]),
            styles,
          )}
          ${options(
            "radio",
            "subjects",
            "A participant sees",
            [
              ["within", "every condition"],
              ["between", "one condition"],
            ],
            ["within"],
          )}
        </div>
        <div class="row">
          ${field("Repetitions", html`<input name="repetitions" type="number" min="1" max="10" value="1" required />`)}
          ${boundField()}${seedField()}
        </div>
      </div>
    </section>
    <section>
      <div><h2>Clean data</h2><p class="quiet">Decide now whose answers will not count. The report shows the result with and without them. An empty field is no rule.</p></div>
      <div>
        <div class="row">
          ${field("Attention checks", count("attentionChecks", 0, 10, "0"))}
          ${field("Exclude at this many failed", count("failedChecks", 1, 10))}
        </div>
        <div class="row">
          ${field("Exclude a median time below (s)", seconds("fasterThan"))}
          ${field("Exclude more time away than (s)", seconds("awayLongerThan"))}
        </div>
        ${options("checkbox", "simulated", "Test runs", [["yes", "Exclude simulated runs"]], [])}
      </div>
    </section>
    <section>
      <div><h2>Consent</h2><p class="quiet">These fill the blanks of the consent text. Until all are filled, the study is marked as a draft.</p></div>
      <div>
        ${Object.entries(consentFields).map(([name, [label = "", help]]) =>
          field(label, (name === "dataPolicy" ? lines : line)(`consent.${name}`), help),
        )}
        <details>
          <summary>Edit the consent text, the questions and the other texts</summary>
          ${Object.entries(textLabels).map(([name, label]) =>
            field(label, (name.startsWith("T") ? line : lines)(`texts.${name}`, standardTexts[name])),
          )}
          <p class="quiet">A study file can replace every other word too, and add pictures and questionnaires of your own.</p>
        </details>
      </div>
    </section>
    <section>
      <div><h2>Results</h2><p class="quiet">Every answer is also kept in the participant's browser, and handed over as a file if sending fails.</p></div>
      <div>
        ${options("radio", "to", "Results go to", destinations, ["download"])}
        ${destination === "datapipe" ? field("DataPipe experiment ID", line("experimentId")) : nothing}
        ${field("Prolific completion code", line("completionCode"), "Only if you recruit on Prolific.")}
      </div>
    </section>
  `;
}

/** Holds only what differs from the defaults, but for the design. */
export function studyFileOf(
  form: FormData,
  dataFiles: string[],
  standardTexts: Record<string, string>,
): object {
  const text = (name: string): string | undefined =>
    String(form.get(name) ?? "")
      .replaceAll("\r\n", "\n")
      .trim() || undefined;
  const ms = (name: string): number | undefined =>
    form.get(name) ? Math.round(1000 * Number(form.get(name))) : undefined;
  const group = (prefix: string, names: object, standard: Record<string, string> = {}): object =>
    Object.fromEntries(
      Object.keys(names)
        .map((name) => [name, text(`${prefix}.${name}`)] as const)
        .filter(([name, value]) => value !== standard[name]),
    );
  return {
    format: "linsets-study",
    version: 2,
    title: text("title"),
    data: dataFiles.length > 0 ? dataFiles : undefined,
    tasks: form.getAll("tasks"),
    conditions: form.getAll("conditions"),
    subjects: form.get("subjects"),
    maxPerRow: numberIn(form, "maxPerRow"),
    repetitions: numberIn(form, "repetitions"),
    seed: numberIn(form, "seed"),
    attentionChecks: numberIn(form, "attentionChecks"),
    exclude: {
      fasterThanMs: ms("fasterThan"),
      awayLongerThanMs: ms("awayLongerThan"),
      failedChecks: numberIn(form, "failedChecks"),
      simulated: form.has("simulated") || undefined,
    },
    consent: group("consent", consentFields),
    texts: group("texts", textLabels, standardTexts),
    results: { to: form.get("to"), experimentId: text("experimentId") },
    prolific: text("completionCode") && { completionCode: text("completionCode") },
  };
}
