import "../../theme/theme.css";
import "./page.css";
import "./panels.css";
import { AnalyzePanel } from "./analyze-panel";
import { BuildPanel } from "./build-panel";
import { StimuliPanel } from "./stimuli-panel";

customElements.define("stimuli-panel", StimuliPanel);
customElements.define("build-panel", BuildPanel);
customElements.define("analyze-panel", AnalyzePanel);

function showTab(): void {
  const panels = [...document.querySelectorAll<HTMLElement>("[data-tab]")];
  const current = panels.find((panel) => panel.dataset.tab === location.hash) ?? panels[0];
  for (const panel of panels) panel.hidden = panel !== current;
  for (const link of document.querySelectorAll<HTMLAnchorElement>("nav a")) {
    link.setAttribute("aria-current", link.hash === current?.dataset.tab ? "page" : "false");
  }
}

addEventListener("hashchange", showTab);
showTab();

// A file dropped beside the drop zone would replace the page, and with it whatever was typed.
for (const type of ["dragover", "drop"]) addEventListener(type, (event) => event.preventDefault());
