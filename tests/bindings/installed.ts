// Installs the built packages outside the checkout, as their users would.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { builtPackage, python } from "../../toolchain/bindings.mjs";
import { condaEnvironment, inConda } from "../../toolchain/conda.mjs";
import { run } from "../support/consumer";

export const pip = ["-m", "pip", "install", "--quiet", "--no-deps", "--no-index", "--no-build-isolation"];

/** Gives functions that run Debian's Python, conda-forge's and R in the folder, each with its package. */
export function installed(folder) {
  const [site, library] = [join(folder, "site"), join(folder, "library")];
  const environment = { PYTHONPATH: site, R_LIBS: library, MPLBACKEND: "agg", PYTHONDONTWRITEBYTECODE: "1" };
  const conda = { ...condaEnvironment(), ...environment };
  run(python, [...pip, "--target", site, builtPackage(/\.whl$/)], folder);
  mkdirSync(library);
  run(
    inConda("R"),
    ["CMD", "INSTALL", `--library=${library}`, builtPackage(/^linsets_.*gz$/)],
    folder,
    conda,
  );
  return {
    conda,
    python: (...args) => run(python, args, folder, environment),
    condaPython: (...args) => run(inConda("python"), args, folder, conda),
    r(code) {
      writeFileSync(join(folder, "script.R"), code);
      return run(inConda("Rscript"), ["script.R"], folder, conda);
    },
  };
}
