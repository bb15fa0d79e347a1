import { LinsetsError } from "../engine/engine";
import type { InputFile } from "./source";

/** The file at an address, under the last part of its path. */
export async function download(src: string, signal?: AbortSignal): Promise<InputFile> {
  const refuse = (cause: string): never => {
    signal?.throwIfAborted();
    throw new LinsetsError("input", `${src} could not be loaded: ${cause}.`);
  };
  const response = await fetch(src, { signal }).catch((error) => refuse(error.message));
  if (!response.ok) refuse(`the server answered ${response.status}`);
  const name = /^(data|blob):/.test(src) ? "" : src.split(/[?#]/)[0]?.split("/").pop();
  return { name: name || "data", bytes: new Uint8Array(await response.arrayBuffer()) };
}
