import { expect, test } from "vitest";
import { generate, writers } from "./generator";
import { judge } from "./judge";

const rounds = Number(process.env.LINSETS_ROUNDS ?? 40);

test.each(Object.keys(writers))(
  "%s reads back, or a note offers the options for that",
  async (kind) => {
    const seeds = { right: [], offered: [], wrong: [] };
    for (let seed = 1; seed <= rounds; seed++) {
      const file = generate(kind, seed);
      // Baskets of one item each are a plain list.
      if (kind !== "unnamed baskets" || file.rows.some((row) => row.length > 1))
        seeds[await judge(kind, file)].push(seed);
    }
    expect(seeds.wrong).toEqual([]);
    // Under a header that is in no vocabulary, a column of numbers may as well be an attribute.
    const least = kind === "unnamed flags with counts" ? 0.6 : 0.85;
    expect(seeds.right.length / rounds).toBeGreaterThan(least);
  },
  120_000,
);
