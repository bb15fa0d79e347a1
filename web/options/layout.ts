import type { Values } from "./option";
import type { layoutOptions } from "./tables.generated";

export { layoutOptions } from "./tables.generated";

export const styles = ["linear", "packed", "linked", "interleaved"] as const;
export type Style = (typeof styles)[number];

/** Changing one of these solves again. */
export type LayoutOptions = Values<typeof layoutOptions> & {
  /** Keeps an order in place of solving for one: the `sources` of an earlier layout's columns, flattened. */
  pinnedOrder?: number[];
};
