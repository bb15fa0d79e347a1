// The programs that Debian lacks, from conda-forge, in build/conda. R is among them because Debian's V8 package
// for it cannot be installed beside a Node from elsewhere.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fail, root, run, say, which } from "./shell.mjs";

const wanted = [
  ...["python=3.11", "pip", "pytest", "ruff", "polars", "jupyterlab", "anywidget"],
  ...["r-base", "r-v8", "r-jsonlite", "r-ggplot2", "r-htmlwidgets", "r-shiny", "r-patchwork"],
  ...["r-testthat", "r-lintr", "r-upsetr"],
];

const prefix = process.env.LINSETS_CONDA ?? join(root, "build/conda");

/** @param {string} program */
export const inConda = (program) => join(prefix, "bin", program);

/** The environment in which those programs find each other. */
export const condaEnvironment = () => ({
  ...process.env,
  PATH: join(prefix, "bin") + delimiter + process.env.PATH,
  LANG: "C.UTF-8",
});

export function installCondaPackages() {
  const stamp = join(prefix, ".linsets-packages");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted.join(" ")) return;
  const installer = ["micromamba", "mamba", "conda"].find(which);
  if (!installer) fail("the tests of the Python and R packages need micromamba, mamba or conda on the PATH.");
  say(`installing from conda-forge: ${wanted.join(", ")}`);
  const source = ["--channel", "conda-forge", "--override-channels"];
  run(installer, ["create", "--yes", "--quiet", "--prefix", prefix, ...source, ...wanted]);
  writeFileSync(stamp, wanted.join(" "));
}
