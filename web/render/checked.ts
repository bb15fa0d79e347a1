import { LinsetsError } from "../engine/engine";
import { currentMarks } from "./edited-scene";
import type { Scene } from "./scene";

/** Throws a usage error for a promise, which is what a call without `await` passes on. */
export function awaited<Value>(value: Value, source: string): Value {
  if (!(value instanceof Promise)) return value;
  throw new LinsetsError("usage", `This is a promise, not its result. Write \`await ${source}\`.`);
}

/** The scene as painters take it. Throws a usage error for anything but a scene. */
export function checked(scene: Scene): Scene {
  if (Array.isArray(awaited(scene, "draw(layout)")?.sets)) {
    const { fontFamily = "", printScale = 1 } = scene;
    return { ...scene, fontFamily, printScale, marks: currentMarks(scene), digest: undefined };
  }
  throw new LinsetsError(
    "usage",
    "This is not a scene. Pass the result of `await draw(layout)`, or the `scene` of `await plot(data)`.",
  );
}
