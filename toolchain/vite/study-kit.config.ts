// The scripts that go into a built study. The command line and the study page both copy them from dist/study.
import { copyFileSync } from "node:fs";
import { defineConfig, type EnvironmentOptions } from "vite";

function script(part: string, entry: string, name: string): EnvironmentOptions {
  const lib = { entry, name, formats: ["iife" as const], fileName: () => `${part}.js`, cssFileName: part };
  return {
    consumer: "client",
    build: { lib, outDir: "dist/study", emptyOutDir: false, copyPublicDir: false },
  };
}

export default defineConfig({
  builder: {},
  plugins: [
    { name: "licenses", writeBundle: () => copyFileSync("dist/licenses.txt", "dist/study/licenses.txt") },
  ],
  environments: {
    client: script("runner", "web/study/run/main.ts", "linsetsRunner"),
    plugin: script("plugin", "web/study/trial/plugin.ts", "jsPsychLinsetsTrial"),
    revisit: script("revisit", "web/study/trial/revisit.ts", "linsetsRevisit"),
  },
});
