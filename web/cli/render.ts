import { stat, writeFile } from "node:fs/promises";
import { extname } from "node:path";
import type { Command } from "commander";
import type { Dataset } from "../api/dataset";
import { describeFit, draw, filter, fitHeight } from "../api/figure";
import { type Layout, toLayoutFile } from "../api/layout";
import { type Engine, LinsetsError } from "../engine/engine";
import { toMembersCsv } from "../export/csv";
import {
  exportOptions,
  type Format,
  figureOptions,
  filterOptions,
  fitOptions,
  formats,
  lookOptions,
} from "../options/figure";
import { layoutOptions } from "../options/layout";
import { pick } from "../options/option";
import { readOptions } from "../options/read";
import type { Scene } from "../render/scene";
import { toSvg } from "../render/svg";
import { addFlags } from "./flags";
import { readInput } from "./input";
import { looksFrom } from "./looks";
import { solve } from "./solve";

interface Flags {
  output?: string;
  format?: Format;
  dpi?: number;
  font?: string[];
  maxHeight?: string;
}

interface Figure {
  layout: Layout;
  scene: Scene;
}

const examples = `
Examples:
  linsets render genes.gmt -o genes.svg
  linsets render genes.gmt --top 20 --width 180mm --font-size 8pt --max-height 70mm -o figure.pdf
  linsets render genes.gmt --circular --palette colorblind --dpi 600 -o rings.png`;

export function addRenderCommand(program: Command, engine: Engine): void {
  const command = program
    .command("render")
    .description("Draw the diagram as SVG, PNG or PDF")
    .argument("<FILE...>", "set data, or - for standard input")
    .option("-o, --output <FILE>", "where to write; standard output by default")
    .addHelpText("after", examples)
    .action(async (paths: string[], flags: Flags) => {
      const format = formatOf(flags);
      await refuseToOverwrite(paths, flags.output);
      const dataset = await readInput(engine, paths, pick(readOptions, flags));
      const content = await encode(format, await figureOf(engine, dataset, flags), dataset, flags);
      await write(content, flags.output);
    });
  addFlags(command, "Reading", readOptions);
  addFlags(command, "Filters", filterOptions);
  addFlags(command, "Layout", { ...layoutOptions, ...fitOptions });
  addFlags(command, "Figure", { ...figureOptions, ...lookOptions });
  addFlags(command, "Export", exportOptions);
}

function formatOf({ format, output = "" }: Flags): Format {
  const ending = extname(output).slice(1).toLowerCase() || "svg";
  const known = format ?? formats.find((name) => name === ending);
  if (known) return known;
  throw new LinsetsError(
    "usage",
    `${output} must end in one of ${formats.join(", ")}, or --format must name one.`,
  );
}

/** An export as CSV or JSON holds less than the data that it would replace. */
async function refuseToOverwrite(inputs: string[], output = "-"): Promise<void> {
  const [target, ...sources] = await Promise.all(
    [output, ...inputs].map((path) => stat(path, { bigint: true }).catch(() => undefined)),
  );
  if (target?.isFile() && sources.some((source) => source?.dev === target.dev && source.ino === target.ino))
    throw new LinsetsError("usage", `${output} is an input file. Choose another name for the output.`);
}

async function figureOf(engine: Engine, dataset: Dataset, flags: Flags): Promise<Figure> {
  const options = {
    ...pick(figureOptions, flags),
    looks: looksFrom(pick(lookOptions, flags), dataset.incidence),
  };
  const filters = pick(filterOptions, flags);
  const shown = await filter(engine, dataset.incidence, filters);
  if (shown.hidden.sets > 0 && !(filters.top || filters.only || filters.hide)) {
    const count = `${shown.sets.length} largest of ${dataset.incidence.sets.length} sets`;
    console.error(`note: Only the ${count} are drawn. Choose with --top, --only or --all-sets.`);
  }
  if (flags.maxHeight === undefined) {
    const layout = await solve(engine, shown, pick(layoutOptions, flags));
    return { layout, scene: await draw(engine, layout, options) };
  }
  const fit = await fitHeight(engine, shown, flags.maxHeight, pick(layoutOptions, flags), options);
  if (!fit.fits) throw new LinsetsError("impossible", describeFit(fit));
  console.error(`note: ${describeFit(fit)}`);
  return fit;
}

async function encode(
  format: Format,
  { layout, scene }: Figure,
  dataset: Dataset,
  flags: Flags,
): Promise<string | Uint8Array> {
  if (format === "json") return `${JSON.stringify(toLayoutFile(layout, dataset))}\n`;
  if (format === "csv") return toMembersCsv(layout, dataset);
  if (format === "svg") return toSvg(scene);
  const { toPdf, toPng } = await import("../export/node");
  const onMissing = (characters: string[]): void =>
    console.error(`note: No font has ${characters.slice(0, 12).join(" ")}. Name one that does with --font.`);
  const fonts = { fonts: flags.font, onMissing };
  return format === "pdf" ? toPdf(scene, fonts) : toPng(scene, flags.dpi, fonts);
}

async function write(content: string | Uint8Array, path = "-"): Promise<void> {
  if (path === "-") return void process.stdout.write(content);
  try {
    await writeFile(path, content);
  } catch (error) {
    throw new LinsetsError("input", `${path} cannot be written: ${(error as Error).message}`);
  }
}
