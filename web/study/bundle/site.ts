import type { BuiltStudy } from "../build";
import { type Plan, pictureOf } from "../plan";
import { type Files, type Kit, pageOf, picturesOf } from "./files";

export const planPath = "study.js";
const opening = "window.linsetsStudy = ";

/** The static site for participants. It holds no answers but the tutorial's. */
export async function siteOf(study: BuiltStudy, kit: Kit): Promise<Files> {
  const { plan } = study;
  const { script, style, licenses } = await kit("runner");
  const scripts = [...(plan.results.to === "jatos" ? ["jatos.js"] : []), planPath, "runner.js"];
  return {
    "index.html": pageOf(plan, "runner.css", scripts),
    "runner.js": script,
    "runner.css": style,
    "licenses.txt": licenses,
    [planPath]: planScript(plan),
    ...picturesOf(study, [...plan.tutorial, ...plan.trials]),
  };
}

/** Every file of a site. */
export function pathsOf(plan: Plan): string[] {
  return [
    "index.html",
    "runner.js",
    "runner.css",
    "licenses.txt",
    planPath,
    ...[...plan.tutorial, ...plan.trials].map(pictureOf),
  ];
}

export function planScript(plan: Plan): string {
  return `${opening}${JSON.stringify(plan)};\n`;
}

/** The plan in a site's study.js, or undefined if the text is something else. */
export function planIn(script: string): Plan | undefined {
  try {
    const plan = JSON.parse(script.trim().slice(opening.length, -1));
    return plan.format === "linsets-study-plan" && [1, 2].includes(plan.version) ? plan : undefined;
  } catch {
    return undefined;
  }
}
