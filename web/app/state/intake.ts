import type { Dataset } from "../../api/dataset";
import { join } from "../../api/edit";
import { type InputFile, previewTables, read, type TablePreview } from "../../api/read";
import { counted } from "../../element/words";
import { LinsetsError } from "../../engine/engine";
import type { ReadOptions } from "../../options/read";
import { fileOf } from "../../read/files";
import { isProjectFile, parseProjectFile } from "../keep/project";
import { Additions } from "./additions";
import { isOwnLists } from "./editing";
import type { Session } from "./session";
import { type Options, type Source, withOptions, withSource } from "./work";

/** Data that has yet to be read. */
export type Offer = Omit<Source, "dataset" | "input"> &
  Required<Pick<Source, "input">> & {
    /** An example's second table, and the options that it opens with. */
    attributes?: InputFile;
    shown?: Options;
  };

/** Data whose read options the user is adjusting. The open data is not replaced until it is accepted. */
export interface Draft {
  offer: Offer;
  previews: TablePreview[];
  dataset?: Dataset;
  error?: string;
}

/** A larger file cannot be held by the reader, so it is refused before the browser loads it. */
const mostBytes = 2 ** 30;

/** Brings data into a session: files, pasted text, examples and projects. */
export class Intake {
  draft?: Draft;
  /** The name of what is being read. */
  reading?: string;
  private cancel?: AbortController;

  readonly additions: Additions;

  constructor(private readonly session: Session) {
    this.additions = new Additions(session, this);
  }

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

  private async take({ attributes, shown = {}, ...offer }: Offer, signal: AbortSignal): Promise<void> {
    const { session } = this;
    const action = { label: "Adjust the reading", run: () => void this.review(offer) };
    try {
      const sets = await this.read(offer.input.files, offer.input.options, signal);
      const dataset = attributes ? await join(session.engine, sets, attributes, { signal }) : sets;
      this.draft = undefined;
      // A single list is added to open lists instead of replacing them, since people often open lists one at
      // a time.
      if (
        session.work &&
        isOwnLists(session.work.source) &&
        dataset.shape === "list" &&
        dataset.incidence.sets.length === 1
      )
        return await this.additions.add({ ...offer, dataset }, signal);
      session.open(withOptions(withSource(session.work, { ...offer, dataset }), shown));
      // The notes on an example are nothing that the user has to check.
      if (dataset.notes.length > 0 && !offer.credit)
        session.tell({ kind: "note", lines: dataset.notes, action });
    } catch (error) {
      if (!signal.aborted) session.fail(error, action);
    }
  }

  /** Runs a job on the bytes of chosen files. */
  async load(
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

  /** Refuses data in which no set has an element. */
  async read(files: InputFile[], options: ReadOptions, signal: AbortSignal): Promise<Dataset> {
    const dataset = await read(this.session.engine, files, options, { signal });
    if (dataset.incidence.columns.some(({ sets }) => sets.length > 0)) return dataset;
    const where = files.length === 1 ? files[0]?.name : "These files";
    throw new LinsetsError("input", [`${where}: no set has an element.`, ...dataset.notes].join(" "));
  }

  /** Runs one job at a time: a later one cancels it. */
  async attempt(name: string, job: (signal: AbortSignal) => Promise<void>): Promise<void> {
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
