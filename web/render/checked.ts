import { LinsetsError } from "../engine/engine";
import type { Scene } from "./scene";

/** Throws a usage error for a promise, which is what a call without `await` passes on. */
export function awaited<Value>(value: Value, source: string): Value {
  if (!(value instanceof Promise)) return value;
  throw new LinsetsError("usage", `This is a promise, not its result. Write \`await ${source}\`.`);
}

/** Throws a usage error for anything but a scene. */
export function checked(scene: Scene): Scene {
  if (Array.isArray(awaited(scene, "draw(layout)")?.marks)) return scene;
  throw new LinsetsError(
    "usage",
    "This is not a scene. Pass the result of `await draw(layout)`, or the `scene` of `await plot(data)`.",
  );
}
