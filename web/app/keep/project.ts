import { getDotPath, safeParse } from "valibot";
import { draw, filter } from "../../api/figure";
import type { InputFile } from "../../api/read";
import { figureOf, problemOf, type Solution } from "../../element/problem";
import { type Engine, LinsetsError } from "../../engine/engine";
import { isAboutTheData, type Work } from "../state/work";
import { isLayoutOf, type Project, projectSchema } from "./project-schema";

const [format, version] = ["linsets-project", 2] as const;
export const projectExtension = "linsets";

/** Work with its layout, where it has one yet. */
export interface Kept {
  work: Work;
  solution?: Solution;
}

export function toProject({ work: { source, ...choices }, solution }: Kept): Project {
  const { name, credit, dataset } = source;
  return { format, version, name, credit, ...choices, dataset, ...solution };
}

export function damaged(what: string, fault: string): LinsetsError {
  return new LinsetsError("input", `${what} is damaged: ${fault}. Nothing was replaced.`);
}

export function tooNew(what: string, found: number): LinsetsError {
  const message = `${what} has format version ${found}, from a newer LinSets.zip. Open it there. Nothing was replaced.`;
  return new LinsetsError("input", message);
}

/** In version 1 a project that names no style is `linked`. */
function fromVersion1(project: { options?: unknown }): object {
  const { options } = project;
  return {
    ...project,
    version: 2,
    options: options?.constructor === Object ? { style: "linked", ...options } : options,
  };
}

/** Checks all of a stored project. Rejects with a message that calls it `what`. */
export async function fromProject(engine: Engine, stored: unknown, what: string): Promise<Kept> {
  const found = (stored as { version?: unknown } | null)?.version;
  if (typeof found === "number" && found > version) throw tooNew(what, found);
  const parsed = safeParse(projectSchema, found === 1 ? fromVersion1(stored as object) : stored, {
    abortEarly: true,
  });
  if (!parsed.success)
    throw damaged(what, `"${getDotPath(parsed.issues[0]) ?? "format"}" is missing or wrong`);

  const { name, credit, dataset, options, question, against, testedAtATime, view, layout, stopped, fit } =
    parsed.output;
  if (layout && !isLayoutOf(layout, dataset.incidence))
    throw damaged(what, "its layout does not match its data");
  try {
    await filter(engine, dataset.incidence, problemOf(dataset.incidence, options, 0).filter);
    // An option that does not suit the data, such as too small a background, does not make the file invalid.
    const general = Object.entries(options).filter(([key]) => !isAboutTheData(key));
    if (layout)
      await draw(engine, layout, figureOf({ ...Object.fromEntries(general), looks: options.looks }, 1000));
  } catch (error) {
    if (!(error instanceof LinsetsError) || (error.kind !== "input" && error.kind !== "usage")) throw error;
    throw damaged(what, error.message.replace(/\.$/, ""));
  }
  return {
    work: { source: { name, credit, dataset }, options, question, against, testedAtATime, view },
    solution: layout && { layout, stopped, fit },
  };
}

export function isProjectFile({ name, bytes }: InputFile): boolean {
  const start = new TextDecoder().decode(bytes.subarray(0, 200));
  return name.endsWith(`.${projectExtension}`) || /^\s*\{.*"format"\s*:\s*"linsets-project"/s.test(start);
}

export async function parseProjectFile(engine: Engine, { name, bytes }: InputFile): Promise<Kept> {
  let stored: unknown;
  try {
    stored = JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw damaged(name, "it is cut short, or is not JSON");
  }
  return fromProject(engine, stored, name);
}
