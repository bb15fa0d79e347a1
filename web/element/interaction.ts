import type { Point } from "../render/scene";
import { moved } from "./cursor";
import type { DiagramTarget, HitInfo } from "./hit-info";
import { type Hit, hitAt, shapeOf } from "./hit-test";
import type { Viewport } from "./viewport";

/** Shift or Ctrl adds to a selection, and Alt excludes from it. */
export type SelectMode = "replace" | "add" | "exclude";

export interface InteractionListener {
  hovered(target: DiagramTarget | null): void;
  selected(hit: Hit | undefined, mode: SelectMode): void;
}

/** Handles pointer and keyboard input on a picture: hover emphasis, the tooltip and screen reader announcements. */
export class Interaction {
  private hitInfo?: HitInfo;
  private hit?: Hit;
  /** The keyboard's last position. */
  private cursor?: Hit;
  /** Whether the keyboard, not the pointer, chose `hit`. */
  private byKeyboard = false;
  private pointedAt?: Point;
  private highlighted?: Hit;

  constructor(
    private readonly viewport: Viewport,
    private readonly tooltip: HTMLElement,
    private readonly liveRegion: HTMLElement,
    private readonly listener: InteractionListener,
  ) {
    const { element: scroller } = viewport;
    scroller.addEventListener("pointermove", (event) => {
      if (event.pointerType !== "touch")
        this.moveTo(event.buttons === 0 ? this.hitOf(event) : undefined, event);
    });
    for (const type of ["pointerleave", "blur", "wheel"]) {
      scroller.addEventListener(type, () => this.moveTo(undefined), { passive: true });
    }
    scroller.addEventListener("click", (event) => listener.selected(this.hitOf(event), modeOf(event)));
    scroller.addEventListener("keydown", (event) => this.onKey(event));
  }

  setPicture(hitInfo: HitInfo | undefined): void {
    if (hitInfo?.picture.layout !== this.hitInfo?.picture.layout) this.cursor = undefined;
    this.hitInfo = hitInfo;
    this.moveTo(this.byKeyboard ? this.cursor : undefined);
  }

  /** Emphasizes a hit whenever neither the pointer nor the keyboard is on one. */
  highlight(hit: Hit | undefined): void {
    this.highlighted = hit;
    if (!this.hit) this.showHover();
  }

  showHover(): void {
    const { hitInfo, hit: own } = this;
    if (!hitInfo) return;
    const hit = own ?? this.highlighted ?? {};
    const { set, column } = hit;
    const banded = column === undefined ? [] : [column];
    this.viewport.svgView?.emphasize(
      "hover",
      hitInfo.picture.scene.arrangement === "pairwise"
        ? { cursor: shapeOf(hitInfo.picture.scene, hit) }
        : {
            // Only hovering a set fades the rest. The pointer is nearly always over some column.
            lit: set === undefined ? [] : [...(hitInfo.setsMeeting(set) ?? []), set],
            outlined: set === undefined ? hitInfo.setsIn(column ?? -1) : [set],
            banded,
            labelled: set === undefined ? [] : hitInfo.columnsOf(set),
            cursor: this.byKeyboard ? shapeOf(hitInfo.picture.scene, hit) : undefined,
          },
    );
    const lines = own ? hitInfo.describe(own) : [];
    this.tooltip.replaceChildren(
      ...lines.map((line) => Object.assign(document.createElement("p"), { textContent: line })),
    );
    if (own && this.byKeyboard) this.liveRegion.textContent = `${lines.join(". ")}.`;
  }

  private moveTo(hit: Hit | undefined, pointer?: Point): void {
    const same = hit?.set === this.hit?.set && hit?.column === this.hit?.column;
    this.hit = hit;
    this.byKeyboard = Boolean(hit) && !pointer;
    if (!same || this.byKeyboard) this.showHover();
    const shape = hit && this.hitInfo && !pointer ? shapeOf(this.hitInfo.picture.scene, hit) : undefined;
    this.pointedAt = shape ? this.viewport.reveal(shape) : hit && pointer;
    this.placeTooltip();
    if (!same) this.listener.hovered(hit && this.hitInfo ? this.hitInfo.targetOf(hit) : null);
  }

  private placeTooltip(): void {
    const { tooltip, pointedAt: at } = this;
    tooltip.hidden = !at;
    if (!at) return;
    const { clientWidth, clientHeight } = document.documentElement;
    const x = Math.max(4, Math.min(at.x + 14, clientWidth - tooltip.offsetWidth - 4));
    const below = at.y + 18 + tooltip.offsetHeight < Math.max(clientHeight, innerHeight);
    tooltip.style.translate = `${Math.round(x)}px ${Math.round(below ? at.y + 18 : at.y - 12 - tooltip.offsetHeight)}px`;
  }

  private hitOf(event: MouseEvent): Hit | undefined {
    const { hitInfo } = this;
    if (!hitInfo) return undefined;
    const target = event.target as Element;
    const found = hitAt(hitInfo.picture.scene, this.viewport.toScene(event));
    const label = target.closest("[data-column]")?.getAttribute("data-column");
    if (label) return { column: Number(label) };
    const set = hitInfo.setNamed(target.closest("[data-name]")?.getAttribute("data-name"));
    if (set !== undefined) return set === found?.set ? found : { set };
    // Ignore rows and columns that have scrolled out of sight under the sticky labels.
    if (target.closest(".top .sticky-labels"))
      return hitInfo.picture.scene.orientation === "vertical" ? undefined : found && { column: found.column };
    return target.closest(".sticky-labels") ? undefined : found;
  }

  private onKey(event: KeyboardEvent): void {
    if (!this.hitInfo) return;
    if (event.key === "Escape") {
      this.moveTo(undefined);
      this.listener.selected(undefined, "replace");
    } else if ((event.key === "Enter" || event.key === " ") && this.cursor) {
      event.preventDefault();
      this.listener.selected(this.cursor, modeOf(event));
    } else if (!event.altKey && !event.ctrlKey && !event.metaKey) {
      const next = moved(this.hitInfo.picture.scene, this.cursor, event.key);
      if (!next) return;
      event.preventDefault();
      this.cursor = next;
      this.moveTo(next);
    }
  }
}

function modeOf({ altKey, shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): SelectMode {
  if (altKey) return "exclude";
  return shiftKey || ctrlKey || metaKey ? "add" : "replace";
}
