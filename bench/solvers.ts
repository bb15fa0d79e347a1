// What the benchmark times: the core as wasm, the core natively, and the baseline.
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import type { Dataset } from "../web/api/dataset";
import { type Layout, layOut, toLayoutFile } from "../web/api/layout";
import { read } from "../web/api/read";
import type { Engine } from "../web/engine/engine";
import { inlineEngine } from "../web/engine/inline-engine";
import { openNodeCore } from "../web/engine/node-core";
import type { LayoutOptions } from "../web/options/layout";
import { checkLayout } from "./check";
import type { Sets } from "./windows";

export const inProject = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Debian's own, which has its python3-* packages even where another comes first on the path. */
export const python = existsSync("/usr/bin/python3") ? "/usr/bin/python3" : "python3";

/** A program that answers each line of JSON with one. */
export class LineFilter {
  private readonly child;
  private readonly lines: AsyncIterator<string>;

  constructor(program: string, args: string[] = []) {
    this.child = spawn(program, args, { stdio: ["pipe", "pipe", "inherit"] });
    this.lines = createInterface({ input: this.child.stdout })[Symbol.asyncIterator]();
  }

  async ask<Answer>(request: unknown): Promise<Answer> {
    this.child.stdin.write(`${JSON.stringify(request)}\n`);
    const line = await this.lines.next();
    if (line.done) throw new Error(`${this.child.spawnfile} ended without an answer.`);
    return JSON.parse(line.value);
  }

  close(): void {
    this.child.stdin.end();
  }
}

export const wasm: Engine = inlineEngine(() => openNodeCore());

export function openNative(): Engine & { close(): void } {
  const core = new LineFilter(inProject("build/native/tests/linsets-door"));
  return {
    async call<Result>(op: string, request: object) {
      const answer = await core.ask<{ result: Result; error?: { message: string } }>({ ...request, op });
      if (answer.error) throw new Error(answer.error.message);
      return answer.result;
    },
    close: () => core.close(),
  };
}

export async function timeBaseline(
  baseline: LineFilter,
  dataset: Dataset,
): Promise<{ ms: number; blocks: number }> {
  return baseline.ask(dataset.incidence.columns.map(({ sets }) => sets));
}

export function datasetOf(sets: Sets): Promise<Dataset> {
  return read(wasm, [{ name: "sets.json", bytes: new TextEncoder().encode(JSON.stringify(sets)) }]);
}

/** A layout that has passed the checker, with the time of the whole call, JSON included. */
export async function solveChecked(
  engine: Engine,
  { sets, dataset }: { sets: Sets; dataset: Dataset },
  options: LayoutOptions,
): Promise<Layout & { wallMs: number }> {
  const start = performance.now();
  const layout = await layOut(engine, dataset.incidence, options);
  const wallMs = performance.now() - start;
  checkLayout(sets, toLayoutFile(layout, dataset));
  return { ...layout, wallMs };
}
