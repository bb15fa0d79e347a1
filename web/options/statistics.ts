import type { Values } from "./option";
import { filterOptions, type overlapOptions } from "./tables.generated";

export { chanceOptions, overlapOptions } from "./tables.generated";

const { only, hide, top } = filterOptions;

/** The filters that choose which sets are tested. */
export const setChoiceOptions = {
  only: { ...only, help: "Test this set, and no unnamed one." },
  hide,
  top: { ...top, help: "Test only the N largest sets." },
} as const;

export type SetChoice = Values<typeof setChoiceOptions>;

export interface BackgroundOption {
  /** The number, or the names, of all elements that could have been in a set. */
  background?: number | string[];
}

export type OverlapOptions = Values<typeof overlapOptions> & SetChoice & BackgroundOption;
