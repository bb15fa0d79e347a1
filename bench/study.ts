// How the study's tests behave on simulated participants. No time is measured here.
import { inlineEngine } from "../web/engine/inline-engine";
import { openNodeCore } from "../web/engine/node-core";
import { type PowerOptions, powerOf } from "../web/study/power";
import type { Table } from "./report";

const two = ["linear", "linked"];
const designs: [string, object][] = [
  ["4 conditions, within", {}],
  ["2 conditions, within", { styles: two }],
  ["2 conditions, within, 3 repetitions", { styles: two, repetitions: 3 }],
  ["2 conditions, between", { styles: two, subjects: "between" }],
];

export async function studyTable(): Promise<Table> {
  const engine = inlineEngine(() => openNodeCore("study"));
  const rows: Table["rows"] = [];
  for (const [name, design] of designs) {
    const file = { name, text: JSON.stringify({ version: 2, ...design }) };
    const falsePositives = async (effect: PowerOptions): Promise<number> =>
      100 * (await powerOf(engine, file, { ...effect, participants: 60, simulations: 4000 })).power;
    rows.push([
      name,
      await falsePositives({ timeRatio: 1 }),
      await falsePositives({ accuracy: 0.8, otherAccuracy: 0.8 }),
    ]);
  }
  return {
    title: "User studies",
    header: ["design", "false positives in time, %", "in accuracy, %"],
    rows,
  };
}
