import { html, type TemplateResult } from "lit";
import { ClipboardPaste, FilePlus, TableProperties } from "lucide";
import { listed } from "../../element/words";
import type { Work } from "../state/work";
import { showListDialog } from "./list-dialog";
import "./set-list";
import type { App } from "./view";
import { chooseFiles, icon } from "./widgets";

/** The data: what can be added to it, and its sets. */
export function setsTab(app: App, { source }: Work, controls: unknown): TemplateResult {
  const { intake } = app;
  const attributes = source.dataset.elements.attributes.map(({ name }) => name);
  return html`
    <h2>Add to the data</h2>
    <div class="additions">
      <button title="Add the sets of a file to these" @click=${() => chooseFiles((files) => intake.additions.addFiles(files))}>${icon(FilePlus)}Add file</button>
      <button title="Paste a list as a new set" @click=${showListDialog}>${icon(ClipboardPaste)}Add list</button>
      <button title="Join a table whose rows name the elements, or the sets"
        @click=${() => chooseFiles((files) => intake.additions.addAttributes(files))}>${icon(TableProperties)}Add attributes</button>
    </div>
    <p class="hint" ?hidden=${attributes.length === 0}>Attributes: ${listed(attributes, 5)}</p>
    <set-list .app=${app}></set-list>
    ${controls}
  `;
}
