// The researcher's data, which the stimuli and the builder share.
import { html, nothing } from "lit";
import type { InputFile } from "../../api/read";
import { type HandedData, handedData } from "../handover";
import { filePicker, loaded } from "./controls";

/** Far more than a stimulus shows, and few enough to list when a column's size is a weight. */
const mostListed = 10_000;

const handed = handedData();
const listeners: (() => void)[] = [];
let files: InputFile[] = handed ? [asFile(handed)] : [];

/** Empty when the data is to be generated. */
export function ownData(): InputFile[] {
  return files;
}

export function onOwnData(listener: () => void): void {
  listeners.push(listener);
}

export function dataPicker(multiple: boolean): unknown {
  const take = (chosen: InputFile[]): void => {
    files = chosen;
    for (const listener of listeners) listener();
  };
  const names = (multiple ? files : files.slice(0, 1)).map(({ name }) => name).join(", ");
  return html`<fieldset class="data">
    <legend>Data</legend>
    <p>${names || "Synthetic co-authorships"}</p>
    <div class="row">
      ${filePicker(multiple ? "Open files…" : "Open a file…", multiple, async (chosen) => take(await loaded(chosen)))}
      ${names ? html`<button type="button" @click=${() => take([])}>Use synthetic</button>` : nothing}
    </div>
  </fieldset>`;
}

/** As a file, the app's data goes along with a built study, which can then be built again. */
function asFile({ name, incidence }: HandedData): InputFile {
  const members = incidence.sets.map((): string[] => []);
  incidence.columns.forEach(({ sets, size }, column) => {
    const elements = Array.from(
      { length: Math.min(size, mostListed) },
      (_, at) => `e${column + 1}.${at + 1}`,
    );
    for (const set of sets) members[set]?.push(...elements);
  });
  const text = JSON.stringify(Object.fromEntries(incidence.sets.map((set, at) => [set.name, members[at]])));
  return {
    name: `${name.replace(/\.\w+$/, "").replace(/[/\\:*?"<>|]/g, "-")}.json`,
    bytes: new TextEncoder().encode(text),
  };
}
