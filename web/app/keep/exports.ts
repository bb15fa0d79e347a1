import { draw } from "../../api/figure";
import { type Layout, toLayoutFile } from "../../api/layout";
import type { LinsetsDiagram } from "../../element/index";
import { figureOf } from "../../element/problem";
import { LinsetsError } from "../../engine/engine";
import { toMembersCsv } from "../../export/csv";
import { toHif } from "../../export/hif";
import { exportOptions, type FigureOptions } from "../../options/figure";
import type { Scene } from "../../render/scene";
import { toSvg } from "../../render/svg";
import { phrases } from "../state/question";
import type { Session } from "../state/session";
import { labeller, type Work } from "../state/work";
import { type Kept, projectExtension, toProject } from "./project";
import { interactiveHtml } from "./standalone";

interface Material extends Kept {
  layout(): Layout;
  scene(): Promise<Scene>;
}

export interface Export {
  label: string;
  about: string;
  suffix: string;
  type: string;
  make(material: Material): Promise<string | Uint8Array> | string;
}

const pictures = () => import("../../export/browser");
const json = "application/json";

export const exports = {
  svg: {
    label: "SVG",
    about: "Vector, with real text",
    suffix: ".svg",
    type: "image/svg+xml",
    make: async ({ scene }) => toSvg(await scene()),
  },
  pdf: {
    label: "PDF",
    about: "Vector, for a paper",
    suffix: ".pdf",
    type: "application/pdf",
    make: async ({ scene }) => (await pictures()).toPdf(await scene()),
  },
  png: {
    label: "PNG",
    about: "At the resolution below",
    suffix: ".png",
    type: "image/png",
    make: async ({ scene, work }) =>
      (await pictures()).toPng(await scene(), work.options.dpi ?? exportOptions.dpi.default),
  },
  html: {
    label: "Interactive HTML",
    about: "This app and all your data in one file",
    suffix: ".html",
    type: "text/html",
    make: interactiveHtml,
  },
  project: {
    label: "Project file",
    about: "Data, options and layout, to open later",
    suffix: `.${projectExtension}`,
    type: json,
    make: (kept) => JSON.stringify(toProject(kept)),
  },
  members: {
    label: "Members as CSV",
    about: "The elements of each column",
    suffix: "-members.csv",
    type: "text/csv",
    make: ({ layout, work }) => toMembersCsv(layout(), work.source.dataset),
  },
  layout: {
    label: "Layout as JSON",
    about: "Column order, rows and bounds",
    suffix: "-layout.json",
    type: json,
    make: ({ layout, work }) => JSON.stringify(toLayoutFile(layout(), work.source.dataset)),
  },
  hif: {
    label: "Data as HIF",
    about: "Hypergraph Interchange Format",
    suffix: ".hif.json",
    type: json,
    make: ({ work }) => toHif(work.source.dataset),
  },
} satisfies Record<string, Export>;

export function fileName({ source }: Work, suffix: string): string {
  return (source.name.replace(/\.\w{1,8}$/, "") || "diagram") + suffix;
}

export function download(name: string, type: string, content: string | Uint8Array): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A journal's page, in pixels. */
const pageWidth = (183 * 96) / 25.4;

/**
 * The options of the picture on screen, unzoomed, with the selection as a highlight. Unless the work has a size
 * of its own, the file states one that fits a page.
 */
function figureOnScreen({ width, inquiry }: Session, work: Work): FigureOptions {
  const { options } = work;
  const figure = figureOf(options, Math.max(width, 240));
  const { question, selection } = inquiry.finding ?? {};
  const words = question && phrases(question, labeller(work))[question.scope];
  const marked =
    selection && words
      ? [{ sources: selection.sources, caption: words.replace(/^./, (letter) => letter.toUpperCase()) }]
      : [];
  const sized = options.width !== undefined || options.preset !== undefined;
  const fillHeight = document.querySelector<LinsetsDiagram>("#diagram")?.picture?.options.fillHeight;
  return { ...figure, marked, fillHeight, printWidth: sized ? undefined : pageWidth };
}

/** Downloads the work in one form. */
export async function exportAs(session: Session, form: Export): Promise<void> {
  const { work, solution, engine } = session;
  if (!work) return;
  const layout = (): Layout => {
    if (!solution) throw new LinsetsError("usage", "There is no layout yet. Try again once it is drawn.");
    return solution.layout;
  };
  const scene = (): Promise<Scene> =>
    draw(engine, layout(), figureOnScreen(session, work), { dataset: work.source.dataset });
  try {
    download(fileName(work, form.suffix), form.type, await form.make({ work, solution, layout, scene }));
  } catch (error) {
    session.fail(error);
  }
}
