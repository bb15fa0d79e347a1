import { createHash } from "node:crypto";
import { resolve } from "node:path";
import { defineConfig, type Plugin } from "vite";

const serviceWorker = "service-worker.js";

/** Tells the service worker which files to keep, and changes it whenever one of them changes. */
function precache(): Plugin {
  return {
    name: "precache",
    enforce: "post",
    generateBundle(_options, bundle) {
      const { [serviceWorker]: worker, ...files } = bundle;
      if (worker?.type !== "chunk") throw new Error("The service worker was not built.");
      const hash = createHash("sha256");
      for (const file of Object.values(files)) hash.update(file.type === "chunk" ? file.code : file.source);
      const kept = JSON.stringify([...Object.keys(files), "linsets.html"]);
      worker.code = `const PRECACHED = ${kept}, BUILD = "${hash.digest("hex").slice(0, 16)}";\n${worker.code}`;
    },
  };
}

export default defineConfig({
  root: "web/app",
  base: "./",
  plugins: [precache()],
  build: {
    outDir: resolve("dist/site"),
    emptyOutDir: true,
    chunkSizeWarningLimit: 2000,
    modulePreload: { polyfill: false },
    rolldownOptions: {
      input: { app: "web/app/index.html", worker: "web/app/keep/service-worker.ts" },
      output: {
        entryFileNames: ({ name }) => (name === "worker" ? serviceWorker : "assets/[name]-[hash].js"),
        assetFileNames: ({ names }) =>
          names.includes("licenses.txt") ? "licenses.txt" : "assets/[name]-[hash][extname]",
      },
    },
  },
});
