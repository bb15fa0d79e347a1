import type { Dataset } from "../../api/dataset";
import type { Layout } from "../../api/layout";
import { type Answer, query } from "../../api/query";
import type { DiagramSelection } from "../../element/events";
import { latest } from "../../element/latest";
import type { Engine } from "../../engine/engine";
import type { Table } from "../table/table";
import { elementTable } from "../table/tables";
import type { Question } from "./question";

interface Asked {
  dataset: Dataset;
  question: Question;
  layout?: Layout;
}

export interface Finding extends Asked {
  answer: Answer;
  selection: DiagramSelection;
  table: Table;
}

/** `layout` says which sets are shown. */
export function answerOf(
  engine: Engine,
  { incidence }: Dataset,
  question: Question,
  layout?: Layout,
): Promise<Answer> {
  const places = new Map(incidence.sets.map(({ name }, at) => [name, at]));
  const indices = (names: string[]): number[] => names.flatMap((name) => places.get(name) ?? []);
  const shown = indices((layout ?? incidence).sets.map(({ name }) => name));
  return query(engine, incidence, { in: indices(question.in), notIn: indices(question.notIn), shown });
}

/** Keeps the answer to the current question. Counts are of the whole data, whatever a filter hides. */
export class Inquiry {
  finding?: Finding;
  private asked?: Asked;

  constructor(
    private readonly engine: Engine,
    private readonly changed: () => void,
    private readonly failed: (error: Error) => void,
  ) {}

  ask(dataset: Dataset, question: Question | undefined, layout: Layout | undefined): void {
    const { asked } = this;
    if (asked?.dataset === dataset && asked.question === question && asked.layout === layout) return;
    this.asked = question && { dataset, question, layout };
    if (!this.asked || this.finding?.dataset !== dataset) this.finding = undefined;
    if (this.asked) this.answer(this.asked);
  }

  private readonly answer = latest(async (asked: Asked) => {
    const { dataset, question, layout } = asked;
    try {
      const answer = await answerOf(this.engine, dataset, question, layout);
      if (asked !== this.asked) return;
      const sources = answer[question.scope].columns;
      // Reuse the table if its rows are unchanged, so that the user's sorting and scroll position stay.
      const before = this.finding?.question === question ? this.finding : undefined;
      const same = before?.selection.sources.join() === sources.join();
      const table = before && same ? before.table : elementTable(dataset, sources, question.element);
      this.finding = { ...asked, answer, selection: { sets: question.in, sources }, table };
      this.changed();
    } catch (error) {
      this.failed(error as Error);
    }
  });
}
