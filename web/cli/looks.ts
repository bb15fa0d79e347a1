import type { Incidence } from "../api/dataset";
import { LinsetsError } from "../engine/engine";
import type { lookOptions, SetLook } from "../options/figure";
import type { Values } from "../options/option";

/** Reads flags of the form SET=VALUE. Either side may hold a "=", so the longest name that matches wins. */
export function looksFrom(flags: Values<typeof lookOptions>, { sets }: Incidence): SetLook[] {
  const names = sets.map(({ name }) => name).sort((a, b) => b.length - a.length);
  return (["color", "label"] as const).flatMap((key) =>
    (flags[key] ?? []).map((pair) => {
      const set = names.find((name) => pair.startsWith(`${name}=`));
      if (set === undefined) {
        throw new LinsetsError(
          "usage",
          `--${key} must start with a set's name and "=", which "${pair}" does not.`,
        );
      }
      return { set, [key]: pair.slice(set.length + 1) };
    }),
  );
}
