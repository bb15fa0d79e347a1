import { existsSync } from "node:fs";
import { mkdir, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { basename, dirname, join, resolve, sep } from "node:path";
import { LinsetsError } from "../engine/engine";
import { inlineEngine } from "../engine/inline-engine";
import { openNodeCore } from "../engine/node-core";
import { buildStudy } from "../study/build";
import { asJson, type Kit } from "../study/bundle/files";
import { jzipOf } from "../study/bundle/jatos";
import { pluginFolderOf } from "../study/bundle/jspsych";
import { revisitFolderOf } from "../study/bundle/revisit";
import { siteOf } from "../study/bundle/site";
import type { Key } from "../study/plan";
import { keyPathOf, planOf, studyOfKey, writeFolder } from "./study-files";
import { sourceOf } from "./study-source";

interface BuildFlags {
  output: string;
  key?: string;
  jspsych?: string;
  revisit?: string;
}

const kit: Kit = async (part) => {
  const text = (name: string): Promise<string> =>
    readFile(createRequire(import.meta.url).resolve(`#study/${name}`), "utf8");
  return {
    script: await text(`${part}.js`),
    style: await text(`${part}.css`),
    licenses: await text("licenses.txt"),
  };
};

export async function build(paths: string[], flags: BuildFlags): Promise<void> {
  const site = resolve(flags.output);
  const keyPath = resolve(flags.key ?? keyPathOf(site));
  if (keyPath.startsWith(site + sep)) {
    throw new LinsetsError(
      "usage",
      "The answer key must lie outside the site, or participants could read it.",
    );
  }
  const earlier = await planOf(site);
  if (!earlier && existsSync(site) && (await readdir(site)).some((name) => !name.startsWith("."))) {
    throw new LinsetsError("input", `${flags.output} holds other files. Choose a new or empty folder.`);
  }

  const engine = inlineEngine(() => openNodeCore("study"));
  const { file, load, open } = await sourceOf(engine, paths);
  const study = await buildStudy(engine, file, load, open);
  for (const note of study.notes) console.error(`note: ${note}`);

  const files = await siteOf(study, kit);
  await writeKey(keyPath, study.key);
  if (earlier) await rm(join(site, "pictures"), { recursive: true, force: true });
  await writeFolder(site, files);
  console.log(
    `The study, with ${study.plan.orders.latin[0]?.length} trials: ${join(flags.output, "index.html")}`,
  );
  console.log(`Its answer key, which the analysis needs and participants must not get: ${keyPath}`);
  if (study.plan.results.to === "datapipe") {
    console.log(
      `In DataPipe, turn on condition assignment with ${study.plan.orders.latin.length} conditions.`,
    );
  }
  if (study.plan.results.to === "jatos") {
    await writeFile(`${site}.jzip`, jzipOf(study.plan, files));
    console.log(`For JATOS to import: ${site}.jzip`);
  }
  if (flags.jspsych) {
    await writeFolder(flags.jspsych, await pluginFolderOf(study, kit));
    console.log(`The jsPsych plugin and its trials: ${flags.jspsych}`);
  }
  if (flags.revisit) {
    await writeFolder(flags.revisit, await revisitFolderOf(study, kit, basename(resolve(flags.revisit))));
    console.log(`The folder for reVISit: ${flags.revisit}`);
  }
}

/** Results that were collected with an earlier build can be scored only by its key, so that is kept. */
async function writeKey(path: string, key: Key): Promise<void> {
  if (existsSync(path)) {
    const earlier = studyOfKey(await readFile(path, "utf8"));
    if (!earlier)
      throw new LinsetsError("input", `${path} exists and is not an answer key. Name another with --key.`);
    if (earlier !== key.study) {
      const kept = path.replace(/((\.key)?\.json)?$/, `.${earlier}$&`);
      await rename(path, kept);
      console.error(`note: The questions have changed. The earlier key is now ${kept}.`);
    }
  }
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, asJson(key));
}
