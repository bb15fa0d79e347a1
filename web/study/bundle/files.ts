import { strToU8, zipSync } from "fflate";
import type { BuiltStudy } from "../build";
import { markup } from "../markup";
import { type Plan, pictureOf, say, type Trial } from "../plan";

/** By their path. */
export type Files = Record<string, string | Uint8Array>;

/** Gives a script that toolchain/vite/study-kit.config.ts built, with its style sheet and licence notices. */
export type Kit = (
  part: "runner" | "plugin" | "revisit",
) => Promise<Record<"script" | "style" | "licenses", string>>;

export function picturesOf({ pictures }: BuiltStudy, trials: Trial[]): Files {
  return Object.fromEntries(trials.map((trial) => [pictureOf(trial), pictures[trial.id] ?? ""]));
}

export function inFolder(folder: string, files: Files): Files {
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));
}

export function zipped(files: Files): Uint8Array {
  const entries = Object.entries(files).map(([path, file]) => [
    path,
    typeof file === "string" ? strToU8(file) : file,
  ]);
  return zipSync(Object.fromEntries(entries));
}

export function asJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** Classic scripts, so that the page also runs from a folder on disk. */
export function pageOf(plan: Plan, style: string, scripts: string[]): string {
  const direction = /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)(-|$)/i.test(plan.language) ? "rtl" : "ltr";
  return markup`<!doctype html>
<html lang="${plan.language}" dir="${direction}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>${plan.title}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${style}">
<body>
<noscript>${say(plan, "noScript")}</noscript>
${scripts.map((script) => markup`<script src="${script}"></script>\n`)}</body>
</html>
`.text;
}
