// What a visitor to the built site downloads, and how smoothly the diagram follows the pointer.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium, type Page } from "@playwright/test";
import { preview } from "vite";
import { which } from "../toolchain/shell.mjs";

const site = "dist/site";
const sweepFrames = 600;

export interface PageMeasurements {
  /** Of all that the page asks for until its first diagram is drawn. */
  firstDiagramGzipBytes: number;
  /** Missing without the corpus. */
  hover?: {
    file: string;
    framesPerSecond: number;
    /** With the pointer at rest, in the same run: the most that this machine's browser gives. */
    idleFramesPerSecond: number;
    /** How often the pointer came onto another set or column. */
    changes: number;
  };
}

/** Needs `npm run build`. */
export async function measurePage(corpus = process.env.LINSETS_CORPUS): Promise<PageMeasurements> {
  const server = await preview({
    configFile: false,
    logLevel: "silent",
    build: { outDir: site },
    preview: { host: "127.0.0.1", port: 0 },
  });
  const browser = await chromium.launch({
    executablePath: which("chromium"),
    args: ["--disable-background-networking"],
  });
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
    const firstDiagramGzipBytes = await firstDownload(page, server.resolvedUrls?.local[0] ?? "");
    const file = "podc-2010-2020.gmt";
    const path = join(corpus ?? "", "coauthors/samples", file);
    if (!corpus || !existsSync(path)) return { firstDiagramGzipBytes };

    await page.locator("input[type=file]").setInputFiles(path);
    await page.getByRole("heading", { name: file }).waitFor();
    await page.locator("[aria-label=Result][aria-busy=false]").waitFor({ timeout: 60_000 });
    await page.waitForTimeout(3000);
    const idle = await sweep(page, false);
    const { framesPerSecond, changes } = await sweep(page, true);
    return {
      firstDiagramGzipBytes,
      hover: { file, framesPerSecond, idleFramesPerSecond: idle.framesPerSecond, changes },
    };
  } finally {
    await browser.close();
    await server.close();
  }
}

async function firstDownload(page: Page, url: string): Promise<number> {
  const paths = new Set<string>();
  page.on("request", (request) => {
    if (request.url().startsWith(url)) paths.add(request.url().slice(url.length) || "index.html");
  });
  await page.goto(url);
  await page.locator("[data-set]").first().waitFor();
  return [...paths].reduce((sum, path) => sum + gzipSync(readFileSync(join(site, path))).length, 0);
}

/** Counts frames while the pointer is on another block in every one of them, or is at rest. */
async function sweep(page: Page, moving: boolean): Promise<{ framesPerSecond: number; changes: number }> {
  return page.locator("#diagram").evaluate(
    async (diagram, { frames, moving }) => {
      const root = diagram.shadowRoot as ShadowRoot;
      const { bottom } = diagram.getBoundingClientRect();
      const blocks = [...root.querySelectorAll("[data-set]")]
        .map((block) => block.getBoundingClientRect())
        .filter((box) => box.bottom < bottom);
      let changes = 0;
      diagram.addEventListener("linsets-hover", () => changes++);
      const start = await new Promise<number>(requestAnimationFrame);
      let end = start;
      for (let frame = 0; frame < frames; frame++) {
        const box = blocks[(frame * 37) % blocks.length];
        if (moving && box) {
          const [clientX, clientY] = [box.x + box.width / 2, box.y + box.height / 2];
          const move = new PointerEvent("pointermove", {
            clientX,
            clientY,
            bubbles: true,
            pointerType: "mouse",
          });
          root.elementFromPoint(clientX, clientY)?.dispatchEvent(move);
        }
        end = await new Promise<number>(requestAnimationFrame);
      }
      return { framesPerSecond: (1000 * frames) / (end - start), changes };
    },
    { frames: moving ? sweepFrames : sweepFrames / 5, moving },
  );
}
