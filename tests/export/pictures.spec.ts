import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "@playwright/test";
import { build } from "vite";
import * as node from "../../web/export/node";
import { toSvg } from "../../web/render/svg";
import { figureOf, randomSets, scripts } from "../scene/figures";
import { serve } from "../support/serve";

const run = (program, args, input) => execFileSync(program, args, { input, maxBuffer: 1 << 28 });
const rasterised = (pdf) => run("pdftoppm", ["-png", "-r", "192", "-singlefile", "-"], pdf);
const inPage = async (page, name, ...args) =>
  Buffer.from(await page.evaluate(async ([name, args]) => [...(await window[name](...args))], [name, args]));

/**
 * Runs in the page: the greatest difference in mean colour, from 0 to 255, over squares of 16 dots. Smoothing
 * moves that a little; a mark that is missing or out of place moves it a lot.
 */
async function greatestDifference(pngs) {
  const images = await Promise.all(
    pngs.map((png) => createImageBitmap(new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))]))),
  );
  const [{ width, height }, other] = images;
  if (Math.abs(width - other.width) > 1 || Math.abs(height - other.height) > 1) return 255;
  const [a, b] = images.map((image) => {
    const context = new OffscreenCanvas(width, height).getContext("2d");
    context.drawImage(image, 0, 0);
    return context.getImageData(0, 0, width, height).data;
  });
  const across = Math.ceil(width / 16);
  const sums = new Float64Array(3 * across * Math.ceil(height / 16));
  for (let y = 0; y < height - 1; y++) {
    for (let x = 0; x < width - 1; x++) {
      for (let c = 0; c < 3; c++)
        sums[3 * ((y >> 4) * across + (x >> 4)) + c] +=
          a[4 * (y * width + x) + c] - b[4 * (y * width + x) + c];
    }
  }
  return sums.reduce((most, sum) => Math.max(most, Math.abs(sum) / 256), 0);
}

const difference = (page, ...pngs) =>
  page.evaluate(
    greatestDifference,
    pngs.map((png) => Buffer.from(png).toString("base64")),
  );
const tolerance = 40;

let site = null;
test.use({ deviceScaleFactor: 2 });
test.beforeAll(async () => {
  const root = fileURLToPath(new URL(".", import.meta.url));
  const outDir = test.info().outputPath("site");
  await build({
    configFile: false,
    logLevel: "error",
    root,
    build: { outDir, minify: false, rolldownOptions: { input: `${root}page.html` } },
  });
  site = await serve(outDir);
});
test.afterAll(() => site.close());

const figures = {
  linear: { style: "linear", title: "A heading", setSizes: true },
  "hatched grey": { style: "packed", palette: "grey" },
  "dark rings": { circular: true, theme: "dark" },
  vertical: { style: "interleaved", vertical: true },
};

for (const [name, options] of Object.entries(figures)) {
  test(`a ${name} figure looks the same in every format and viewer`, async ({ page }) => {
    const { scene, svg } = await figureOf(randomSets(19), { width: 600, ...options });
    expect(svg.includes("<pattern")).toBe(options.palette === "grey");
    const screenshot = async (markup) => {
      await page.setContent(`<body style="margin:0">${markup}`);
      return page.locator("svg").screenshot();
    };
    const chromium = await screenshot(svg);
    const unlabelled = await screenshot(
      toSvg({ ...scene, sets: scene.sets.map((set) => ({ ...set, label: undefined })) }),
    );
    expect(await difference(page, chromium, unlabelled)).toBeGreaterThan(1.5 * tolerance);

    await page.goto(`${site.url}page.html`);
    const others = {
      "rsvg-convert": run("rsvg-convert", ["--zoom", "2"], svg),
      "Node's PNG": await node.toPng(scene, 192),
      "Node's PDF": rasterised(await node.toPdf(scene)),
      "the page's PNG": await inPage(page, "toPng", scene, 192),
      "the page's PDF": rasterised(await inPage(page, "toPdf", scene)),
    };
    for (const [viewer, png] of Object.entries(others))
      expect.soft(await difference(page, chromium, png), viewer).toBeLessThan(tolerance);
  });
}

test("Node's PDF has non-Latin names as real text, and no picture", async () => {
  const { scene } = await figureOf(scripts);
  const missing = [];
  const pdf = await node.toPdf(scene, { onMissing: (characters) => missing.push(...characters) });
  const text = String(run("pdftotext", ["-", "-"], pdf));
  for (const name of [
    "遺伝子の発現",
    "基因表达",
    "유전자 발현",
    "التعبير الجيني",
    "ביטוי גנים",
    "Экспрессия генов",
    "Hà Nội",
  ])
    expect(text).toContain(name);
  expect(missing).toEqual([]);
  expect(Buffer.from(pdf).includes("/Subtype /Image")).toBe(false);
});

test("the page loads fonts only for a PDF, and pictures the scripts that they lack", async ({ page }) => {
  const { scene } = await figureOf(scripts);
  const fonts = [];
  page.on("request", (request) => request.url().endsWith(".ttf") && fonts.push(request.url()));
  await page.goto(`${site.url}page.html`);
  await inPage(page, "toPng", scene, 96);
  expect(fonts).toEqual([]);
  const pdf = await inPage(page, "toPdf", scene);
  expect(String(run("pdftotext", ["-", "-"], pdf))).toContain("التعبير الجيني");
  expect(pdf.includes("/Subtype /Image")).toBe(true);
});
