import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

const folderOf = (path) => path.split("/")[0];

function importsBetweenFolders(root, pattern, resolve) {
  const imports = new Map();
  for (const file of readdirSync(root, { recursive: true }).filter((name) =>
    /\/.*\.(ts|[ch]pp)$/.test(name),
  )) {
    const used = [...readFileSync(join(root, file), "utf8").matchAll(pattern)];
    const others = used
      .map(([, path]) => folderOf(resolve(file, path)))
      .filter((to) => to !== folderOf(file));
    imports.set(folderOf(file), new Set([...(imports.get(folderOf(file)) ?? []), ...others]));
  }
  return imports;
}

test.each([
  ["core", /^#include "(.+)"/gm, (_, path) => path],
  ["web", /(?:from |import\(|import )"(\..+?)"/g, (file, path) => join(dirname(file), path)],
])("imports between the folders of %s run one way", (root, pattern, resolve) => {
  const imports = importsBetweenFolders(root, pattern, resolve);
  expect(imports.size).toBeGreaterThan(5);
  const isLeaf = (folder) => [...imports.get(folder)].every((other) => !imports.has(other));
  while ([...imports.keys()].some((folder) => isLeaf(folder) && imports.delete(folder)));
  expect(imports).toEqual(new Map());
});
