import type { Engine } from "../../engine/engine";
import { damaged, type Kept, parseProjectFile, tooNew, toProject } from "./project";

const version = 2;

/** A project as text that is safe in a URL and in HTML: the version, a dot, and its JSON as zlib in base64url. */
export async function pack(kept: Kept): Promise<string> {
  const bytes = await piped(JSON.stringify(toProject(kept)), new CompressionStream("deflate"));
  let binary = "";
  for (let at = 0; at < bytes.length; at += 8192)
    binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return `${version}.${btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

export async function unpack(engine: Engine, text: string, what: string): Promise<Kept> {
  const [, found, body = ""] = /^(\d+)\.(.*)$/s.exec(text) ?? [];
  if (Number(found) > version) throw tooNew(what, Number(found));
  let bytes: Uint8Array;
  try {
    const binary = atob(body.replaceAll("-", "+").replaceAll("_", "/"));
    bytes = await piped(
      Uint8Array.from(binary, (byte) => byte.charCodeAt(0)),
      new DecompressionStream("deflate"),
    );
  } catch {
    throw damaged(what, "it was cut short or changed on its way");
  }
  return parseProjectFile(engine, { name: what, bytes });
}

async function piped(input: BlobPart, through: CompressionStream): Promise<Uint8Array> {
  return new Uint8Array(await new Response(new Blob([input]).stream().pipeThrough(through)).arrayBuffer());
}
