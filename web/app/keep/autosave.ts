import { latest } from "../../element/latest";
import type { Session } from "../state/session";
import type { Source, Work } from "../state/work";
import { damaged, fromProject, type Kept, tooNew, toProject } from "./project";

const version = 1;
const what = "The work stored in this browser";

/** A key-value store, such as IndexedDB. `setMany` writes all or nothing. */
export interface Store {
  get(key: string): Promise<unknown>;
  setMany(entries: [string, unknown][]): Promise<void>;
}

/** The data is large and seldom changes, so it has a record of its own. `sourceId` ties the two together. */
interface WorkRecord {
  version: number;
  sourceId: string;
  project: object;
}
type SourceRecord = Pick<Source, "dataset" | "input"> & { sourceId: string };

/** Keeps a session's work in a store, under keys that start with `place`. */
export class Autosave {
  private readonly ids = new WeakMap<Source, string>();
  private readonly keys: { work: string; source: string };
  private warned = false;

  constructor(
    private readonly session: Session,
    private readonly store: Store,
    place: string,
  ) {
    this.keys = { work: `${place} work`, source: `${place} source` };
  }

  /** Undefined if nothing is stored, or the browser allows no storage. Rejects if it cannot be used. */
  async restore(): Promise<Kept | undefined> {
    const record = (await this.store.get(this.keys.work).catch(() => undefined)) as WorkRecord | undefined;
    if (!record) return undefined;
    if (record.version > version) throw tooNew(what, record.version);
    const stored = (await this.store.get(this.keys.source)) as SourceRecord | undefined;
    if (!stored || stored.sourceId !== record.sourceId) throw damaged(what, "its data is missing");
    const kept = await fromProject(this.session.engine, { ...record.project, dataset: stored.dataset }, what);
    kept.work.source.input = stored.input;
    this.ids.set(kept.work.source, record.sourceId);
    return kept;
  }

  /** Saves after every change. `opening` is not saved until it changes, so a mere visit overwrites nothing. */
  watch(opening: Work | undefined): void {
    const { session } = this;
    let [work, solution] = [opening, session.solving.solution];
    let touched = false;
    session.subscribe(() => {
      touched ||= session.work !== work || Boolean(session.solving.solution?.stopped);
      if (!touched || (session.work === work && session.solving.solution === solution)) return;
      [work, solution] = [session.work, session.solving.solution];
      // A search that a reload interrupts starts again.
      if (work) this.save({ work, solution: session.solving.search ? undefined : session.solution });
    });
  }

  private readonly save = latest(async (kept: Kept) => {
    const { source } = kept.work;
    const sourceId = this.ids.get(source) ?? crypto.getRandomValues(new Uint32Array(4)).join("-");
    this.ids.set(source, sourceId);
    const { dataset, ...project } = toProject(kept);
    try {
      const entries: [string, WorkRecord | SourceRecord][] = [
        [this.keys.work, { version, sourceId, project }],
      ];
      // Asked each time, since another tab may have stored other data.
      const stored = (await this.store.get(this.keys.work)) as WorkRecord | undefined;
      if (stored?.sourceId !== sourceId)
        entries.push([this.keys.source, { sourceId, dataset, input: source.input }]);
      await this.store.setMany(entries);
    } catch {
      if (!this.warned)
        this.session.fail(
          "This browser could not store your work, so a reload would lose it. Save a project file to keep it.",
        );
      this.warned = true;
    }
  });
}
