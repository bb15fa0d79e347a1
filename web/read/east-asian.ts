// The core tells Shift JIS, GBK, Big5 and the EUC encodings from the bytes, but it leaves their large tables to
// the host, which has them anyway.
import type { Source } from "./source";

const sniffedBytes = 1 << 20;

/** Whether it is worth asking the core about its encoding. */
export function startsAsLegacyText({ bytes }: Source): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes.subarray(0, sniffedBytes), { stream: true });
    return false;
  } catch {
    return true;
  }
}

/** The sources, as UTF-8 where the core's `encodings` operation asks for that. */
export function converted(
  sources: Source[],
  found: ({ encoding: string; notes: string[] } | null)[],
): Source[] {
  return sources.map((source, at) => {
    const legacy = found[at];
    if (!legacy) return source;
    const text = new TextDecoder(legacy.encoding).decode(source.bytes);
    return { ...source, bytes: new TextEncoder().encode(text), notes: legacy.notes };
  });
}
