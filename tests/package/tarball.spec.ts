import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build, createServer } from "vite";
import { installTarball, project, run } from "../support/consumer";
import { expect, real, test } from "../support/page";
import { serve } from "../support/serve";

let [folder, tarball] = [];
const write = (name, text) => writeFileSync(join(folder, name), text);
const packaged = (path) => readFileSync(join(folder, "node_modules/linsets", path), "utf8");
const node = (code) => JSON.parse(run(process.execPath, ["--input-type=module", "-e", code], folder));
const setsIn = (svg) => new Set(svg.match(/data-set="[^"]*"/g)).size;

/** The same calls for Node and for a page. Dense random sets keep the exact solver busy far beyond the test. */
const exercise = `async function exercise({ read, layOut, render, LinsetsError }) {
  const svg = await render(await layOut(await read({ A: ["p", "q"], B: new Set(["q", "r"]) })));
  let state = 1;
  const chance = () => (state = (state * 48271) % 2147483647) % 4 === 0;
  const all = (count) => [...Array(count).keys()];
  const hard = await read(Object.fromEntries(all(120).map((set) => ["S" + set, all(3000).filter(chance)])));
  const stop = new AbortController();
  let glimpse;
  const onProgress = (best) => { glimpse ??= best.blocks; stop.abort(); };
  const options = { solver: "exact", timeLimit: 100000, signal: stop.signal, onProgress };
  const aborted = await layOut(hard, options).catch((error) => error.name);
  const refused = await read('A,"p').catch((error) => error instanceof LinsetsError && error.kind);
  const small = await read([new File(["p\\nq"], "A.txt"), new File(["q"], "B.txt")]);
  const misspelt = await layOut(small, { maxperrow: 2 }).catch((error) => error.kind);
  const thrown = await layOut(hard, { onProgress() { throw new Error("mine"); } }).catch((error) => error.message);
  return { svg, glimpse, aborted, refused, misspelt, thrown, after: (await layOut(small)).blocks };
}`;

function expectExercised({ svg, glimpse, ...rest }) {
  expect(setsIn(svg)).toBe(2);
  expect(glimpse.count).toBeGreaterThan(glimpse.lowerBound);
  expect(rest).toEqual({
    aborted: "AbortError",
    refused: "input",
    misspelt: "usage",
    thrown: "mine",
    after: { count: 2, lowerBound: 2, optimal: true },
  });
}

test.beforeAll(() => {
  test.setTimeout(600_000);
  folder = project();
  tarball = installTarball(folder);
});
test.afterAll(() => rmSync(folder, { recursive: true }));

test("publint finds nothing, and installing runs no script", () => {
  expect(run(resolve("node_modules/.bin/publint"), ["run", "--strict", tarball], folder)).toContain(
    "All good",
  );
  expect(Object.keys(JSON.parse(packaged("package.json")).scripts).join()).not.toContain("install");
  expect(existsSync(join(folder, "node_modules/linsets/core"))).toBe(false);
});

test("the package and the site carry the licence notices", () => {
  const notices = packaged("dist/licenses.txt");
  for (const part of [
    "GNU Linear Programming Kit",
    "Niels Lohmann",
    "Boost",
    "Unicode",
    "musl",
    "comlink",
    "jspsych",
    "Open Font License",
  ]) {
    expect(notices).toContain(part);
  }
  expect(readFileSync("dist/site/licenses.txt", "utf8")).toBe(notices);
});

test("a Node script draws, hears progress, cancels a solve, and then ends by itself", () => {
  expectExercised(node(`${exercise}; console.log(JSON.stringify(await exercise(await import("linsets"))))`));
});

test("a forgotten await and a wrong resolution are named for what they are", () => {
  const messages = node(`import { draw, layOut, plot, read, render, toSvg } from "linsets";
    import { toPng } from "linsets/export";
    const { dataset, layout, scene } = await plot("A: p");
    const calls = [
      () => layOut(read("A: p")),
      () => render(layOut(dataset)),
      () => toSvg(draw(layout)),
      () => toPng(draw(layout)),
      () => toPng(scene, -1),
      () => plot(dataset, { maxPerRow: NaN }),
    ];
    const failure = async (call) => { try { await call(); } catch (error) { return error.kind + ": " + error.message; } };
    console.log(JSON.stringify(await Promise.all(calls.map(failure))))`);
  expect(messages).toEqual(
    [
      ...["read(data)", "layOut(dataset)", "draw(layout)", "draw(layout)"].map(
        (call) => `This is a promise, not its result. Write \`await ${call}\`.`,
      ),
      "The resolution must be a positive number of dots per inch, not -1.",
      'maxPerRow must be a whole number from 1 to 2147483647, not "NaN".',
    ].map((message) => `usage: ${message}`),
  );
});

test("CommonJS can require it, and a server can import the element", () => {
  const code = 'require("linsets").read("p").then(({ shape }) => console.log(shape))';
  expect(run(process.execPath, ["--input-type=commonjs", "-e", code], folder)).toBe("list\n");
  expect(node('console.log(JSON.stringify(Object.keys(await import("linsets/element"))))')).toEqual([
    "LinsetsDiagram",
  ]);
});

test("the command line draws SVG, PNG and PDF", () => {
  const linsets = (...args) => run("node_modules/.bin/linsets", ["render", "genes.gmt", ...args], folder);
  expect(setsIn(linsets())).toBe(30);
  for (const format of ["PNG", "PDF"]) {
    linsets("-o", `genes.${format}`);
    expect(readFileSync(join(folder, `genes.${format}`), "latin1").slice(1, 4)).toBe(format);
  }
});

test("the module and the command line draw a real workbook alike", () => {
  const path = real("files/xlsx/wildwood_venn_data.xlsx");
  const svg = node(`import { plot } from "linsets";
    console.log(JSON.stringify(String(await plot(new URL("${pathToFileURL(path)}")))))`);
  expect(setsIn(svg)).toBe(3);
  expect(svg).toBe(run("node_modules/.bin/linsets", ["render", path], folder));
});

test("the declarations check under Node's resolution rules", () => {
  write(
    "typed.ts",
    `import { draw, type Layout, layOut, read } from "linsets";
    import "linsets/element";
    import { toPng } from "linsets/export";
    const layout: Layout = await layOut(await read("p"), { style: "packed", onProgress: (best) => best.blocks.count });
    const png: Uint8Array = await toPng(await draw(layout, { width: "80mm" }));
    // @ts-expect-error
    await layOut(await read("p"), { style: "wavy" });
    document.createElement("linsets-diagram").addEventListener("linsets-select", ({ detail }) => detail.elements.length);`,
  );
  const flags = [
    "--strict",
    "--noEmit",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "--skipDefaultLibCheck",
  ];
  expect(run(resolve("node_modules/.bin/tsc"), [...flags, "typed.ts"], folder)).toBe("");
});

for (const mode of ["build", "dev"]) {
  test(`a Vite project uses the element and the functions (${mode})`, async ({ page }) => {
    write(
      "index.html",
      '<!doctype html><linsets-diagram></linsets-diagram><script type="module" src="main.js"></script>',
    );
    write(
      "main.js",
      `import * as linsets from "linsets";
      import "linsets/element";
      document.querySelector("linsets-diagram").data = "A: p, q\\nB: q, r\\nC: s";
      ${exercise}
      window.result = exercise(linsets);`,
    );
    const config = {
      root: folder,
      configFile: false,
      logLevel: "error",
      server: { host: "127.0.0.1", port: 0 },
    };
    if (mode === "build") await build(config);
    const server =
      mode === "build" ? await serve(join(folder, "dist")) : await (await createServer(config)).listen();
    try {
      await page.goto(server.url ?? server.resolvedUrls.local[0]);
      await expect(page.locator("linsets-diagram [data-set]")).toHaveCount(3);
      expectExercised(await page.evaluate(() => window.result));
    } finally {
      await server.close();
    }
  });
}

test("one script tag gives the element and the functions, also from a file on disk", async ({ page }) => {
  write(
    "plain.html",
    `<!doctype html><script src="node_modules/linsets/dist/script/linsets.js"></script>
    <linsets-diagram src="data:,A: p, q%0AB: q, r"></linsets-diagram>`,
  );
  await page.goto(pathToFileURL(join(folder, "plain.html")).href);
  await expect(page.locator("linsets-diagram [data-set]")).toHaveCount(2);
  expectExercised(await page.evaluate(`(${exercise})(linsets)`));
});
