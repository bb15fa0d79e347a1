import type { InputFile } from "./source";

/** A file, its text or bytes, or a value in one of the JSON shapes, in which a Set or a Map may stand too. */
export type Data = InputFile | Blob | ArrayBuffer | Uint8Array | string | object;

export function textFile(name: string, text: string): InputFile {
  return { name, bytes: new TextEncoder().encode(text) };
}

export function isFile(data: unknown): data is InputFile | Blob {
  return data instanceof Blob || (data as Partial<InputFile> | null)?.bytes instanceof Uint8Array;
}

export async function fileOf(data: Data): Promise<InputFile> {
  if (data instanceof Blob) {
    return {
      name: "name" in data ? String(data.name) : "data",
      bytes: new Uint8Array(await data.arrayBuffer()),
    };
  }
  if (isFile(data)) return data as InputFile;
  if (data instanceof Uint8Array) return { name: "data", bytes: data };
  if (data instanceof ArrayBuffer) return { name: "data", bytes: new Uint8Array(data) };
  if (typeof data === "string") return textFile("data", data);
  const plain = (_key: string, value: unknown): unknown =>
    value instanceof Set ? [...value] : value instanceof Map ? Object.fromEntries(value) : value;
  return textFile("data.json", JSON.stringify(data, plain) ?? "");
}
