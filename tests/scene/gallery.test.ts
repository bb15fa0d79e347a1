import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { commandsIn, drawGallery } from "../../toolchain/gallery.mjs";
import {
  exportOptions,
  figureOptions,
  filterOptions,
  fitOptions,
  lookOptions,
} from "../../web/options/figure";
import { dashed } from "../../web/options/option";
import { linsets } from "../support/cli";

const scratch = mkdtempSync(join(tmpdir(), "linsets-gallery-"));
afterAll(() => rmSync(scratch, { recursive: true }));

test("the gallery is what the code draws; if not, run `npm run gallery` and look at the changes", () => {
  const folder = join(scratch, "gallery");
  drawGallery(folder);
  expect(readdirSync(folder)).toEqual(readdirSync("docs/gallery"));
  for (const name of readdirSync(folder)) {
    expect
      .soft(readFileSync(join(folder, name), "utf8"), name)
      .toBe(readFileSync(join("docs/gallery", name), "utf8"));
  }
});

test("every example in the page on styles writes its file", () => {
  const cwd = join(scratch, "styles");
  cpSync("docs/gallery", cwd, { recursive: true });
  const commands = commandsIn("docs/styles.md");
  expect(commands).not.toEqual([]);
  for (const args of commands) {
    expect(linsets(args, { cwd }).status, args.join(" ")).toBe(0);
    expect(statSync(join(cwd, args.at(-1))).size).toBeGreaterThan(1000);
  }
});

test("the pages on figures and statistics have every option of a figure", () => {
  const page = ["styles", "statistics"].map((name) => readFileSync(`docs/${name}.md`, "utf8")).join("\n");
  for (const key of Object.keys({
    ...filterOptions,
    ...figureOptions,
    ...lookOptions,
    ...fitOptions,
    ...exportOptions,
  })) {
    expect(page).toMatch(new RegExp(`\`--(no-)?${dashed(key)}[ \`]`));
  }
});
