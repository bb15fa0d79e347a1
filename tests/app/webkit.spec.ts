import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect as soon, test } from "@playwright/test";
import { serve } from "../support/serve";

// WebKit compiles the module anew in each worker, which takes long on a busy machine.
const expect = soon.configure({ timeout: 240_000 });

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((done) => server.close(done));
  return port;
}

/** Playwright drives only its own build of WebKit, so Debian's WebKitGTK is driven over WebDriver, under Xvfb. */
async function withWebKit(use) {
  const screen = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1400x900x24", "-nolisten", "tcp"]);
  const [[display], port] = [await once(screen.stdout, "data"), await freePort()];
  const env = { ...process.env, DISPLAY: `:${String(display).trim()}`, WEBKIT_DISABLE_COMPOSITING_MODE: "1" };
  const driver = spawn("WebKitWebDriver", [`--port=${port}`, "--host=127.0.0.1"], {
    env,
    stdio: "ignore",
    detached: true,
  });
  const send = async (path, body, method = "POST") => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  };
  try {
    await expect(() => send("/status", undefined, "GET")).toPass({ timeout: 60_000 });
    const { sessionId } = await send("/session", { capabilities: {} });
    await use((path, body) => send(`/session/${sessionId}${path}`, body));
    await send(`/session/${sessionId}`, undefined, "DELETE");
  } finally {
    // The driver leads a process group with the browser in it.
    process.kill(-driver.pid);
    screen.kill();
  }
}

test("the main walk works in WebKit", async () => {
  test.setTimeout(900_000);
  const site = await serve("dist/site");
  try {
    await withWebKit(async (send) => {
      const evaluate = (run, ...args) =>
        send("/execute/sync", { script: `return (${run})(...arguments)`, args });
      const shown = () =>
        evaluate(() => {
          const diagram = document.querySelector("#diagram");
          const { style, blocks, sets } = diagram?.picture?.layout ?? {};
          const drawn = diagram?.shadowRoot.querySelectorAll("[data-set]").length;
          return { style, sets: sets?.length, proved: Boolean(blocks?.optimal && blocks.count === drawn) };
        });
      await send("/window/rect", { width: 1400, height: 900 });
      await send("/url", { url: site.url });
      await expect.poll(shown).toMatchObject({ style: "linked", proved: true });

      await evaluate((text) => {
        const files = new DataTransfer();
        files.items.add(new File([text], "sets.txt"));
        const input = Object.assign(document.querySelector("input[type=file]"), { files: files.files });
        input.dispatchEvent(new Event("change", { bubbles: true }));
      }, "A: p, q\nB: q, r\nC: r, p\nD: s");
      await expect.poll(shown).toEqual({ style: "linear", sets: 4, proved: true });
      for (const style of ["packed", "linked", "interleaved"]) {
        await evaluate((value) => document.querySelector(`input[value=${value}]`).click(), style);
        await expect.poll(shown).toEqual({ style, sets: 4, proved: true });
      }
      await expect(async () => {
        const { x, y } = await evaluate(() => {
          const box = document
            .querySelector("#diagram")
            .shadowRoot.querySelector("[data-set]")
            .getBoundingClientRect();
          return { x: Math.round(box.x + 4), y: Math.round(box.y + box.height / 2) };
        });
        const actions = [
          { type: "pointerMove", x, y },
          { type: "pointerDown", button: 0 },
          { type: "pointerUp", button: 0 },
        ];
        await send("/actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
        await expect
          .poll(() => evaluate(() => Boolean(document.querySelector("finding-panel td"))), { timeout: 5000 })
          .toBe(true);
      }).toPass({ timeout: 60_000 });
      await send("/refresh", {});
      await expect.poll(shown).toEqual({ style: "interleaved", sets: 4, proved: true });
    });
  } finally {
    await site.close();
  }
});
