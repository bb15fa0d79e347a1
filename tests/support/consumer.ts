import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

/** Runs a program and gives its standard output. A failure throws with all that it printed. */
export function run(program, args, cwd, env = {}) {
  const result = spawnSync(program, args, {
    cwd,
    encoding: "utf8",
    // Playwright forces colours on its workers, and so on their children.
    env: { ...process.env, FORCE_COLOR: "0", ...env },
    timeout: 500_000,
  });
  if (result.status === 0) return result.stdout;
  throw new Error(
    `${program} ${args.join(" ")} failed:\n${result.error ?? ""}${result.stdout}${result.stderr}`,
  );
}

/** A new project outside the checkout that holds the docs' sample files. */
export function project() {
  const folder = mkdtempSync(join(tmpdir(), "linsets-consumer-"));
  cpSync("tests/fixtures/docs", folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), '{"type": "module", "private": true}');
  mkdirSync(join(folder, "node_modules/.bin"), { recursive: true });
  symlinkSync("../linsets/bin/linsets.js", join(folder, "node_modules/.bin/linsets"));
  return folder;
}

/** Packs the built package and installs it as npm would. With no registry, its declared dependencies are linked. */
export function installTarball(folder) {
  const [{ filename }] = JSON.parse(
    run("npm", ["pack", "--json", "--ignore-scripts", "--pack-destination", folder], "."),
  );
  const installed = join(folder, "node_modules/linsets");
  mkdirSync(installed);
  run("tar", ["-xzf", filename, "--strip-components=1", "-C", installed], folder);
  for (const name of Object.keys(
    JSON.parse(readFileSync(join(installed, "package.json"), "utf8")).dependencies,
  )) {
    const link = join(folder, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve("node_modules", name), link);
  }
  return join(folder, filename);
}
