import { numeral } from "../../element/words";
import { type Engine, LinsetsError } from "../../engine/engine";
import { pack, unpack } from "./packed";
import type { Kept } from "./project";

const prefix = "#project=";
/** Every current browser opens a link of this length. */
export const mostCharacters = 64_000;
/** No link holds this many elements, and finding that out by packing them would take seconds. */
const hopeless = 100_000;

/** The page's address with the work in its fragment, which a browser never sends to a server. */
export async function shareLink(page: string, kept: Kept): Promise<string> {
  // If the layout makes the link too long, it is left out, and solved again when the link is opened.
  const attempts =
    kept.work.source.dataset.elements.names.length > hopeless ? [] : [kept, { work: kept.work }];
  for (const attempt of attempts) {
    const link = page.replace(/#.*/, "") + prefix + (await pack(attempt));
    if (link.length <= mostCharacters) return link;
  }
  throw new LinsetsError(
    "input",
    `This data is too large for a link, which holds at most ${numeral(mostCharacters)} characters. Send a project file or an interactive HTML file instead.`,
  );
}

export const isShareLink = (fragment: string): boolean => fragment.startsWith(prefix);

export function openShareLink(engine: Engine, fragment: string): Promise<Kept> {
  return unpack(engine, fragment.slice(prefix.length, 2 * mostCharacters), "This link");
}
