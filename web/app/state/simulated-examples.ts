// Made-up data of the kinds that biologists bring. Each table is the same at every visit.

/** Park and Miller's generator, from 0 to 1. */
function randomFrom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

const geneName = (at: number): string => `G${String(at + 1).padStart(5, "0")}`;

export const measuredGenes = 20_000;
export const stressHeader = ["Gene", "Expression", "Biotype", "Responds to"];

/** The genes that respond to five stresses. Some respond to any stress, and some to a lack of water. */
export function stressRows(): string[][] {
  const random = randomFrom(20_231);
  const chances = { Drought: 0.026, Salt: 0.02, Heat: 0.03, Cold: 0.017, UV: 0.011 };
  return Array.from({ length: measuredGenes }, (_, at) => {
    const kind = random();
    const [general, water] = [kind < 0.012, kind > 0.985];
    const stresses = Object.entries(chances).flatMap(([name, chance]) =>
      random() < (general ? 0.5 : water && ["Drought", "Salt"].includes(name) ? 0.75 : chance) ? name : [],
    );
    const expression = 2 ** (3 * (random() + random() + random()) + (general ? 2 : water ? 1 : 0));
    const biotype =
      random() < (general ? 0.92 : 0.68) ? "protein coding" : random() < 0.7 ? "lncRNA" : "pseudogene";
    return [geneName(at), expression.toFixed(1), biotype, stresses.join(";")];
  }).filter((row) => row.at(-1));
}

const themes = {
  Metabolism: ["Glycolysis", "Citrate cycle", "Fatty acids", "Amino acids", "Cholesterol", "Respiration"],
  Immunity: ["Interferon", "Complement", "Inflammation", "Antigen display", "T cells", "B cells"],
  Growth: ["Mitosis", "DNA replication", "DNA repair", "Ribosomes", "Checkpoints", "Telomeres"],
  Development: ["Muscle", "Vessels", "Neurons", "Fat cells", "Bone", "Skin"],
};

export const pathwayThemes = (): string[][] =>
  Object.entries(themes).flatMap(([theme, pathways]) => pathways.map((pathway) => [pathway, theme]));

/** Genes that mostly stay within one theme of pathways. */
export function pathwayRows(): string[][] {
  const random = randomFrom(77_003);
  const all = pathwayThemes();
  const some = (): number => Math.floor(random() ** 1.3 * all.length);
  return Array.from({ length: 2000 }, (_, at) => {
    const own = some();
    const near = all.flatMap(([, theme], other) =>
      theme === all[own]?.[1] && random() < 0.3 / Math.abs(other - own) ** 1.5 ? other : [],
    );
    const pathways = new Set([own, ...near, ...(random() < 0.06 ? [some()] : [])]);
    return [geneName(at), [...pathways].map((pathway) => all[pathway]?.[0]).join(";")];
  });
}
