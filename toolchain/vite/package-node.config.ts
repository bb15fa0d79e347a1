import { defineConfig } from "vite";

export default defineConfig({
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
