import type { Block, Point, Shape } from "../render/scene";
import type { Picture } from "./diagram-updates";
import { covers } from "./hit-test";

/** Where one set crosses one column, before and after. The two outlines have equally many points. */
export interface MovingCell {
  color: string;
  from: Point[];
  to: Point[];
}

/** More than this cannot be painted at every frame, nor followed by the eye. */
const mostCells = 12_000;

/** The cells that both pictures show, or none if they have too little in common or too many cells. */
export function movingCells(before: Picture, after: Picture): MovingCell[] {
  const cellCount = ({ layout }: Picture): number =>
    layout.columns.reduce((sum, { sets }) => sum + sets.length, 0);
  if (Math.max(cellCount(before), cellCount(after)) > mostCells) return [];
  const curved = [before, after].some(({ scene }) => scene.orientation === "circular");
  const placeBefore = new Map(
    before.layout.columns.flatMap(({ sources }, at) => sources.map((id) => [id, at])),
  );
  const drawnBy = ({ scene }: Picture) => new Map(scene.sets.map((set) => [set.name, set]));
  const [setsBefore, setsAfter] = [drawnBy(before), drawnBy(after)];

  const outline = ({ scene }: Picture, blocks: Block[] | undefined, column: number): Point[] | undefined => {
    const block = blocks?.find((block) => covers(block, column));
    const band = scene.columns[column];
    return block && band && crossing(block, band, scene.orientation === "vertical", curved ? 12 : 1);
  };
  const cells = after.layout.columns.flatMap(({ sets, sources: [source = -1] }, column) =>
    sets.flatMap((place) => {
      const name = after.layout.sets[place]?.name ?? "";
      const set = setsAfter.get(name);
      const from = outline(before, setsBefore.get(name)?.blocks, placeBefore.get(source) ?? -1);
      const to = outline(after, set?.blocks, column);
      return set && from && to ? { color: set.color, from, to } : [];
    }),
  );
  return cells.length * 2 >= cellCount(after) ? cells : [];
}

/** The outline of a block within a column: along one side in `steps`, and back along the other. */
function crossing(block: Shape, band: Shape, vertical: boolean, steps: number): Point[] {
  const at = (along: number, across: number): Point => {
    if (block.sector && band.sector) {
      const { x, y, inner, outer } = block.sector;
      const angle = ((band.sector.start + along * (band.sector.end - band.sector.start)) * Math.PI) / 180;
      const radius = outer + across * (inner - outer);
      return { x: x + radius * Math.sin(angle), y: y - radius * Math.cos(angle) };
    }
    return vertical
      ? { x: block.x + across * block.width, y: band.y + along * band.height }
      : { x: band.x + along * band.width, y: block.y + across * block.height };
  };
  const shares = Array.from({ length: steps + 1 }, (_, step) => step / steps);
  return [...shares.map((share) => at(share, 0)), ...shares.map((share) => at(1 - share, 1))];
}
