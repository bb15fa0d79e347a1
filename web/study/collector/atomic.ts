import { open, rename } from "node:fs/promises";
import { basename, dirname, join } from "node:path";

/**
 * After a crash the file holds the old text or the new, never a part. Writes to one path must not overlap.
 * The draft's name starts with a dot, so the analysis passes over one that a crash left behind.
 */
export async function writeAtomically(path: string, text: string): Promise<void> {
  const draft = join(dirname(path), `.${basename(path)}.part`);
  const file = await open(draft, "w", 0o600);
  try {
    await file.writeFile(text);
    await file.sync();
  } finally {
    await file.close();
  }
  await rename(draft, path);
  if (process.platform === "win32") return;
  const folder = await open(dirname(path));
  await folder.sync().finally(() => folder.close());
}
