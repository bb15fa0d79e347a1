// Synthetic data, the same for the same seed.
import type { Paper, Sets } from "./windows";

/** Numbers in [0, 1), from Park and Miller's generator. */
export function seeded(seed: number): () => number {
  let state = 12_345 + seed;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

/** Papers by two to four authors: newcomers, recent authors, and those authors' earlier co-authors. */
export function generatePapers(count: number, perYear: number, seed: number): Paper[] {
  const random = seeded(seed);
  const below = (limit: number): number => Math.floor(random() * limit);
  const papers: Paper[] = [];
  let newcomers = 0;
  for (let number = 0; number < count; number++) {
    const recent = (): string[] => papers[number - 1 - below(Math.min(number, 6 * perYear))]?.authors ?? [];
    const team = recent();
    const authors = new Set<string>();
    for (let wanted = 2 + below(3); wanted > 0; wanted--) {
      const pool = random() < 0.43 ? [] : random() < 0.7 ? team : recent();
      authors.add(pool[below(pool.length)] ?? `a${++newcomers}`);
    }
    papers.push({
      year: 2000 + Math.floor(number / perYear),
      paper: `p${number + 1}`,
      authors: [...authors],
    });
  }
  return papers;
}

export function setsOfPapers(papers: Paper[]): Sets {
  return Object.fromEntries(papers.map(({ paper, authors }) => [paper, authors]));
}

/** Each element is in each set with a chance of 0.3. */
export function generateTall(sets: number, elements: number, seed: number): Sets {
  const random = seeded(seed);
  const names = Array.from({ length: elements }, (_, element) => `e${element}`);
  return Object.fromEntries(
    Array.from({ length: sets }, (_, set) => [`S${set}`, names.filter(() => random() < 0.3)]),
  );
}
