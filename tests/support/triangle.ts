/** Made-up data. A, B and C meet pairwise, so no strip has each of them as one block. */
export const triangleSets = {
  A: ["ab", "ac", "a1", "a2"],
  B: ["ab", "bc", "b1"],
  C: ["ac", "bc"],
  D: ["d1"],
};

export const triangle = JSON.stringify(triangleSets);
