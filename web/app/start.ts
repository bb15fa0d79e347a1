import { Autosave, type Store } from "./keep/autosave";
import { unpack } from "./keep/packed";
import type { Kept } from "./keep/project";
import { isShareLink, openShareLink } from "./keep/share-link";
import { examples } from "./state/examples";
import type { Intake } from "./state/intake";
import type { Session } from "./state/session";

/** What the app needs to know of its environment at start. */
export interface Arrival {
  store: Store;
  path: string;
  fragment: string;
  /** The packed project of an exported HTML file, or "". */
  embedded: string;
  /** Whether the screen is a phone's. */
  narrow?: boolean;
}

/** Opens the stored work, or else the file's own, or else an example. A link opens over it, as a step to undo. */
export async function start(session: Session, intake: Intake, arrival: Arrival): Promise<void> {
  const { store, path, fragment, embedded, narrow } = arrival;
  // The storage key includes the packed text's checksum, so a new export does not open the old one's saved
  // work.
  const autosave = new Autosave(session, store, path.replace(/index\.html$/, "") + embedded.slice(-16));
  const failures: unknown[] = [];
  const attempt = (opening: Promise<Kept | undefined>): Promise<Kept | undefined> =>
    opening.catch((error) => void failures.push(error));

  const own =
    (await attempt(autosave.restore())) ??
    (embedded ? await attempt(unpack(session.engine, embedded, "The diagram in this file")) : undefined);
  const linked = isShareLink(fragment) ? await attempt(openShareLink(session.engine, fragment)) : undefined;

  // The user may have been quicker, and dropped a file already.
  const untouched = !session.work && !intake.reading;
  if (untouched && own) session.open(own.work, own.solution);
  const example = untouched && !own && !linked ? examples[narrow ? 1 : 0]?.offer() : undefined;
  if (example) await intake.open(example);
  autosave.watch(example && session.work?.source.input === example.input ? session.work : own?.work);
  if (untouched && linked) session.open(linked.work, linked.solution);
  if (failures.length > 0) session.fail(failures.at(-1));
}

export async function followLink(session: Session, fragment: string): Promise<void> {
  if (!isShareLink(fragment)) return;
  await openShareLink(session.engine, fragment).then(
    ({ work, solution }) => session.open(work, solution),
    (error) => session.fail(error),
  );
}
