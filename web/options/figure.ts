import type { Values } from "./option";
import type { BackgroundOption } from "./statistics";
import { exportOptions, type figureOptions, type filterOptions } from "./tables.generated";

export type { Length } from "./option";
export { exportOptions, figureOptions, filterOptions, fitOptions, lookOptions } from "./tables.generated";

/** These choose what is laid out, so changing one solves again. */
export type FilterOptions = Values<typeof filterOptions>;

/** How one set is shown. `color` is #rrggbb. A look for a set that is not in the layout does nothing. */
export interface SetLook {
  set: string;
  label?: string;
  color?: string;
}

/** Changing one of these only draws again. */
export type FigureOptions = Values<typeof figureOptions> &
  BackgroundOption & {
    looks?: SetLook[];
    /** Elements that get a dot beyond their name, where names are shown. */
    dottedNames?: string[];
    /** Highlights of the dataset's columns, as a selection gives them. */
    marked?: { sources: number[]; color?: string; caption?: string }[];
    /** In pixels. An automatic figure with few rows grows towards this height. */
    fillHeight?: number;
    /** In pixels. A wider figure states this width, or the least at which its type is still 5 pt. */
    printWidth?: number;
  };

/** The options of a figure that only a program can give, and that no table lists. */
export const figureValues = [
  "looks",
  "dottedNames",
  "marked",
  "fillHeight",
  "printWidth",
  "background",
] as const;

export const formats = exportOptions.format.choices;
export type Format = (typeof formats)[number];
