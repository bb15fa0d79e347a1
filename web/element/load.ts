import type { Dataset } from "../api/dataset";
import { type InputFile, read } from "../api/read";
import { type Engine, LinsetsError } from "../engine/engine";
import type { ReadOptions } from "../options/read";

/** A dataset, a file, a file's text, or a value in one of the JSON shapes such as `{set: [elements]}`. */
export type DiagramData = Dataset | Blob | Uint8Array | string | object;

export async function inputFile(blob: Blob): Promise<InputFile> {
  return { name: blob instanceof File ? blob.name : "data", bytes: new Uint8Array(await blob.arrayBuffer()) };
}

export function textFile(name: string, text: string): InputFile {
  return { name, bytes: new TextEncoder().encode(text) };
}

/** Reads `data`, or without it the file at `src`. */
export async function load(
  engine: Engine,
  { src = "", data }: { src?: string; data?: DiagramData },
  options: ReadOptions,
  signal: AbortSignal,
): Promise<Dataset> {
  if (isDataset(data)) return data;
  const file = data === undefined ? await download(src, signal) : await fileOf(data);
  return read(engine, [file], options, { signal });
}

function isDataset(data: DiagramData | undefined): data is Dataset {
  return Array.isArray((data as Partial<Dataset> | undefined)?.incidence?.columns);
}

async function fileOf(data: DiagramData): Promise<InputFile> {
  if (data instanceof Blob) return inputFile(data);
  if (data instanceof Uint8Array) return { name: "data", bytes: data };
  if (typeof data === "string") return textFile("data", data);
  const plain = (_key: string, value: unknown): unknown =>
    value instanceof Set ? [...value] : value instanceof Map ? Object.fromEntries(value) : value;
  return textFile("data.json", JSON.stringify(data, plain));
}

async function download(src: string, signal: AbortSignal): Promise<InputFile> {
  const refuse = (cause: string): never => {
    throw new LinsetsError("input", `${src} could not be loaded: ${cause}.`);
  };
  const response = await fetch(src, { signal }).catch((error) => refuse(error.message));
  if (!response.ok) refuse(`the server answered ${response.status}`);
  const name = /^(data|blob):/.test(src) ? "" : src.split(/[?#]/)[0]?.split("/").pop();
  return { name: name || "data", bytes: new Uint8Array(await response.arrayBuffer()) };
}
