// The package in a browser. Its declarations serve Node too.
import { browserEngine } from "./engine/browser-engine";
import { type Library, library } from "./library/library";
import { download } from "./read/download";

export * from "./library/values";

const functions: Library = library(browserEngine(), (url, signal) => download(url.href, signal));

/** The one call from data to figure: reads, chooses a style, lays out and draws. */
export const plot: Library["plot"] = functions.plot;
/** Reads set data in any shape. A string is the data itself; a URL says where it is. */
export const read: Library["read"] = functions.read;
/** Filters the sets, orders the columns and packs the rows. */
export const layOut: Library["layOut"] = functions.layOut;
/** The layout as a standalone SVG. */
export const render: Library["render"] = functions.render;
/** The layout's geometry, for drawing or exporting it another way. */
export const draw: Library["draw"] = functions.draw;
/** Lays out and draws in the most readable style that fits the height. */
export const fitHeight: Library["fitHeight"] = functions.fitHeight;
/** Tests whether sets overlap more than by chance. */
export const overlaps: Library["overlaps"] = functions.overlaps;
/** Compares two selections, or one with the rest, over all attributes. */
export const compare: Library["compare"] = functions.compare;
/** Joins a table whose rows name the elements, or the sets. */
export const addAttributes: Library["addAttributes"] = functions.addAttributes;
