// Importing this defines <linsets-diagram>.
import { LinsetsDiagram } from "./diagram-element";

export type { Picture } from "./diagram-updates";
export type { DiagramEvents, DiagramSelection } from "./events";
export type { DiagramTarget } from "./hit-info";
export type { DiagramData } from "./load";
export type { DiagramOptions } from "./problem";
export { LinsetsDiagram };

declare global {
  interface HTMLElementTagNameMap {
    "linsets-diagram": LinsetsDiagram;
  }
}

if (!customElements.get("linsets-diagram")) customElements.define("linsets-diagram", LinsetsDiagram);
