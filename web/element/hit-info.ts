import type { Layout } from "../api/layout";
import { meetings } from "../api/query";
import type { Engine } from "../engine/engine";
import type { Picture } from "./diagram-updates";
import type { Hit } from "./hit-test";
import { counted, listed } from "./words";

/** Which sets meet is fetched from the core in pages, each of about this many pairs of sets. */
const pairsPerPage = 500_000;

/** What the pointer or the keyboard is on. */
export interface DiagramTarget {
  /** The set's name in the data, or null for a column alone. */
  set: string | null;
  column: {
    /** Its place in the layout's columns. */
    index: number;
    sets: string[];
    size: number;
    /** Its elements, or none when they are more than 100 or weighted. */
    names: string[];
    /** The dataset's columns that it stands for. */
    sources: number[];
  } | null;
  /** The two sets of a cell in a pairwise matrix. `set` and `column` are then null. */
  pair?: [string, string];
}

/** Looks up what a hit in a picture stands for, as values and as tooltip text. Sets are indices into the scene. */
export class HitInfo {
  private readonly sceneIndexByName: Map<string, number>;
  private readonly layoutIndexByName: Map<string, number>;
  private readonly pages = new Map<number, number[][] | undefined>();
  private readonly layout: Layout;

  constructor(
    private readonly engine: Engine,
    readonly picture: Picture,
    private readonly onMeetings: () => void,
  ) {
    this.layout = picture.layout;
    this.sceneIndexByName = new Map(picture.scene.sets.map(({ name }, at) => [name, at]));
    this.layoutIndexByName = new Map(this.layout.sets.map(({ name }, at) => [name, at]));
  }

  setNamed(name: string | null | undefined): number | undefined {
    return name === null || name === undefined ? undefined : this.sceneIndexByName.get(name);
  }

  setsIn(column: number): number[] {
    return this.sceneIndices(this.layout.columns[column]?.sets ?? []);
  }

  columnsOf(set: number): number[] {
    const blocks = this.picture.scene.sets[set]?.blocks ?? [];
    const count = this.layout.columns.length;
    return blocks.flatMap(({ first, last }) =>
      Array.from({ length: ((last - first + count) % count) + 1 }, (_, step) => (first + step) % count),
    );
  }

  /** The layout's columns that a hit selects. */
  columnsAt({ set, column = -1 }: Hit): number[] {
    return set === undefined ? [column] : this.columnsOf(set);
  }

  /** The layout's columns that stand for any of the dataset's. */
  columnsFor(sources: number[]): number[] {
    const wanted = new Set(sources);
    return this.layout.columns.flatMap((column, at) =>
      column.sources.some((id) => wanted.has(id)) ? at : [],
    );
  }

  /**
   * The sets that share an element with a set. Undefined until the core has answered; `onMeetings` is then
   * called.
   */
  setsMeeting(set: number): number[] | undefined {
    const place = this.layoutIndexOf(set);
    const size = Math.ceil(pairsPerPage / this.layout.sets.length);
    const first = place - (place % size);
    if (!this.pages.has(first)) {
      this.pages.set(first, undefined);
      meetings(this.engine, this.layout, first, size).then(
        (page) => {
          this.pages.set(first, page);
          this.onMeetings();
        },
        () => this.pages.delete(first),
      );
    }
    const met = this.pages.get(first)?.[place - first];
    return met && this.sceneIndices(met);
  }

  targetOf({ set = -1, column: index = -1 }: Hit): DiagramTarget {
    const column = this.layout.columns[index];
    const sets = column?.sets.map((place) => this.layout.sets[place]?.name ?? "") ?? [];
    return {
      set: this.picture.scene.sets[set]?.name ?? null,
      column: column ? { ...column, index, sets } : null,
    };
  }

  /** A heading and then details, one to a line. */
  describe({ set, column }: Hit): string[] {
    const drawn = this.picture.scene.sets[set ?? -1];
    const here = this.layout.columns[column ?? -1];
    const names = this.setsIn(column ?? -1).map((at) => this.picture.scene.sets[at]?.shownAs ?? "");
    const among = this.layout.hidden.sets > 0 ? " (of the sets shown)" : "";
    const region = (names.length > 0 ? `only in ${listed(names)}` : "in no set") + among;
    if (!drawn || set === undefined) {
      return here
        ? [`${counted(here.size, "element")} ${region}`, listed(here.names, 8)].filter(Boolean)
        : [];
    }
    const met = this.setsMeeting(set);
    const facts = [
      counted(this.layout.sets[this.layoutIndexOf(set)]?.size ?? 0, "element"),
      counted(drawn.blocks.length, "block"),
      met && `meets ${met.length === 0 ? "no other set" : counted(met.length, "set")}`,
    ];
    const lines = [drawn.shownAs, facts.filter(Boolean).join(", ")];
    return here ? [...lines, `This column: ${counted(here.size, "element")} ${region}`] : lines;
  }

  private layoutIndexOf(set: number): number {
    return this.layoutIndexByName.get(this.picture.scene.sets[set]?.name ?? "") ?? 0;
  }

  private sceneIndices(places: number[]): number[] {
    return places.flatMap((place) => this.setNamed(this.layout.sets[place]?.name) ?? []);
  }
}
