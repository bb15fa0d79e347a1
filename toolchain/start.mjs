// npm start: builds, then serves the site on loopback. Arguments go to Vite: npm start -- --port 8000
import "./build.mjs";
import { run } from "./shell.mjs";

run("vite", ["preview", "--outDir", "dist/site", "--host", "127.0.0.1", ...process.argv.slice(2)], {
  stdio: "inherit",
});
