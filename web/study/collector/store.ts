import { createHash } from "node:crypto";
import { mkdir, readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { LinsetsError } from "../../engine/engine";
import type { Result } from "../result";
import { writeAtomically } from "./atomic";

interface Numbers {
  format: "linsets-study-numbers";
  version: 1;
  study: string;
  /** The hashed ids of the runs. The first has number 1. */
  runs: string[];
}

const numbersFile = "participant-numbers.json";

/** There is no room for another run. */
export class StoreFull extends Error {}

/** The results folder: one file for each run, and the participant numbers that were handed out. */
export class Store {
  private readonly queues = new Map<string, Promise<unknown>>();

  private constructor(
    private readonly folder: string,
    private readonly mostRuns: number,
    private numbers: Numbers,
    private readonly files: Set<string>,
  ) {}

  static async open(folder: string, study: string, mostRuns: number): Promise<Store> {
    await mkdir(folder, { recursive: true });
    const names = await readdir(folder);
    const path = join(folder, numbersFile);
    const fresh: Numbers = { format: "linsets-study-numbers", version: 1, study, runs: [] };
    const numbers = names.includes(numbersFile) ? await readJson<Numbers>(path) : fresh;
    if (numbers?.version !== 1 || !Array.isArray(numbers.runs)) {
      throw new LinsetsError("input", `${path} is damaged or comes from a newer LinSets.zip.`);
    }
    if (numbers.study !== study) {
      throw new LinsetsError("input", `${folder} holds the results of another study. Choose another folder.`);
    }
    await writeAtomically(path, JSON.stringify(numbers));
    return new Store(folder, mostRuns, numbers, new Set(names.filter((name) => name.startsWith("result-"))));
  }

  /** The same run gets the same number, also after a restart. */
  numberOf(run: string): Promise<number> {
    return this.inTurn(numbersFile, async () => {
      const hash = hashOf(run);
      if (!this.numbers.runs.includes(hash)) {
        if (this.numbers.runs.length >= this.mostRuns) throw new StoreFull();
        const numbers = { ...this.numbers, runs: [...this.numbers.runs, hash] };
        await writeAtomically(join(this.folder, numbersFile), JSON.stringify(numbers));
        this.numbers = numbers;
      }
      return this.numbers.runs.indexOf(hash) + 1;
    });
  }

  /** Resolves once this result or a later one of its run is on disk: true if it was this one. */
  save(result: Result): Promise<boolean> {
    const name = `result-${hashOf(result.run)}.json`;
    return this.inTurn(name, async () => {
      if (!this.files.has(name) && this.files.size >= this.mostRuns) throw new StoreFull();
      this.files.add(name);
      const path = join(this.folder, name);
      const stored = await readJson<Result>(path);
      if (stored && (stored.finishedAt || stored.revision >= result.revision)) return false;
      await writeAtomically(path, `${JSON.stringify(result)}\n`);
      return true;
    });
  }

  private inTurn<Value>(file: string, work: () => Promise<Value>): Promise<Value> {
    const turn = (this.queues.get(file) ?? Promise.resolve()).then(work, work);
    this.queues.set(file, turn);
    return turn.finally(() => this.queues.get(file) === turn && this.queues.delete(file));
  }
}

/** A client's text never becomes part of a path. */
function hashOf(run: string): string {
  return createHash("sha256").update(run).digest("hex").slice(0, 24);
}

/** Undefined if the file is missing or is not JSON. */
async function readJson<Value>(path: string): Promise<Value | undefined> {
  try {
    return JSON.parse(await readFile(path, "utf8"));
  } catch (error) {
    if (error instanceof SyntaxError || (error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}
