import { readFileSync } from "node:fs";

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

/**
 * Bundles all but the package's dependencies. Installed, PDFKit and fontkit would take 10 MB.
 * @type {import("vite").SSROptions}
 */
export const ssr = {
  noExternal: true,
  external: Object.keys(dependencies),
  // Their builds for Node read tables from files beside them, and those for browsers hold the tables inline.
  resolve: { conditions: ["module", "browser"] },
};
