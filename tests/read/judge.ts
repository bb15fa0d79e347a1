import { isDeepStrictEqual } from "node:util";
import { fileOf, reading, setsOf } from "./reading";

/** The options of each offer in a note, as a user would copy them. */
export function offersIn(notes) {
  const flag = / --([a-z-]+)(?: ("(?:[^"\\]|\\.)*"|(?!--)\S+?(?=\.?(?:\s|$))))?/g;
  return notes
    .split(/(?<=,) use(?= --)/)
    .slice(1)
    .map((offer) => {
      const options = {};
      for (const [, name, text] of offer.split(/\.(?:\s|$)/)[0].matchAll(flag)) {
        const key = name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
        const value = text?.startsWith('"') ? JSON.parse(text) : text;
        options[key] =
          key === "setColumn"
            ? [...(options[key] ?? []), value]
            : key === "skipRows"
              ? Number(value)
              : (value ?? true);
      }
      return options;
    });
}

/** "right" with no option, "offered" by a note's options, or "wrong". */
export async function judge(kind, { bytes, sets }) {
  const sizes = Object.fromEntries(Object.entries(sets).map(([name, list]) => [name, list.length]));
  const open = (options) => reading(fileOf(bytes), options).catch((error) => ({ notes: error.message }));
  const isRight = (result) =>
    kind.startsWith("unnamed")
      ? isDeepStrictEqual(result.sizes, sizes)
      : isDeepStrictEqual(result.sets, setsOf(sets));
  const first = await open({});
  if (isRight(first)) return "right";
  for (const options of offersIn(first.notes)) if (isRight(await open(options))) return "offered";
  return "wrong";
}
