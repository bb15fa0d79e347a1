import { expect, test } from "vitest";
import { generatePapers, generateTall, setsOfPapers } from "../../bench/generate";
import { datasetOf } from "../../bench/solvers";
import { openNodeDoor } from "../../web/engine/node-door";

const incidenceOf = async (sets) => (await datasetOf(sets)).incidence;

test("10,000 layouts, with failures and interruptions among them, leave the memory as it was", async () => {
  const door = await openNodeDoor();
  const inputs = await Promise.all(
    [setsOfPapers(generatePapers(14, 14, 1)), generateTall(7, 18, 2)].map(incidenceOf),
  );
  const triangle = await incidenceOf({ A: ["a", "b"], B: ["b", "c"], C: ["a", "c"] });
  const styles = ["linear", "packed", "linked", "interleaved"];
  const lay = (incidence, options, call) => door.call("layout", { incidence, options }, call);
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
    const { module } = door;
    const end = door.memoryBytes - (1 << 16);
    const blocks = [];
    do blocks.push(module._malloc(1024));
    while (blocks.at(-1) < end);
    for (const block of blocks) module._free(block);
    return blocks.length;
  };

  for (let seed = 0; seed < 100; seed++) round(seed);
  const before = { bytes: door.memoryBytes, free: freeKilobytes() };
  for (let seed = 100; seed < 10_100; seed++) round(seed);
  expect(door.memoryBytes).toBe(before.bytes);
  expect(before.free - freeKilobytes()).toBeLessThan(16);
});

test("exhausted memory is a described error wherever it strikes, and the next call works", async () => {
  const door = await openNodeDoor();
  const { module } = door;
  const request = {
    incidence: await incidenceOf(generateTall(40, 300, 1)),
    options: { style: "linear", timeLimit: 500 },
  };
  const { blocks } = door.call("layout", request);

  const held = [];
  for (const size of [1 << 26, 1 << 20, 1 << 15]) {
    for (let block = module._malloc(size); block !== 0; block = module._malloc(size)) held.push(block);
  }
  held.sort((a, b) => a - b);
  const kinds = new Set();
  for (let answer = null; !answer; module._free(held.pop())) {
    try {
      answer = door.call("layout", request);
      expect(answer.blocks).toEqual(blocks);
    } catch (error) {
      expect(error.message).toMatch(/memory/);
      kinds.add(error.kind);
    }
  }
  expect([...kinds]).toContain("memory");
});
