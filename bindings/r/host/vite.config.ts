import { defineConfig } from "vite";

// toolchain/bindings.mjs puts the script into the R package.
export default defineConfig({
  build: {
    lib: {
      entry: "bindings/r/host/main.ts",
      formats: ["iife"],
      name: "linsetsHost",
      fileName: () => "host.js",
    },
    outDir: "build/r-host",
    copyPublicDir: false,
  },
});
