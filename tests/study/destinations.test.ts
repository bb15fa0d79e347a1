import { expect, onTestFinished, test } from "vitest";
import { emptyResult } from "../../web/study/result";
import { dataPipeAt } from "../../web/study/send/datapipe";
import { jatosAt } from "../../web/study/send/jatos";
import { Outbox } from "../../web/study/send/outbox";
import * as standIn from "./support/stand-ins";

const result = {
  ...emptyResult({ study: "s", version: 2 }, "run", true),
  finishedAt: "2000-01-01T00:00:00Z",
};

/** Sends the result to DataPipe's stand-in, until it is saved or stuck. */
async function deliver(faults, settings = {}, experiment = "known") {
  const pipe = await standIn.dataPipe([...faults], 0, settings);
  onTestFinished(pipe.close);
  const outbox = new Outbox(dataPipeAt(pipe.url, experiment), 1);
  const send = () =>
    new Promise((resolve) => {
      outbox.onDelivery = (delivery) => delivery.state !== "sending" && resolve(delivery);
      outbox.push(result);
    });
  return { pipe, send, delivery: await send() };
}

test.each([
  [[], {}, 1],
  [["queued"], {}, 1],
  [["lost reply"], {}, 2],
  [["lost reply"], { prefix: "OSF_" }, 2],
  [["UPLOAD_ERROR", "lost reply"], {}, 3],
  [["OSF_UPLOAD_ERROR"], {}, 2],
  [[500, 429], {}, 3],
  [[504], {}, 2],
])("after %j %j DataPipe has the result once, in %i tries", async (faults, settings, tries) => {
  const { pipe, delivery } = await deliver(faults, settings);
  expect(delivery).toEqual({ state: "saved" });
  expect([...pipe.files.values()].map((data) => JSON.parse(data))).toEqual([[result]]);
  expect(pipe.uploads).toHaveLength(tries);
});

test.each([
  "DATA_COLLECTION_NOT_ACTIVE",
  "SESSION_LIMIT_REACHED",
  "INVALID_DATA",
  "EXPERIMENT_FINALIZED",
  "PROVIDER_NOT_CONNECTED",
  "METADATA_ERROR",
])("DataPipe's %s is not tried again by itself, and is mended by a later try", async (error) => {
  const { pipe, delivery, send } = await deliver([error]);
  expect(delivery).toEqual({ state: "stuck", reason: `DataPipe answered ${error}.` });
  expect([pipe.uploads.length, pipe.files.size]).toEqual([1, 0]);
  expect(await send()).toEqual({ state: "saved" });
  expect(pipe.files.size).toBe(1);
});

test("an unknown experiment is named as such", async () => {
  expect((await deliver([], {}, "other")).delivery.reason).toContain("EXPERIMENT_NOT_FOUND");
});

test("participants who reach JATOS's batch session at once get different numbers", async () => {
  // As on the server: a change to an outdated version is refused, and the others hear of one that is made.
  const server = { version: 0, data: {} };
  const tick = () => new Promise((resolve) => setTimeout(resolve, 2));
  const runs = Array.from({ length: 12 }, () => ({ known: structuredClone(server) }));
  const numbers = runs.map((run) => {
    const set = async (name, value) => {
      const { version } = run.known;
      await tick();
      if (version !== server.version) throw new Error("The batch session has changed.");
      Object.assign(server, { version: version + 1, data: { ...server.data, [name]: value } });
      await tick();
      for (const other of runs) other.known = structuredClone(server);
    };
    return jatosAt({ batchSession: { get: (name) => run.known.data[name], set } }, "s").number("run");
  });
  expect((await Promise.all(numbers)).sort((a, b) => a - b)).toEqual(runs.map((_, at) => at + 1));
});
