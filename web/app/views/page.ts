import { html, type TemplateResult } from "lit";
import "./diagram-area";
import "./finding-panel";
import { helpDialog } from "./help-dialog";
import { listDialog } from "./list-dialog";
import "./notice-bar";
import "./reading-dialog";
import "./search-box";
import "./share-dialog";
import "./side-panel";
import "./status-bar";
import "./style-bar";
import "./title-bar";
import "./top-bar";
import type { App } from "./view";

export function page(app: App): TemplateResult {
  return html`
    <header><top-bar .app=${app}></top-bar></header>
    <main>
      <title-bar .app=${app}></title-bar>
      <notice-bar .app=${app}></notice-bar>
      <style-bar .app=${app}></style-bar>
      <diagram-area .app=${app}></diagram-area>
      <status-bar .app=${app}></status-bar>
      <finding-panel .app=${app}></finding-panel>
    </main>
    <aside id="settings" aria-label="Settings"><side-panel .app=${app}></side-panel></aside>
    <reading-dialog .app=${app}></reading-dialog>
    ${listDialog(app)} ${helpDialog()}
  `;
}
