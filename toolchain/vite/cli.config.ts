import { defineConfig } from "vite";

export default defineConfig({
  build: { ssr: "web/cli/main.ts", outDir: "dist/cli", target: "node20", copyPublicDir: false },
});
