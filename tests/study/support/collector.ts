import { spawn } from "node:child_process";
import { once } from "node:events";
import { bin } from "../../support/cli";

/** Starts the real `linsets study serve`, on a free loopback port unless the flags name one. */
export async function startCollector(site, results, ...flags) {
  const child = spawn(process.execPath, [
    bin,
    "study",
    "serve",
    site,
    "--results",
    results,
    "--port",
    "0",
    ...flags,
  ]);
  let log = "";
  child.stderr.on("data", (text) => {
    log += text;
  });
  const closed = once(child, "close");
  const [line] = await Promise.race([
    once(child.stdout, "data"),
    closed.then(() => Promise.reject(new Error(log))),
  ]);
  const url = String(line).trim();
  const kill = async () => {
    child.kill("SIGKILL");
    await closed;
  };
  return { url, port: new URL(url).port, kill };
}
