import { type Comparison, compare, type Overlaps, overlaps } from "../../api/statistics";
import type { Engine } from "../../engine/engine";
import { Computed } from "./computed";
import { answerOf, type Finding } from "./inquiry";
import type { Work } from "./work";

/** The statistics that the page shows. Each is worked out only while it is in view. */
export class Analysis {
  /** Every combination, for the Overlaps view. */
  readonly overlaps: Computed<Overlaps>;
  /** The one combination of the selected sets. */
  readonly chance: Computed<Overlaps>;
  readonly comparison: Computed<Comparison>;

  constructor(
    private readonly engine: Engine,
    changed: () => void,
  ) {
    this.overlaps = new Computed(changed);
    this.chance = new Computed(changed);
    this.comparison = new Computed(changed);
  }

  follow({ source: { dataset }, options, view, against, testedAtATime }: Work, finding?: Finding): void {
    const { engine } = this;
    const { background, only, hide, top } = options;
    const all = () => overlaps(engine, dataset, { background, only, hide, top, maxDegree: testedAtATime });
    this.overlaps.follow(
      [dataset, background, only, hide, top, testedAtATime],
      view === "overlaps" ? all : undefined,
    );

    const sets = finding?.question.notIn.length === 0 ? finding.question.in : [];
    const one = () => overlaps(engine, dataset, { background, only: sets, minDegree: sets.length });
    this.chance.follow([dataset, background, JSON.stringify(sets)], sets.length > 1 ? one : undefined);

    const first = finding?.selection.sources;
    const compared = async (): Promise<Comparison> => {
      if (typeof against !== "object") return compare(engine, dataset, first ?? []);
      const answer = await answerOf(engine, dataset, against, finding?.layout);
      return compare(engine, dataset, first ?? [], answer[against.scope].columns);
    };
    this.comparison.follow([dataset, first?.join(), against], first && against ? compared : undefined);
  }
}
