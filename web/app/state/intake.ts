import type { Dataset } from "../../api/dataset";
import { addSets, join, notesAdded, removeSets } from "../../api/edit";
import { type InputFile, previewTables, read, type TablePreview } from "../../api/read";
import { counted, listed } from "../../element/words";
import { LinsetsError } from "../../engine/engine";
import type { ReadOptions } from "../../options/read";
import { fileOf } from "../../read/files";
import { isProjectFile, parseProjectFile } from "../keep/project";
import { isOwnLists, replacesExample, withEditedData } from "./editing";
import type { Session } from "./session";
import { labeller, type Source, withSource } from "./work";

/** Data that has yet to be read. */
export type Offer = Omit<Source, "dataset" | "input"> & Required<Pick<Source, "input">>;

/** An offer whose reading the user is adjusting. Nothing is replaced until it is accepted. */
export interface Draft {
  offer: Offer;
  previews: TablePreview[];
  dataset?: Dataset;
  error?: string;
}

/** A larger file cannot be held by the reader, so it is refused before the browser loads it. */
const mostBytes = 2 ** 30;

/** Brings data into a session: files, pasted text, examples and projects, and additions to what is open. */
export class Intake {
  draft?: Draft;
  /** The name of what is being read. */
  reading?: string;
  private cancel?: AbortController;

  constructor(private readonly session: Session) {}

  async openFiles(chosen: File[]): Promise<void> {
    await this.load(chosen, async (name, files, signal) => {
      const project = files.find(isProjectFile);
      if (!project) return this.take({ name, input: { files, options: {} } }, signal);
      if (files.length > 1)
        throw new LinsetsError("input", `${project.name} is a project. Open it by itself.`);
      const { work, solution } = await parseProjectFile(this.session.engine, project);
      signal.throwIfAborted();
      this.session.open(work, solution);
    });
  }

  /** Adds the files' sets to the data. */
  addFiles(chosen: File[]): Promise<void> {
    return this.load(chosen, async (name, files, signal) => {
      const input = { files, options: {} };
      await this.add({ name, input, dataset: await this.read(files, {}, signal) }, signal);
    });
  }

  /** Adds a list to the data as a set of this name. Resolves to whether it could. */
  async addList(name: string, list: InputFile): Promise<boolean> {
    const before = this.session.work;
    await this.attempt(name, async (signal) => {
      const dataset = await this.read([list], { shape: "list", header: "no" }, signal);
      const sets = dataset.incidence.sets.map((set) => ({ ...set, name }));
      await this.add({ name, dataset: { ...dataset, incidence: { ...dataset.incidence, sets } } }, signal);
    });
    return this.session.work !== before;
  }

  /** Joins tables of attributes to the elements or the sets. */
  addAttributes(chosen: File[]): Promise<void> {
    return this.load(chosen, (_name, files, signal) =>
      this.edit(signal, [], async (before) => {
        let dataset = before;
        for (const file of files) dataset = await join(this.session.engine, dataset, file, { signal });
        return dataset;
      }),
    );
  }

  async removeSet(name: string): Promise<void> {
    const { engine, work } = this.session;
    if (!work) return;
    await this.attempt(name, (signal) =>
      this.edit(signal, [`Removed ${labeller(work)(name)}.`], (dataset) =>
        removeSets(engine, dataset, [name], { signal }),
      ),
    );
  }

  takeBackground(chosen: File[]): Promise<void> {
    return this.load(chosen, async (_name, files, signal) => {
      const { elements } = await this.read(files, { shape: "list" }, signal);
      this.session.set({ background: elements.names });
    });
  }

  open(offer: Offer): Promise<void> {
    return this.attempt(offer.name, (signal) => this.take(offer, signal));
  }

  /** Reads an offer as a draft, in place of any earlier one. */
  review(offer: Offer): Promise<void> {
    const draft: Draft = { offer, previews: this.draft?.previews ?? [] };
    this.draft = draft;
    return this.attempt(offer.name, async (signal) => {
      const { files, options } = offer.input;
      if (files.every(({ bytes }) => bytes.length === 0)) return void draft.previews.splice(0);
      const [previews, dataset] = await Promise.allSettled([
        previewTables(this.session.engine, files, options, { signal }),
        this.read(files, options, signal),
      ]);
      draft.previews = previews.status === "fulfilled" ? previews.value : [];
      if (dataset.status === "fulfilled") draft.dataset = dataset.value;
      else draft.error = dataset.reason.message;
    });
  }

  adjust(changes: ReadOptions): void {
    if (!this.draft) return;
    const { offer } = this.draft;
    this.review({ ...offer, input: { ...offer.input, options: { ...offer.input.options, ...changes } } });
  }

  accept(): void {
    const { draft, session } = this;
    if (!draft?.dataset) return;
    this.draft = undefined;
    if (draft.offer.input === session.work?.source.input) session.announce();
    else session.open(withSource(session.work, { ...draft.offer, dataset: draft.dataset }));
  }

  /** Drops the draft, and stops any reading. */
  dismiss(): void {
    this.cancel?.abort();
    [this.draft, this.reading] = [undefined, undefined];
    this.session.announce();
  }

  private async take(offer: Offer, signal: AbortSignal): Promise<void> {
    const { session } = this;
    const action = { label: "Adjust the reading", run: () => void this.review(offer) };
    try {
      const dataset = await this.read(offer.input.files, offer.input.options, signal);
      this.draft = undefined;
      // People collect lists one at a time.
      if (
        session.work &&
        isOwnLists(session.work.source) &&
        dataset.shape === "list" &&
        dataset.incidence.sets.length === 1
      )
        return await this.add({ ...offer, dataset }, signal);
      session.open(withSource(session.work, { ...offer, dataset }));
      // The notes on an example are nothing that the user has to check.
      if (dataset.notes.length > 0 && !offer.credit)
        session.tell({ kind: "note", lines: dataset.notes, action });
    } catch (error) {
      if (!signal.aborted) session.fail(error, action);
    }
  }

  private async add(source: Source, signal: AbortSignal): Promise<void> {
    const { session } = this;
    const { dataset: added } = source;
    const alone = (): void => session.open(withSource(session.work, source));
    const before = session.work?.source;
    if (!before) return alone();
    const combined = await addSets(session.engine, before.dataset, added, { signal });
    if (replacesExample(before, added, combined)) return alone();
    const names = combined.incidence.sets.slice(before.dataset.incidence.sets.length).map(({ name }) => name);
    const lines = [`Added ${listed(names)}.`, ...added.notes];
    await this.edit(signal, lines, async () => combined, { label: "Open it by itself", run: alone });
  }

  /** Changes the data, as a step that can be undone, and says what happened. */
  private async edit(
    signal: AbortSignal,
    lines: string[],
    change: (dataset: Dataset) => Promise<Dataset>,
    action = { label: "Undo", run: () => this.session.undo() },
  ): Promise<void> {
    const { session } = this;
    const before = session.work?.source.dataset;
    const dataset = before && (await change(before));
    signal.throwIfAborted();
    // An undo may have brought other data back meanwhile.
    if (!before || !dataset || session.work?.source.dataset !== before) return;
    session.open(withEditedData(session.work, dataset));
    session.tell({
      kind: "note",
      lines: [...lines, ...notesAdded(before, dataset)],
      action,
      aboutLastStep: true,
    });
  }

  private async load(
    chosen: File[],
    use: (name: string, files: InputFile[], signal: AbortSignal) => Promise<void>,
  ): Promise<void> {
    const name = chosen.length === 1 ? chosen[0]?.name : counted(chosen.length, "file");
    if (!name || chosen.length === 0) return;
    await this.attempt(name, async (signal) => {
      if (chosen.reduce((sum, { size }) => sum + size, 0) > mostBytes) {
        throw new LinsetsError("input", `${name}: more than 1 GB is too large to read. Try a part of it.`);
      }
      await use(name, await Promise.all(chosen.map(fileOf)), signal);
    });
  }

  private async read(files: InputFile[], options: ReadOptions, signal: AbortSignal): Promise<Dataset> {
    const dataset = await read(this.session.engine, files, options, { signal });
    if (dataset.incidence.columns.some(({ sets }) => sets.length > 0)) return dataset;
    const where = files.length === 1 ? files[0]?.name : "These files";
    throw new LinsetsError("input", [`${where}: no set has an element.`, ...dataset.notes].join(" "));
  }

  /** Runs one job at a time: a later one cancels it. */
  private async attempt(name: string, job: (signal: AbortSignal) => Promise<void>): Promise<void> {
    this.cancel?.abort();
    this.cancel = new AbortController();
    const { signal } = this.cancel;
    this.reading = name;
    this.session.announce();
    await job(signal).catch((error) => signal.aborted || this.session.fail(error));
    if (signal.aborted) return;
    this.reading = undefined;
    this.session.announce();
  }
}
