// Installs what a job needs and is missing: system packages, npm packages, third-party source, and
// programs from conda-forge.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { installCondaPackages } from "./conda.mjs";
import { packages } from "./packages.mjs";
import { fail, output, run, say, which } from "./shell.mjs";
import { fetchSources } from "./sources.mjs";

const headerFolders = ["/usr/include", "/usr/local/include", "/opt/homebrew/include"];

/** @param {keyof typeof packages} job */
export function setUp(job) {
  if (which("apt-get") && which("dpkg-query")) installDebianPackages(packages[job]);
  else requirePresent(packages[job]);
  installNpmPackages();
  fetchSources();
  if (["bindings", "lint", "test"].includes(job)) installCondaPackages();
}

/** @param {import("./packages.mjs").Package[]} needed */
function installDebianPackages(needed) {
  const missing = needed
    .map(({ debian }) => debian)
    .filter((name) => !output("dpkg-query", ["--status", name]).includes("Status: install ok installed"));
  if (missing.length === 0) return;
  const install = ["install", "--yes", "--no-install-recommends", ...missing];
  const isRoot = process.getuid?.() === 0;
  if (!isRoot && !which("sudo")) fail(`sudo is missing. Run this as root: apt-get ${install.join(" ")}`);
  say(`installing with apt-get${isRoot ? "" : ", through sudo"}: ${missing.join(", ")}`);
  const apt = ["DEBIAN_FRONTEND=noninteractive", "apt-get"];
  // One unreachable third-party list must not stop the install, so a failed update is not fatal.
  output(isRoot ? "env" : "sudo", [...apt, "update"]);
  run(isRoot ? "env" : "sudo", [...apt, ...install]);
}

/** @param {import("./packages.mjs").Package[]} needed */
function requirePresent(needed) {
  const missing = needed.filter(
    ({ program, header }) =>
      (program && !which(program)) ||
      (header && !headerFolders.some((folder) => existsSync(`${folder}/${header}`))),
  );
  if (missing.length === 0) return;
  const lines = missing.map(({ debian, program, header }) => `  ${program ?? header} (on Debian: ${debian})`);
  fail(`this system has no apt-get. Install these, then try again:\n${lines.join("\n")}`);
}

function installNpmPackages() {
  // Under `prepare`, npm has just installed the packages itself.
  if (process.env.npm_lifecycle_event === "prepare" && existsSync("node_modules/vite")) return;
  const stamp = "node_modules/.linsets-lock";
  const lock = createHash("sha256").update(readFileSync("package-lock.json")).digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) return;
  say("installing the npm packages in package-lock.json");
  run("npm", ["ci", "--ignore-scripts", "--include=dev", "--dry-run=false", "--global=false"]);
  writeFileSync(stamp, lock);
}
