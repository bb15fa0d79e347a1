import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { concatenated, mostBytes } from "./source";

/** Deflate expands at most a thousandfold, so the limit is overrun by no more than 16 MB. */
const stepBytes = 1 << 14;

export class TooLarge extends Error {}

/** The XML parts of a package, by their paths in lower case. Throws TooLarge past the limit on bytes. */
export function xmlParts(zip: Uint8Array): Map<string, Uint8Array> {
  const wanted = (name: string): boolean =>
    /\.(xml|rels)$/i.test(name) && !/pivotCache|calcChain|drawings/.test(name);
  let declared = 0;
  unzipSync(zip, {
    filter({ name, originalSize }) {
      if (wanted(name)) declared += originalSize;
      return false;
    },
  });
  if (declared > mostBytes) throw new TooLarge();

  // The declared sizes may be false, so the bytes are counted as they come.
  const parts = new Map<string, Uint8Array>();
  let unpacked = 0;
  const unzip = new Unzip((file) => {
    if (!wanted(file.name)) return;
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, final) => {
      if (error) throw error;
      unpacked += chunk.length;
      if (unpacked > mostBytes) throw new TooLarge();
      chunks.push(chunk);
      if (final) parts.set(file.name.replaceAll("\\", "/").toLowerCase(), concatenated(chunks));
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < zip.length; at += stepBytes) {
    unzip.push(zip.subarray(at, at + stepBytes), at + stepBytes >= zip.length);
  }
  return parts;
}
