import { join } from "node:path";

/** The folder of real data, if there is one. Tests that need it skip without it. */
export const corpus = process.env.LINSETS_CORPUS;

export const inCorpus = (...path) => join(corpus ?? "", ...path);
