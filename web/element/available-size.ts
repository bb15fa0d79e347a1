import type { Layout } from "../api/layout";

/** The core draws no narrower than this; a smaller element shrinks the drawing. */
const leastWidth = 240;

/** Watches the size that is available to the viewport, and whether the page around it is dark. */
export class AvailableSize {
  width = 0;
  /** Zero where the viewport's height follows its content. */
  height = 0;
  private readonly sizes: ResizeObserver;
  private readonly scheme = matchMedia("(prefers-color-scheme: dark)");

  constructor(
    private readonly host: HTMLElement,
    private readonly changed: () => void,
  ) {
    this.sizes = new ResizeObserver(([entry]) => {
      const width = Math.floor(entry?.contentRect.width ?? 0);
      // A hidden element keeps its picture.
      if (width === 0) return;
      const height = getComputedStyle(host).contain.split(" ").includes("size")
        ? Math.floor(entry?.contentRect.height ?? 0)
        : 0;
      if (width === this.width && height === this.height) return;
      [this.width, this.height] = [width, height];
      requestAnimationFrame(changed);
    });
  }

  watch(viewport: HTMLElement): void {
    this.sizes.observe(viewport);
    this.scheme.addEventListener("change", this.changed);
  }

  stop(): void {
    this.sizes.disconnect();
    this.scheme.removeEventListener("change", this.changed);
  }

  /** By the CSS `color-scheme` that the page gives the element. */
  get dark(): boolean {
    const schemes = getComputedStyle(this.host).colorScheme.split(" ");
    return schemes.includes("dark") && (!schemes.includes("light") || this.scheme.matches);
  }

  /** A circle is as tall as it is wide, so it takes no more width than there is height. */
  widthFor({ circular }: Layout): number {
    const most = circular && this.height > 0 ? Math.max(this.height, 560) : this.width;
    return Math.max(leastWidth, Math.min(this.width, most));
  }
}
