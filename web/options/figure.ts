import type { OptionTable, Values } from "./option";

/** Pixels, or text with a unit: px, pt, mm, cm or in. */
export type Length = number | string;

/** These choose what is laid out, so changing one solves again. */
export const filterOptions = {
  only: {
    kind: "names",
    placeholder: "SET",
    label: "Only these sets",
    help: "Show this set, and no unnamed one.",
  },
  hide: { kind: "names", placeholder: "SET", label: "Hidden sets", help: "Leave this set out." },
  top: {
    kind: "integer",
    least: 1,
    most: 1_000_000_000,
    placeholder: "N",
    label: "Largest sets",
    help: "Show only the N largest sets; by default all, or 25 when there are more than 1,000.",
  },
  allSets: { kind: "flag", label: "All sets", help: "Show every set, even when there are more than 1,000." },
  minColumnSize: {
    kind: "integer",
    least: 1,
    most: Number.MAX_SAFE_INTEGER,
    default: 1,
    placeholder: "N",
    label: "Smallest column",
    help: "Hide the columns that have fewer elements than this.",
  },
  showUnassigned: {
    kind: "flag",
    label: "Elements in no set",
    help: "Give the elements that are in no shown set a column.",
  },
} as const satisfies OptionTable;

export type FilterOptions = Values<typeof filterOptions>;

/** Changing one of these only draws again. */
export const figureOptions = {
  width: {
    kind: "text",
    placeholder: "LENGTH",
    label: "Width",
    help: "The figure's width, such as 1200 or 180mm; by default one that suits the data.",
  },
  fontSize: {
    kind: "text",
    default: "12",
    placeholder: "LENGTH",
    label: "Font size",
    help: "The size of set labels, such as 14 or 8pt.",
  },
  columnWidths: {
    kind: "choice",
    choices: ["auto", "proportional", "equal", "compressed"],
    default: "auto",
    placeholder: "RULE",
    label: "Column widths",
    help: "Compressed is proportional with a minimum; auto also widens columns to fit labels.",
  },
  minColumnWidth: {
    kind: "text",
    placeholder: "LENGTH",
    label: "Narrowest column",
    help: "The minimum for compressed columns; by default one that suits the data.",
  },
  columnLabels: {
    kind: "choice",
    choices: ["auto", "names", "sizes", "none"],
    default: "auto",
    placeholder: "KIND",
    label: "Column labels",
    help: "What stands above the columns; auto gives element names while they are legible, else sizes.",
  },
  palette: {
    kind: "choice",
    choices: ["tableau", "colorblind", "grey"],
    default: "tableau",
    label: "Palette",
    help: "Tableau 10, colours for colour-blind readers, or greys and hatching for print.",
  },
  theme: {
    kind: "choice",
    choices: ["light", "dark"],
    default: "light",
    label: "Theme",
    help: "A white or a dark background.",
  },
  title: { kind: "text", placeholder: "TEXT", label: "Title", help: "A heading above the figure." },
  setSizes: { kind: "flag", label: "Set sizes", help: "Give each set's number of elements." },
  percentages: { kind: "flag", label: "Percentages", help: "Give each set's share of all elements." },
  mirror: { kind: "flag", label: "Mirror", help: "Run the columns the other way." },
  vertical: {
    kind: "flag",
    label: "Vertical",
    help: "Run the sets downwards, with the elements at the left.",
  },
  guides: { kind: "flag", default: true, label: "Guide lines", help: "Thin lines between the columns." },
  notes: {
    kind: "flag",
    default: true,
    label: "Notes",
    help: "Small print that says what is hidden and what is not to scale.",
  },
  describe: {
    kind: "flag",
    default: true,
    label: "Description",
    help: "A title and a summary in plain words, for screen readers.",
  },
} as const satisfies OptionTable;

/** How one set is shown. `color` is #rrggbb. A look for a set that is not in the layout does nothing. */
export interface SetLook {
  set: string;
  label?: string;
  color?: string;
}

type Lengths = "width" | "fontSize" | "minColumnWidth";

export type FigureOptions = Omit<Values<typeof figureOptions>, Lengths> &
  Partial<Record<Lengths, Length>> & {
    looks?: SetLook[];
    /** Elements that get a dot beyond their name, where names are shown. */
    dottedNames?: string[];
  };

/** With this, the style and the bound are chosen and not given. */
export const fitOptions = {
  maxHeight: {
    kind: "text",
    placeholder: "LENGTH",
    label: "Greatest height",
    help: "Choose the most readable style and bound that fit this height, such as 400 or 60mm.",
  },
} as const satisfies OptionTable;

/** The command line's way to give `looks`. */
export const lookOptions = {
  color: { kind: "names", placeholder: "SET=#RRGGBB", label: "Colours", help: "Give a set its own colour." },
  label: { kind: "names", placeholder: "SET=TEXT", label: "Labels", help: "Show a set under another name." },
} as const satisfies OptionTable;

export const formats = ["svg", "png", "pdf", "json", "csv"] as const;
export type Format = (typeof formats)[number];

export const exportOptions = {
  format: {
    kind: "choice",
    choices: formats,
    label: "Format",
    help: "A picture, the layout, or each column's members; by default as the file's name ends, else svg.",
  },
  dpi: {
    kind: "number",
    least: 24,
    most: 2400,
    default: 300,
    placeholder: "N",
    label: "PNG resolution",
    help: "Dots per inch of a PNG; 96 gives one dot per pixel of the figure.",
  },
  font: {
    kind: "names",
    placeholder: "FILE",
    label: "More fonts",
    help: "A font for a PNG or PDF, for a script that the packaged fonts lack.",
  },
} as const satisfies OptionTable;
