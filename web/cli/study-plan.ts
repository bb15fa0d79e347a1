// The commands that help to plan a study.
import { inlineEngine } from "../engine/inline-engine";
import { openNodeCore } from "../engine/node-core";
import { describePower, type PowerOptions, powerOf } from "../study/power";
import { studyFileAt } from "./study-source";

const engine = inlineEngine(() => openNodeCore("study"));

export async function printPower(
  path: string | undefined,
  options: PowerOptions,
  json: boolean,
): Promise<void> {
  const power = await powerOf(engine, await studyFileAt(path), options);
  console.log(json ? JSON.stringify(power) : describePower(power));
}

export async function printTexts(path: string | undefined): Promise<void> {
  const { name, text } = await studyFileAt(path);
  const texts = await engine.call("studyTexts", { name }, { bytes: new TextEncoder().encode(text) });
  console.log(JSON.stringify(texts, null, 2));
}
