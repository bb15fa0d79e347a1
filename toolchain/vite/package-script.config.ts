import { defineConfig } from "vite";

export default defineConfig({
  build: {
    lib: {
      entry: "web/index.script.ts",
      formats: ["iife"],
      name: "linsetsScript",
      fileName: () => "linsets.js",
    },
    outDir: "dist/script",
    copyPublicDir: false,
    rolldownOptions: {
      output: {
        postBanner:
          "/*! LinSets.zip, GPL-3.0-or-later. It holds GLPK and other parts: see licenses.txt in the package linsets. */",
      },
    },
  },
});
