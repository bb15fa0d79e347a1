import { html, type TemplateResult } from "lit";
import licenses from "../../../dist/licenses.txt?url";
import { styles } from "../../options/layout";
import { styleGlyph, styleHelp } from "./style-glyphs";
import { capitalized, dialogHeading } from "./widgets";

const moves = [
  ["Click, Enter", "List the elements of a set or a column"],
  ["With Shift", "Add a set to the query"],
  ["With Alt", "Exclude a set"],
  ["Arrow keys", "Move between blocks, and up to the columns"],
  ["Ctrl + wheel, + −", "Zoom; drag to pan"],
  ["/", "Find a set or an element"],
  ["Ctrl + Z, Ctrl + Y", "Undo, redo"],
];

export function showHelp(): void {
  document.querySelector<HTMLDialogElement>("#help")?.showModal();
}

export function helpDialog(): TemplateResult {
  return html`<dialog id="help" aria-labelledby="help-title">
    ${dialogHeading("help-title", "How to read and use it")}
    <p>
      Each column holds the elements that are in exactly the same sets, and each set is one or more blocks of one
      colour. Sets whose blocks stand above one another share those elements. The columns are ordered so that the
      sets break into as few blocks as possible.
    </p>
    <dl>${(["auto", ...styles] as const).map((style) => html`<dt>${styleGlyph(style)}${capitalized(style)}</dt><dd>${styleHelp[style]}</dd>`)}</dl>
    <h3>From picture to finding</h3>
    <p>
      Select two or more sets to see whether they share more than by chance, and choose Differences to compare a
      selection's attributes with others. Overlaps tests every combination, and Matrix draws every pair.
    </p>
    <h3>Mouse and keys</h3>
    <dl>${moves.map(([how, what]) => html`<dt>${how}</dt><dd>${what}</dd>`)}</dl>
    <h3>Your data</h3>
    <p>
      Drop or paste a table, lists, GMT, JSON or an Excel workbook anywhere on the page. It is read and drawn on this
      device and kept in this browser. Nothing is sent anywhere.
    </p>
    <p class="hint">
      The method is that of Wallinger, Dobler and Nöllenburg, “LinSets.zip: Compressing Linear Set Diagrams”. This
      program is free software under the GNU GPL, version 3 or later, and solves with GLPK. See the
      <a href=${licenses} download="licenses.txt">licences</a> of all its parts.
    </p>
  </dialog>`;
}
