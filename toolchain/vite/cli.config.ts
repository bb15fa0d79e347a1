import { defineConfig } from "vite";
import { ssr } from "./node-dependencies.mjs";

export default defineConfig({
  ssr,
  build: { ssr: "web/cli/main.ts", outDir: "dist/cli", target: "node20", copyPublicDir: false },
});
