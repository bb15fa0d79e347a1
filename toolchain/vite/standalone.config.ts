import { createHash } from "node:crypto";
import { resolve } from "node:path";
import { defineConfig, type Plugin } from "vite";

/** Moves the script and the styles into the page, and lets its Content-Security-Policy allow just those. */
function oneFile(fileName: string): Plugin {
  return {
    name: "one-file",
    // After Vite's own last step, which finishes the dynamic imports.
    generateBundle: {
      order: "post",
      handler(_options, bundle) {
        const take = (suffix: string): string => {
          const [file, ...more] = Object.values(bundle).filter((file) => file.fileName.endsWith(suffix));
          if (!file || more.length > 0) throw new Error(`The build must give exactly one ${suffix} file.`);
          delete bundle[file.fileName];
          return file.type === "chunk" ? file.code : Buffer.from(file.source).toString();
        };
        // An HTML parser would act on these inside a script, or replace them and so break the hash.
        const script = take(".js")
          .replace(/<(?=!--|\/script)/gi, "\\x3C")
          .replaceAll("\0", "\\x00")
          .replace(/\r\n?/g, "\n");
        const style = take(".css");
        const icon = `data:image/svg+xml,${encodeURIComponent(take(".svg"))}`;
        const allowed = (text: string): string =>
          `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
        const source = take(".html")
          .replace("script-src 'self'", `script-src ${allowed(script)}`)
          .replace("style-src 'self'", `style-src ${allowed(style)}`)
          .replace(/(?<=(connect|worker|img)-src) 'self'/g, "")
          .replace(/(?<=rel="icon" href=")[^"]*/, icon)
          .replace(/<link rel="stylesheet"[^>]*>/, () => `<style>${style}</style>`)
          .replace(/<script type="module"[^>]*><\/script>/, () => `<script type="module">${script}</script>`);
        const left = Object.keys(bundle);
        if (left.length > 0) throw new Error(`These are not inlined: ${left.join(", ")}`);
        this.emitFile({ type: "asset", fileName, source });
      },
    },
  };
}

export default defineConfig({
  root: "web/app",
  base: "./",
  mode: "standalone",
  plugins: [oneFile("linsets.html")],
  build: {
    outDir: resolve("dist/site"),
    emptyOutDir: false,
    assetsInlineLimit: () => true,
    chunkSizeWarningLimit: Number.POSITIVE_INFINITY,
    modulePreload: false,
    rolldownOptions: { output: { codeSplitting: false } },
  },
});
