import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { planIn } from "../../web/study/bundle/site";
import { collectorAt } from "../../web/study/send/collector";
import { simulate } from "../../web/study/simulate";
import { linsets } from "../support/cli";
import { startCollector } from "./support/collector";
import { readJson, scratch } from "./support/study";

const manual = readFileSync("docs/studies.md", "utf8");
const folder = scratch(afterAll);

async function takePart(site, results) {
  const plan = planIn(readFileSync(join(site, "study.js"), "utf8"));
  const { url, kill } = await startCollector(site, results);
  const sending = Array.from({ length: 12 }, (_, at) =>
    collectorAt(url).send(simulate(plan, readJson(`${site}.key.json`), at + 1)),
  );
  await Promise.all(sending).finally(kill);
}

test("the manual's commands run in their order, on its study file", async () => {
  writeFileSync(join(folder, "study.json"), manual.match(/```json\n(.*?)```/s)[1]);
  writeFileSync(
    join(folder, "projects.json"),
    JSON.stringify({ A: [..."abcd"], B: [..."cdef"], C: [..."fgh"], D: [..."hi"] }),
  );
  let printed = "";
  for (const [, line] of manual.matchAll(/^linsets ([^#\n]+)/gm)) {
    const args = line.trim().split(" ");
    if (args[1] === "serve") {
      await takePart(join(folder, args[2]), join(folder, args[4]));
      continue;
    }
    const { status, stdout, stderr } = linsets(args, { cwd: folder });
    expect(status, `${line}: ${stderr}`).toBe(0);
    printed = stdout;
  }
  const outcome = { statistic: expect.any(Number), p: expect.any(Number), n: 12 };
  expect(JSON.parse(printed).tasks.T1).toMatchObject({ accuracy: outcome, time: outcome });
  expect(readJson(folder, "mine.key.json").styles).toEqual(["linked", "upset"]);
  for (const path of [
    "report/report.html",
    "report/participants.csv",
    "for-jspsych/trials.js",
    "for-revisit/config.json",
  ]) {
    expect(existsSync(join(folder, path)), path).toBe(true);
  }
});
