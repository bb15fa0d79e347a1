// Where each option's control stands. An option that no section names goes to the one that takes the rest of
// its table, so a new option has a control without a line here.
import { figureOptions, filterOptions } from "../../options/figure";
import type { OptionTable } from "../../options/option";
import { optionTable } from "./work";

export const tabs = ["sets", "show", "figure", "advanced"] as const;
export type Tab = (typeof tabs)[number];

interface Section {
  tab: Tab;
  heading: string;
  keys: string[];
  restOf?: OptionTable;
}

const sections: Section[] = [
  { tab: "sets", heading: "Filter", keys: ["top", "allSets"] },
  { tab: "sets", heading: "By an attribute of the sets", keys: ["labelBy", "colorBy", "groupBy"] },
  { tab: "show", heading: "Intersections", keys: ["topColumns", "minColumnSize"], restOf: filterOptions },
  { tab: "show", heading: "What is in them", keys: ["track", "stack", "splitBy"] },
  { tab: "show", heading: "Order", keys: ["columnOrder", "rowOrder", "setOrder"] },
  {
    tab: "figure",
    heading: "Size",
    keys: ["preset", "width", "maxHeight", "fontSize", "columnWidths", "minColumnWidth"],
  },
  {
    tab: "figure",
    heading: "Look",
    keys: ["palette", "theme", "circular", "mirror", "vertical", "guides", "dots"],
  },
  { tab: "figure", heading: "Text", keys: ["title"], restOf: figureOptions },
  { tab: "advanced", heading: "Rows", keys: ["maxPerRow"] },
  { tab: "advanced", heading: "Columns", keys: ["keepTogether", "setWeight", "extraBlocks"] },
  { tab: "advanced", heading: "Solving", keys: [], restOf: optionTable },
];

/** These have a control of their own elsewhere on the page. */
const elsewhere = [
  "style",
  "only",
  "hide",
  "dpi",
  "background",
  "pairwise",
  "highlight",
  "highlightColor",
  "highlightCaption",
];

/** A tab's sections, each with its options. */
export function sectionsOf(tab: Tab): { heading: string; options: OptionTable }[] {
  const placed = new Set([...elsewhere, ...sections.flatMap(({ keys }) => keys)]);
  return sections.flatMap((section) => {
    const rest = Object.keys(section.restOf ?? {}).filter((key) => !placed.has(key));
    for (const key of rest) placed.add(key);
    const entries = [...section.keys, ...rest].flatMap((key) =>
      optionTable[key] ? [[key, optionTable[key]]] : [],
    );
    return section.tab === tab && entries.length > 0
      ? { heading: section.heading, options: Object.fromEntries(entries) }
      : [];
  });
}
