// npm run bench: builds both cores, then runs bench/main.ts. See: npm run bench -- --help
import { bundle } from "./bundle.mjs";
import { compile } from "./compile.mjs";
import { setUp } from "./setup.mjs";
import { run } from "./shell.mjs";

setUp("bench");
compile("wasm");
compile("native", ["linsets-door"]);
bundle();
run("tsx", ["bench/main.ts", ...process.argv.slice(2)], { stdio: "inherit" });
