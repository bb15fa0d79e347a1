import { LinsetsError } from "../../engine/engine";
import { pack } from "./packed";
import type { Kept } from "./project";

/** Whether this is the app in one HTML file, and not the site. */
export const isStandalone = import.meta.env.MODE === "standalone";
export const standaloneFile = "linsets.html";

/** The packed project that this file was exported with, or "". */
export const embedded = document.getElementById("project")?.textContent ?? "";

// Taken before anything is drawn, since a page on disk may not fetch itself.
const ownSource = isStandalone ? `<!doctype html>\n${document.documentElement.outerHTML}` : undefined;

/** The whole app in one HTML file, which opens on this work. */
export async function interactiveHtml(kept: Kept): Promise<string> {
  const [page, packed] = await Promise.all([ownSource ?? download(), pack(kept)]);
  return page.replace(/(?<= id="project">)[^<]*/, packed);
}

async function download(): Promise<string> {
  const response = await fetch(standaloneFile).catch(() => undefined);
  if (!response?.ok)
    throw new LinsetsError("internal", `${standaloneFile} could not be loaded from this site.`);
  return response.text();
}
