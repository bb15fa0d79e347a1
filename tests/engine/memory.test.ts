import { expect, test, vi } from "vitest";
import { generatePapers, generateTall, setsOfPapers } from "../../bench/generate";
import { datasetOf } from "../../bench/solvers";
import { inlineEngine } from "../../web/engine/inline-engine";
import { openNodeCore } from "../../web/engine/node-core";

const incidenceOf = async (sets) => (await datasetOf(sets)).incidence;

test("10,000 layouts, with failures and interruptions among them, leave the memory as it was", async () => {
  const core = await openNodeCore();
  const inputs = await Promise.all(
    [setsOfPapers(generatePapers(14, 14, 1)), generateTall(7, 18, 2)].map(incidenceOf),
  );
  const triangle = await incidenceOf({ A: ["a", "b"], B: ["b", "c"], C: ["a", "c"] });
  const styles = ["linear", "packed", "linked", "interleaved"];
  const lay = (incidence, options, call) => core.call("layout", { incidence, options }, call);
  const stop = () => {
    throw new Error("stopped");
  };
  const round = (seed) => {
    const incidence = inputs[seed % 2];
    const options = { style: styles[(seed >> 1) % 4], seed, tieSearch: seed % 5 === 0 };
    expect(lay(incidence, options).blocks.optimal).toBe(true);
    if (seed % 10 !== 0) return;
    lay(incidence, { ...options, timeLimit: (seed % 70) / 100_000 });
    expect(() => lay(incidence, options, { onProgress: stop })).toThrow("stopped");
    expect(() => lay(triangle, { keepTogether: ["A", "B", "C"] })).toThrow("No order");
    expect(() => lay(incidence, { style: "wavy" })).toThrow("style");
  };
  // The memory's size hides a slow leak, so the test finds how much of it is free.
  const freeKilobytes = () => {
    const { module } = core;
    const end = core.memoryBytes - (1 << 16);
    const blocks = [];
    do blocks.push(module._malloc(1024));
    while (blocks.at(-1) < end);
    for (const block of blocks) module._free(block);
    return blocks.length;
  };

  for (let seed = 0; seed < 100; seed++) round(seed);
  const before = { bytes: core.memoryBytes, free: freeKilobytes() };
  for (let seed = 100; seed < 10_100; seed++) round(seed);
  expect(core.memoryBytes).toBe(before.bytes);
  expect(before.free - freeKilobytes()).toBeLessThan(16);
});

async function coreWithLittleMemory(freeBytes) {
  const core = await openNodeCore();
  const kept = core.module._malloc(freeBytes);
  for (const size of [1 << 26, 1 << 20, 1 << 12]) while (core.module._malloc(size) !== 0);
  core.module._free(kept);
  return core;
}

test("exhausted memory is a described error wherever it strikes, and the next call works", async () => {
  const incidence = await incidenceOf(generateTall(40, 300, 1));
  const request = { incidence, options: { style: "linear", timeLimit: 500 } };
  const { blocks } = (await openNodeCore()).call("layout", request);
  const kinds = new Set();
  for (let freeBytes = 20_000; freeBytes < 8_000_000; freeBytes = Math.round(freeBytes * 1.15)) {
    let opened = 0;
    const engine = inlineEngine(() => (opened++ === 0 ? coreWithLittleMemory(freeBytes) : openNodeCore()));
    const failure = await engine.call("layout", request).catch((error) => error);
    if (!(failure instanceof Error)) break;
    expect(failure.message).toMatch(/enough memory/);
    kinds.add(failure.kind);
    expect((await engine.call("layout", request)).blocks).toEqual(blocks);
  }
  expect([...kinds]).toEqual(["memory"]);
});

test("no memory at the start is a described error, and a later call starts anew", async () => {
  const refusal = new RangeError(
    "WebAssembly.instantiate(): Out of memory: Cannot allocate Wasm memory for new instance",
  );
  const incidence = await incidenceOf({ A: ["a"] });
  vi.spyOn(WebAssembly, "instantiate").mockRejectedValueOnce(refusal);
  const engine = inlineEngine(() => openNodeCore());
  const failure = await engine.call("layout", { incidence }).catch((error) => error);
  expect(failure).toMatchObject({
    kind: "memory",
    message: expect.stringMatching(/^There is not enough memory to start/),
  });
  expect((await engine.call("layout", { incidence })).blocks.count).toBe(1);
  vi.restoreAllMocks();
});
