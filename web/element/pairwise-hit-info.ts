import { type DiagramTarget, HitInfo } from "./hit-info";
import type { Hit } from "./hit-test";
import { counted } from "./words";

/** For a pairwise matrix, in which a hit's set and its column are both sets. */
export class PairwiseHitInfo extends HitInfo {
  override columnsAt(hit: Hit): number[] {
    const { layout } = this.picture;
    const places = this.namesAt(hit).map((name) => layout.sets.findIndex((set) => set.name === name));
    if (places.length === 0) return [];
    return layout.columns.flatMap(({ sets }, at) =>
      places.every((place) => sets.includes(place)) ? at : [],
    );
  }

  override columnsFor(): number[] {
    return [];
  }

  override targetOf(hit: Hit): DiagramTarget {
    const [first, second] = this.namesAt(hit);
    if (first === undefined || second === undefined) return { set: first ?? null, column: null };
    return { set: null, column: null, pair: [first, second] };
  }

  override describe({ set = -1, column = set }: Hit): string[] {
    const { scene, layout } = this.picture;
    const [own, other] = [scene.sets[set], scene.sets[column]];
    if (!own || !other) return [];
    const size = layout.sets.find(({ name }) => name === own.name)?.size ?? 0;
    if (own === other) return [own.shownAs, counted(size, "element")];
    const pair = scene.pairs?.find((pair) => pair.row === set && pair.column === column);
    return [`${other.shownAs} and ${own.shownAs}`, pair?.description ?? "Nothing shared"];
  }

  private namesAt({ set = -1, column = set }: Hit): string[] {
    return [...new Set([column, set])].flatMap((at) => this.picture.scene.sets[at]?.name ?? []);
  }
}
