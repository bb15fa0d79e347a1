import { relative } from "node:path";
import ts from "typescript";
import { defineConfig, type Plugin } from "vite";

/** Writes the type declarations. Imports get the ".js" that a consumer under Node's resolution rules needs. */
function declarations(entries: string[]): Plugin {
  return {
    name: "declarations",
    generateBundle() {
      const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
      const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ".");
      const only = {
        noEmit: false,
        noCheck: true,
        declaration: true,
        emitDeclarationOnly: true,
        allowJs: false,
      };
      const program = ts.createProgram(entries, { ...options, ...only });
      program.emit(undefined, (path, text) => {
        const source = text.replace(/(?<=(?:from |import\(?) ?")(\.[^"]*)"/g, '$1.js"');
        this.emitFile({ type: "asset", fileName: `types/${relative("web", path)}`, source });
      });
    },
  };
}

const entry = { index: "web/index.ts", element: "web/element/index.ts" };

// A library build inlines the wasm and the worker, so the consumer's bundler needs no set-up for them.
export default defineConfig({
  plugins: [declarations([...Object.values(entry), "web/export/node.ts"])],
  build: {
    lib: { entry, formats: ["es"] },
    outDir: "dist/browser",
    copyPublicDir: false,
    rolldownOptions: { checks: { pluginTimings: false }, external: [/^lit($|\/)/, "fflate", "saxen"] },
  },
});
