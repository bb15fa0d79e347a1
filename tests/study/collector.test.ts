import { copyFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { planIn } from "../../web/study/bundle/site";
import { rateLimit } from "../../web/study/collector/rate";
import { collectorAt } from "../../web/study/send/collector";
import { Outbox } from "../../web/study/send/outbox";
import { simulate } from "../../web/study/simulate";
import { linsets } from "../support/cli";
import { startCollector } from "./support/collector";
import { readJson, scratch } from "./support/study";

const folder = scratch(afterAll);
const site = join(folder, "site");
linsets(["study", "build", "-o", site]);
const key = readJson(`${site}.key.json`);
const plan = planIn(readFileSync(join(site, "study.js"), "utf8"));

async function collect(name, ...flags) {
  const results = join(folder, name);
  const collector = await startCollector(site, results, ...flags);
  onTestFinished(collector.kill);
  const post = (body, type = "application/json") =>
    fetch(`${collector.url}api/results`, {
      method: "POST",
      headers: { "Content-Type": type },
      body: typeof body === "string" ? body : JSON.stringify(body),
    });
  const stored = () => readdirSync(results).filter((file) => file.startsWith("result-"));
  return { ...collector, results, post, stored };
}

test("200 simulated participants at once lose nothing, though the collector is killed among them", async () => {
  const collector = await collect("crowd");
  const destination = collectorAt(collector.url);
  let stores = 0;
  let restart = null;
  const counting = {
    ...destination,
    async send(result) {
      await destination.send(result);
      stores += 1;
      if (stores === 150) restart = collector.kill().then(() => collect("crowd", "--port", collector.port));
    },
  };
  const numbers = await Promise.all(Array.from({ length: 200 }, (_, at) => destination.number(`run ${at}`)));
  expect(numbers.toSorted((a, b) => a - b)).toEqual(numbers.map((_, at) => at + 1));

  const finished = numbers.map((number) => simulate(plan, key, number));
  await Promise.all(
    finished.map(async (result) => {
      const outbox = new Outbox(counting, 50);
      const saved = new Promise((resolve) => {
        outbox.onDelivery = ({ state }) => state === "saved" && resolve();
      });
      for (let done = 1; done < 20; done += 1) {
        outbox.push({
          ...result,
          trials: result.trials.slice(0, done),
          revision: done,
          finishedAt: undefined,
        });
        await new Promise((resolve) => setTimeout(resolve, 100));
      }
      outbox.push(result);
      await saved;
    }),
  );
  expect(await restart).toMatchObject({ port: collector.port });
  const byNumber = (a, b) => a.number - b.number;
  expect(
    collector
      .stored()
      .map((name) => readJson(collector.results, name))
      .sort(byNumber),
  ).toEqual(finished.sort(byNumber));
  expect([await destination.number("run 7"), await destination.number("new")]).toEqual([numbers[7], 201]);
  const { stdout } = linsets(["study", "analyze", collector.results, "-o", join(folder, "report")]);
  expect(stdout).toMatch(/^Simulated results.*\n200 runs: 200 complete, 0 incomplete, 0 repeated/);
});

test("a repeated or late post neither adds a file nor undoes a newer one", async () => {
  const { post, stored, results } = await collect("repeats");
  const result = { ...simulate(plan, key, 1), run: "../a run/with.json" };
  for (const body of [result, result, { ...result, revision: 1, trials: [] }])
    expect((await post(body)).status).toBe(200);
  expect(stored()).toEqual([expect.stringMatching(/^result-[0-9a-f]{24}\.json$/)]);
  expect(readJson(results, stored()[0])).toEqual(result);
});

test("it listens on loopback, and serves the study but neither results nor the key", async () => {
  copyFileSync(`${site}.key.json`, join(site, "key.json"));
  const { url, post, stored } = await collect("site/results");
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  await post(simulate(plan, key, 1));
  const status = async (path) => (await fetch(url + path)).status;
  for (const path of ["", "?participant=3", "runner.js", "pictures/T1-linear-1.svg"])
    expect(await status(path)).toBe(200);
  for (const path of [
    "key.json",
    "site.key.json",
    "..%2Fsite.key.json",
    "results/",
    `results/${stored()[0]}`,
    "api/results",
  ]) {
    expect(await status(path), path).toBe(404);
  }
});

test("what is not a result of this study, is too large or is one too many is refused", async () => {
  const { post, stored } = await collect("limits", "--max-runs", "1");
  const result = simulate(plan, key, 1);
  const statuses = [];
  for (const body of [
    "{",
    "null",
    { run: "x" },
    { ...result, study: "other" },
    { ...result, comment: "x".repeat(300_000) },
  ]) {
    statuses.push((await post(body)).status);
  }
  expect(statuses).toEqual([400, 400, 400, 409, 413]);
  expect((await post(result, "text/plain")).status).toBe(415);
  expect(stored()).toEqual([]);
  expect([(await post(result)).status, (await post(simulate(plan, key, 2))).status]).toEqual([200, 403]);
});

test("an address that asks too often is told to wait, until the minute is over", async () => {
  const { url } = await collect("rate", "--rate", "2");
  const statuses = [];
  for (const _ of [1, 2, 3]) statuses.push((await fetch(url)).status);
  expect(statuses).toEqual([200, 200, 429]);
  let now = 0;
  const allows = rateLimit(1, () => now);
  expect([allows("a"), allows("a"), allows("b")]).toEqual([true, false, true]);
  now = 60_000;
  expect(allows("a")).toBe(true);
});
