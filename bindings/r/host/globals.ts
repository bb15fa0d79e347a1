// What the wasm's glue and the workbook reader expect of a browser, and a bare V8 lacks.

/** Arguments for one call of String.fromCharCode, well below V8's limit. */
const batch = 8192;

function fromCodes(codes: Uint8Array | Uint16Array): string {
  const parts: string[] = [];
  for (let at = 0; at < codes.length; at += batch)
    parts.push(String.fromCharCode(...codes.subarray(at, at + batch)));
  return parts.join("");
}

// `escape` and `unescape` turn each byte into %XX and back, which is how the URI functions take UTF-8.
class Encoder {
  encode(text = ""): Uint8Array {
    const binary = unescape(encodeURIComponent(text));
    const bytes = new Uint8Array(binary.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
    return bytes;
  }
}

class Decoder {
  constructor(private readonly encoding = "utf-8") {}

  decode(bytes = new Uint8Array()): string {
    const high = this.encoding.endsWith("be") ? 0 : 1;
    const unit = (_: unknown, at: number): number =>
      ((bytes[2 * at + high] ?? 0) << 8) | (bytes[2 * at + 1 - high] ?? 0);
    const text = this.encoding.startsWith("utf-16")
      ? fromCodes(Uint16Array.from({ length: bytes.length / 2 }, unit))
      : decodeURIComponent(escape(fromCodes(bytes)));
    return text.replace(/^\ufeff/, "");
  }
}

Object.assign(globalThis, {
  window: globalThis,
  performance: { now: Date.now },
  setTimeout: (run: () => void) => Promise.resolve().then(run),
  TextEncoder: Encoder,
  TextDecoder: Decoder,
});
