import { defineConfig } from "vite";
import { ssr } from "./node-dependencies.mjs";

export default defineConfig({
  ssr,
  build: {
    ssr: true,
    outDir: "dist/node",
    target: "node20",
    copyPublicDir: false,
    rolldownOptions: {
      input: {
        index: "web/index.node.ts",
        "node.worker": "web/engine/node.worker.ts",
        export: "web/export/node.ts",
      },
    },
  },
});
