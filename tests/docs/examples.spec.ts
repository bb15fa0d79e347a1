// Runs the fenced blocks of the README and of docs/, each page in a project of its own. By a block's info string:
//   sh              run by bash, with linsets on the PATH; a set-up command must name a script that exists
//   js              run by Node, with the package installed
//   html            opened in Chromium, where it must draw a diagram
//   json            must parse
//   output          must equal what the block before it printed
//   text            no example
//   … file=NAME     saved for the blocks that follow
//   … tested-by=X   run by the test file X instead
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { linsets } from "../support/cli";
import { project, run } from "../support/consumer";
import { expect, test } from "../support/page";
import { serve } from "../support/serve";

const pages = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const { scripts } = JSON.parse(readFileSync("package.json", "utf8"));
const fenced = /^( *)```(.*)\n([\s\S]*?)^\1```$/gm;

function blocksOf(markdown) {
  return [...markdown.matchAll(fenced)].map((match) => {
    const [, indent, info, text] = match;
    const [language, ...settings] = info.split(" ");
    const line = markdown.slice(0, match.index).split("\n").length;
    const code = text.replace(new RegExp(`^${indent}`, "gm"), "");
    return { language, line, code, ...Object.fromEntries(settings.map((setting) => setting.split("="))) };
  });
}

/** Set-up commands would start this very test again, or need a registry. */
function isSetUp(command) {
  const [, script] = command.match(/^(?:\w+=\S+ )*npm (?:run )?(?!install|pack|link|ci)(\S+)/) ?? [];
  if (script) expect(Object.keys(scripts), command).toContain(script);
  const [, file] = command.match(/^(?:\w+=\S+ )*node (toolchain\/\S+)/) ?? [];
  if (file) expect(existsSync(file), command).toBe(true);
  return /^(?:\w+=\S+ )*(npm|git|cd|node toolchain\/\S+)( |$)/.test(command);
}

function shell(code, folder) {
  const commands = code.split("\n").filter((line) => !isSetUp(line));
  const PATH = join(folder, "node_modules/.bin") + delimiter + process.env.PATH;
  return run("bash", ["-eo", "pipefail", "-c", commands.join("\n")], folder, { PATH });
}

async function inProject(use) {
  const folder = project();
  symlinkSync(resolve("."), join(folder, "node_modules/linsets"));
  // For the examples that start from a checkout.
  symlinkSync(resolve("."), join(folder, "linsets"));
  await use(folder).finally(() => rmSync(folder, { recursive: true }));
}

async function expectDiagram(page, folder, html) {
  writeFileSync(join(folder, "example.html"), html);
  const site = await serve(folder);
  try {
    await page.goto(`${site.url}example.html`);
    await expect(page.locator("[data-set]").first()).toBeVisible();
    for (const diagram of await page.locator("linsets-diagram").all())
      await expect(diagram.locator("[data-set]").first()).toBeVisible();
  } finally {
    await site.close();
  }
}

for (const path of pages) {
  test(`the examples of ${path} work`, ({ page }) =>
    inProject(async (folder) => {
      test.setTimeout(600_000);
      const markdown = readFileSync(path, "utf8");
      expect(markdown.replace(fenced, "fence"), "an indented block is not run").not.toMatch(/\n\n {4}\S/);
      let printed = "";
      for (const { language, line, code, file, "tested-by": testedBy } of blocksOf(markdown)) {
        await test.step(`${path}:${line}`, async () => {
          if (language === "json") JSON.parse(code);
          if (file) {
            mkdirSync(dirname(join(folder, file)), { recursive: true });
            writeFileSync(join(folder, file), code);
          } else if (testedBy) expect(existsSync(testedBy), testedBy).toBe(true);
          else if (language === "sh") printed = shell(code, folder);
          else if (language === "js")
            printed = run(process.execPath, ["--input-type=module", "-e", code], folder);
          else if (language === "html") await expectDiagram(page, folder, code);
          else if (language === "output") expect(printed).toBe(code);
          else expect(["json", "text"], `${path}:${line} is run by no test`).toContain(language);
        });
      }
    }));
}

test("the examples in --help work", () =>
  inProject(async (folder) => {
    for (const command of ["inspect", "layout", "render"]) {
      const examples = linsets([command, "--help"]).stdout.match(/^ {2}linsets .*/gm);
      expect(examples, command).not.toBeNull();
      shell(examples.join("\n"), folder);
    }
  }));

test("the docs name every flag, and link only to files that exist", () => {
  const manual = pages.map((path) => readFileSync(path, "utf8")).join("\n");
  for (const command of ["inspect", "layout", "render"]) {
    for (const flag of linsets([command, "--help"]).stdout.match(/(?<=^ {2}(-\w, )?)--[\w-]+/gm)) {
      expect.soft(new RegExp(`${flag}(?![\\w-])`).test(manual), flag).toBe(true);
    }
  }
  for (const path of pages) {
    for (const [, target] of readFileSync(path, "utf8").matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)) {
      expect.soft(existsSync(join(dirname(path), target)), `${path} links to ${target}`).toBe(true);
    }
  }
});
