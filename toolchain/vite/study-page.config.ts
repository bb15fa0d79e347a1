// The site's study/ folder. It needs the command line and the kit, whose configs come earlier by name.
import { rmSync } from "node:fs";
import { resolve } from "node:path";
import { defineConfig, type Plugin } from "vite";
import { run } from "../shell.mjs";

const root = resolve("web/study/page");
const outDir = resolve("dist/site/study");

const demo: Plugin = {
  name: "demo-study",
  writeBundle() {
    const key = "build/demo.key.json";
    rmSync(key, { force: true });
    run(process.execPath, [
      "bin/linsets.js",
      "study",
      "build",
      `${root}/demo.json`,
      "-o",
      `${outDir}/demo`,
      "--key",
      key,
    ]);
  },
};

export default defineConfig({
  root,
  base: "./",
  plugins: [demo],
  build: {
    outDir,
    emptyOutDir: true,
    copyPublicDir: false,
    rolldownOptions: { input: [`${root}/index.html`, `${root}/stimulus.html`] },
  },
});
