// npm run build: the static site in dist/site, and the package and command line beside it.
import { bundle } from "./bundle.mjs";
import { compile } from "./compile.mjs";
import { setUp } from "./setup.mjs";

setUp("build");
compile("wasm");
bundle();
