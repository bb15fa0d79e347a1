import type { Point } from "../render/scene";
import { moved } from "./cursor";
import type { DiagramTarget, Guide } from "./guide";
import { type Hit, hitAt, shapeOf } from "./hit-test";
import type { Viewport } from "./viewport";

/** Shift or Ctrl adds to a selection, and Alt excludes from it. */
export type SelectMode = "replace" | "add" | "exclude";

export interface ExplorerListener {
  hovered(target: DiagramTarget | null): void;
  selected(hit: Hit | undefined, mode: SelectMode): void;
}

/** Follows the pointer and the keyboard over a picture: lights what they are on, and says what it is. */
export class Explorer {
  private guide?: Guide;
  private hit?: Hit;
  /** Where the keyboard was last, and whether it is what put us on `hit`. */
  private cursor?: Hit;
  private byKeyboard = false;
  private pointedAt?: Point;
  private fromOutside?: Hit;

  constructor(
    private readonly viewport: Viewport,
    private readonly tip: HTMLElement,
    private readonly voice: HTMLElement,
    private readonly listener: ExplorerListener,
  ) {
    const { element: scroller } = viewport;
    scroller.addEventListener("pointermove", (event) => {
      if (event.pointerType !== "touch") this.go(event.buttons === 0 ? this.hitOf(event) : undefined, event);
    });
    for (const type of ["pointerleave", "blur", "wheel"]) {
      scroller.addEventListener(type, () => this.go(undefined), { passive: true });
    }
    scroller.addEventListener("click", (event) => listener.selected(this.hitOf(event), modeOf(event)));
    scroller.addEventListener("keydown", (event) => this.onKey(event));
  }

  follow(guide: Guide | undefined): void {
    if (guide?.picture.layout !== this.guide?.picture.layout) this.cursor = undefined;
    this.guide = guide;
    this.go(this.byKeyboard ? this.cursor : undefined);
  }

  /** Lights a hit while the reader is on none. */
  suggest(hit: Hit | undefined): void {
    this.fromOutside = hit;
    if (!this.hit) this.light();
  }

  light(): void {
    const { guide, hit: own } = this;
    if (!guide) return;
    const hit = own ?? this.fromOutside ?? {};
    const { set, column } = hit;
    const banded = column === undefined ? [] : [column];
    this.viewport.svgView?.emphasize(
      "hover",
      guide.picture.scene.arrangement === "pairwise"
        ? { cursor: shapeOf(guide.picture.scene, hit) }
        : {
            // The pointer is over some column nearly everywhere, so a column fades nothing.
            lit: set === undefined ? [] : [...(guide.met(set) ?? []), set],
            outlined: set === undefined ? guide.setsIn(column ?? -1) : [set],
            banded,
            labelled: set === undefined ? [] : guide.columnsOf(set),
            cursor: this.byKeyboard ? shapeOf(guide.picture.scene, hit) : undefined,
          },
    );
    const lines = own ? guide.describe(own) : [];
    this.tip.replaceChildren(
      ...lines.map((line) => Object.assign(document.createElement("p"), { textContent: line })),
    );
    if (own && this.byKeyboard) this.voice.textContent = `${lines.join(". ")}.`;
  }

  private go(hit: Hit | undefined, pointer?: Point): void {
    const same = hit?.set === this.hit?.set && hit?.column === this.hit?.column;
    this.hit = hit;
    this.byKeyboard = Boolean(hit) && !pointer;
    if (!same || this.byKeyboard) this.light();
    const shape = hit && this.guide && !pointer ? shapeOf(this.guide.picture.scene, hit) : undefined;
    this.pointedAt = shape ? this.viewport.reveal(shape) : hit && pointer;
    this.placeTip();
    if (!same) this.listener.hovered(hit && this.guide ? this.guide.targetOf(hit) : null);
  }

  private placeTip(): void {
    const { tip, pointedAt: at } = this;
    tip.hidden = !at;
    if (!at) return;
    const { clientWidth, clientHeight } = document.documentElement;
    const x = Math.max(4, Math.min(at.x + 14, clientWidth - tip.offsetWidth - 4));
    const below = at.y + 18 + tip.offsetHeight < Math.max(clientHeight, innerHeight);
    tip.style.translate = `${Math.round(x)}px ${Math.round(below ? at.y + 18 : at.y - 12 - tip.offsetHeight)}px`;
  }

  private hitOf(event: MouseEvent): Hit | undefined {
    const { guide } = this;
    if (!guide) return undefined;
    const target = event.target as Element;
    const found = hitAt(guide.picture.scene, this.viewport.toScene(event));
    const label = target.closest("[data-column]")?.getAttribute("data-column");
    if (label) return { column: Number(label) };
    const set = guide.setNamed(target.closest("[data-name]")?.getAttribute("data-name"));
    if (set !== undefined) return set === found?.set ? found : { set };
    // What has scrolled under a frozen strip is not what the reader points at.
    if (target.closest(".top .strip"))
      return guide.picture.scene.orientation === "vertical" ? undefined : found && { column: found.column };
    return target.closest(".strip") ? undefined : found;
  }

  private onKey(event: KeyboardEvent): void {
    if (!this.guide) return;
    if (event.key === "Escape") {
      this.go(undefined);
      this.listener.selected(undefined, "replace");
    } else if ((event.key === "Enter" || event.key === " ") && this.cursor) {
      event.preventDefault();
      this.listener.selected(this.cursor, modeOf(event));
    } else if (!event.altKey && !event.ctrlKey && !event.metaKey) {
      const next = moved(this.guide.picture.scene, this.cursor, event.key);
      if (!next) return;
      event.preventDefault();
      this.cursor = next;
      this.go(next);
    }
  }
}

function modeOf({ altKey, shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): SelectMode {
  if (altKey) return "exclude";
  return shiftKey || ctrlKey || metaKey ? "add" : "replace";
}
