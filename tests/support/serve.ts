import { preview } from "vite";

/** Serves a folder on a free loopback port, under a URL prefix. */
export async function serve(folder, prefix = "/") {
  const server = await preview({
    configFile: false,
    logLevel: "silent",
    appType: "mpa",
    base: prefix,
    build: { outDir: folder },
    preview: { host: "127.0.0.1", port: 0 },
  });
  return {
    url: `http://127.0.0.1:${server.httpServer.address().port}${prefix}`,
    close: () => server.close(),
  };
}
