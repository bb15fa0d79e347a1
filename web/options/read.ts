import type { OptionTable, Values } from "./option";

/** These overrule what the reader detects. */
export const readOptions = {
  transpose: { kind: "flag", label: "Swap sets and elements", help: "Take the elements as the sets." },
} as const satisfies OptionTable;

export type ReadOptions = Values<typeof readOptions>;
