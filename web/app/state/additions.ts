import type { Dataset } from "../../api/dataset";
import { addSets, join, notesAdded, removeSets } from "../../api/edit";
import type { InputFile } from "../../api/read";
import { listed } from "../../element/words";
import { replacesExample, withEditedData } from "./editing";
import type { Intake } from "./intake";
import type { Session } from "./session";
import { labeller, type Source, withSource } from "./work";

/** Changes the data that is open: more sets or fewer, attributes, and a background list. */
export class Additions {
  constructor(
    private readonly session: Session,
    private readonly intake: Intake,
  ) {}

  /** Adds the files' sets to the data. */
  addFiles(chosen: File[]): Promise<void> {
    return this.intake.load(chosen, async (name, files, signal) => {
      const input = { files, options: {} };
      await this.add({ name, input, dataset: await this.intake.read(files, {}, signal) }, signal);
    });
  }

  /** Adds a list to the data as a set of this name. Resolves to whether it could. */
  async addList(name: string, list: InputFile): Promise<boolean> {
    const before = this.session.work;
    await this.intake.attempt(name, async (signal) => {
      const dataset = await this.intake.read([list], { shape: "list", header: "no" }, signal);
      const sets = dataset.incidence.sets.map((set) => ({ ...set, name }));
      await this.add({ name, dataset: { ...dataset, incidence: { ...dataset.incidence, sets } } }, signal);
    });
    return this.session.work !== before;
  }

  /** Joins tables of attributes to the elements or the sets. */
  addAttributes(chosen: File[]): Promise<void> {
    return this.intake.load(chosen, (_name, files, signal) =>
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
    await this.intake.attempt(name, (signal) =>
      this.edit(signal, [`Removed ${labeller(work)(name)}.`], (dataset) =>
        removeSets(engine, dataset, [name], { signal }),
      ),
    );
  }

  takeBackground(chosen: File[]): Promise<void> {
    return this.intake.load(chosen, async (_name, files, signal) => {
      const { elements } = await this.intake.read(files, { shape: "list" }, signal);
      this.session.set({ background: elements.names });
    });
  }

  /** Appends the sets of data that has been read. */
  async add(source: Source, signal: AbortSignal): Promise<void> {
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
}
