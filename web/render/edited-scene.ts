// A program may change a scene's sets, labels or notes before it paints them, or hold a scene from a release that
// had no marks. Such a scene is painted from those fields, as core/scene/scene_marks.cpp turns them into marks.
import type { Line, Mark, Scene, Shape, Text } from "./scene";

const layers = ["heading", "tracks", "highlights", "guides", "header", "sets", "panels", "key", "notes"];

/** FNV-1a of the fields that marks are made from. */
function digestOf(scene: Scene): number {
  const { heading, tracks, trackColor, guides, guideColor, columnLabels, dots, sets, key, notes } = scene;
  const text = JSON.stringify([
    heading,
    tracks,
    trackColor,
    guides,
    guideColor,
    columnLabels,
    dots,
    sets,
    key,
    notes,
  ]);
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash;
}

/** Records a new scene's fields, so that a later change to them is noticed. */
export function sealed(scene: Scene): Scene {
  return { ...scene, digest: digestOf(scene) };
}

/** The scene's own marks, unless its other fields have changed since it was drawn. */
export function currentMarks(scene: Scene): Mark[] {
  const { marks, digest } = scene as Partial<Scene>;
  if (marks && (digest === undefined || digest === digestOf(scene))) return marks;
  const rebuilt = marksOfFields(scene);
  const fromFields =
    /^(heading|track|guides|size|element|dot|link|block|label|count|swatch|key-\w+|note|leader)$/;
  const others = (marks ?? []).filter(({ role, layer }) => layer === "panels" || !fromFields.test(role));
  return [...rebuilt, ...others].sort((a, b) => layers.indexOf(a.layer) - layers.indexOf(b.layer));
}

function marksOfFields(scene: Scene): Mark[] {
  type Meaning = Pick<Mark, "layer" | "role" | "set">;
  const text = (drawn: Text | undefined, meaning: Meaning): Mark[] =>
    drawn ? [{ ...drawn, kind: "text", ...meaning }] : [];
  const filled = ({ sector, ...box }: Shape, fill: string, meaning: Meaning, hatch?: number): Mark =>
    sector
      ? { kind: "path", lines: [], sector, fill, hatch, ...meaning }
      : { ...box, kind: "rectangle", fill, hatch, ...meaning };
  const stroked = (lines: Line[], stroke: string, strokeWidth: number, meaning: Meaning): Mark[] =>
    lines.length === 0
      ? []
      : [{ kind: "path", lines: lines.map(({ from, to }) => [from, to]), stroke, strokeWidth, ...meaning }];

  const sets = scene.sets.flatMap(({ name, color, hatch, links, leaders, blocks, label, count }) => {
    const as = (role: string): Meaning => ({ layer: "sets", role, set: name });
    return [
      ...links.map((link) => filled(link, color, as("link"))),
      ...stroked(leaders, color, 1, as("leader")),
      ...blocks.map((block) => filled(block, color, as("block"), hatch)),
      ...text(label, as("label")),
      ...text(count, as("count")),
    ];
  });
  const key = scene.key.flatMap(({ set: index, swatch, number, name }) => {
    const set = scene.sets[index];
    const as = (role: string): Meaning => ({ layer: "key", role, set: set?.name });
    return set
      ? [
          filled(swatch, set.color, as("swatch"), set.hatch),
          ...text(number, as("key-number")),
          ...text(name, as("key-name")),
        ]
      : [];
  });
  return [
    ...text(scene.heading, { layer: "heading", role: "heading" }),
    ...scene.tracks.map((track) => filled(track, scene.trackColor, { layer: "tracks", role: "track" })),
    ...stroked(scene.guides, scene.guideColor, 0.6, { layer: "guides", role: "guides" }),
    ...scene.columnLabels.flatMap((label) => text(label, { layer: "header", role: "size" })),
    ...scene.dots.map(
      ({ color, ...dot }): Mark => ({ ...dot, kind: "circle", fill: color, layer: "header", role: "dot" }),
    ),
    ...sets,
    ...key,
    ...scene.notes.flatMap((note) => text(note, { layer: "notes", role: "note" })),
  ];
}
