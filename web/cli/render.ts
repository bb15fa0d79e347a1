import { stat, writeFile } from "node:fs/promises";
import { extname } from "node:path";
import type { Command } from "commander";
import type { Dataset } from "../api/dataset";
import { type Plotted, plot } from "../api/figure";
import { toLayoutFile } from "../api/layout";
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
import { toSvg } from "../render/svg";
import { addAttributesFlag, withAttributes } from "./attributes";
import { addBackgroundFlag, backgroundFrom } from "./background";
import { addFlags } from "./flags";
import { readInput } from "./input";
import { looksFrom } from "./looks";
import { withProgress } from "./solve";

interface Flags {
  output?: string;
  format?: Format;
  dpi?: number;
  font?: string[];
  attributes?: string[];
  background?: string;
}

const examples = `
Examples:
  linsets render genes.gmt -o genes.svg
  linsets render genes.gmt --top 5 --preset column --element-noun genes -o figure.pdf
  linsets render genes.gmt --top-columns 25 --column-order size -o largest.png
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
      await refuseToOverwrite(
        [...paths, ...(flags.attributes ?? []), ...(flags.background ? [flags.background] : [])],
        flags.output,
      );
      const sets = await readInput(engine, paths, pick(readOptions, flags));
      const dataset = await withAttributes(engine, sets, flags.attributes);
      const content = await encode(format, await figureOf(engine, dataset, flags, format), dataset, flags);
      await write(content, flags.output);
    });
  addFlags(command, "Reading", readOptions);
  addAttributesFlag(command, "Reading");
  addFlags(command, "Filters", filterOptions);
  addFlags(command, "Layout", { ...layoutOptions, ...fitOptions });
  addFlags(command, "Figure", { ...figureOptions, ...lookOptions });
  addBackgroundFlag(command, "Figure");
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

/** Refuses an output path that is also an input, since an export as CSV or JSON would lose data. */
async function refuseToOverwrite(inputs: string[], output = "-"): Promise<void> {
  const [target, ...sources] = await Promise.all(
    [output, ...inputs].map((path) => stat(path, { bigint: true }).catch(() => undefined)),
  );
  if (target?.isFile() && sources.some((source) => source?.dev === target.dev && source.ino === target.ino))
    throw new LinsetsError("usage", `${output} is an input file. Choose another name for the output.`);
}

async function figureOf(engine: Engine, dataset: Dataset, flags: Flags, format: Format): Promise<Plotted> {
  const options = {
    // The data formats, JSON and CSV, default to `linked`, and pictures to `auto`.
    style: format === "json" || format === "csv" ? ("linked" as const) : undefined,
    ...pick({ ...filterOptions, ...layoutOptions, ...figureOptions, ...fitOptions }, flags),
    looks: looksFrom(pick(lookOptions, flags), dataset.incidence),
    ...(await backgroundFrom(engine, flags.background)),
  };
  const figure = await withProgress((call) => plot(engine, dataset, options, call));
  for (const note of figure.notes) console.error(`note: ${note}`);
  return figure;
}

async function encode(
  format: Format,
  { layout, scene }: Plotted,
  dataset: Dataset,
  flags: Flags,
): Promise<string | Uint8Array> {
  if (format === "json") return `${JSON.stringify(toLayoutFile(layout, dataset))}\n`;
  if (format === "csv") return toMembersCsv(layout, dataset);
  if (format === "svg") return toSvg(scene);
  const { toPdf, toPng } = await import("../export/node");
  const onMissing = (characters: string[]): void =>
    console.error(`note: No font has ${characters.slice(0, 12).join(" ")}. Name one that does with --font.`);
  const onMissingFamily = (family: string): void =>
    console.error(
      `note: The font ${family} is not installed, so Arial stands in. Name its files with --font.`,
    );
  const fonts = { fonts: flags.font, onMissing, onMissingFamily };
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
