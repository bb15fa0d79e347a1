// The package in Node.
import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { LinsetsError } from "./engine/engine";
import { nodeEngine } from "./engine/node-engine";
import { library } from "./library/library";
import { download } from "./read/download";
import type { InputFile } from "./read/source";

export * from "./library/values";

async function open(url: URL, signal?: AbortSignal): Promise<InputFile> {
  if (url.protocol !== "file:") return download(url.href, signal);
  const name = fileURLToPath(url);
  const bytes = await readFile(name).catch((error) => {
    throw new LinsetsError("input", `${name} cannot be opened: ${error.message}`);
  });
  return { name, bytes };
}

// The build puts the worker beside this file.
const engine = nodeEngine(new URL("./node.worker.js", import.meta.url));

export const { plot, read, layOut, render, draw, fitHeight, overlaps, compare, addAttributes } = library(
  engine,
  open,
);
