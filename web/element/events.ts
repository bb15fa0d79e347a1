import type { Picture } from "./diagram-updates";
import type { DiagramTarget } from "./hit-info";
import type { SelectMode } from "./interaction";

/** What is marked as selected. */
export interface DiagramSelection {
  /** Names of the sets to outline. */
  sets: string[];
  /** Columns of the dataset to tint. */
  sources: number[];
}

/** The `detail` of each event. All of them bubble. */
export interface DiagramEvents {
  /** Null when the pointer or the keyboard leaves everything. */
  "linsets-hover": DiagramTarget | null;
  /** Both `set` and `column` are null when the selection is cleared. Cancel it to keep `selection` as is. */
  "linsets-select": DiagramTarget & {
    mode: SelectMode;
    /** The elements of the set, or else of the column. Empty for a ready `layout`, which does not hold them. */
    elements: string[];
  };
  /** A new picture is on screen. */
  "linsets-draw": Picture;
  /** The width that is available to the figure changed. */
  "linsets-resize": { width: number };
  /** Cancel it to show the message yourself. */
  "linsets-error": Error;
}

type Events = { [Name in keyof DiagramEvents]: CustomEvent<DiagramEvents[Name]> };

declare global {
  interface HTMLElementEventMap extends Events {}
}

/** False if a listener cancelled the event. */
export function emit<Name extends keyof DiagramEvents>(
  target: EventTarget,
  name: Name,
  detail: DiagramEvents[Name],
): boolean {
  return target.dispatchEvent(
    new CustomEvent(name, { detail, bubbles: true, composed: true, cancelable: true }),
  );
}
