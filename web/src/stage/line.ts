// A link on the stage, and finding what is near a point. Lengths are in the page's pixels.
import type { Point } from "./layout";
import type { Rgb } from "./palette";
import type { Picture, Strand } from "./picture";

/** The numbers are those of wasm/stage/internal/scene. */
export const strokes = { plain: 0, broken: 1, railed: 2, rimmed: 3 } as const;

export interface Pen {
  width: number;
  colour: Rgb;
  opacity: number;
  stroke: number;
}

export interface Line extends Pen {
  from: Point;
  to: Point;
  /** How far its middle is from the straight line. */
  bendX: number;
  bendY: number;
  wrap: number;
  /** Whether the renderer draws it as a stroke, as well as any bundle. */
  drawn?: boolean;
  onTop?: boolean;
  cut?: boolean;
  /** The stroke runs along this strand, and not along the middle. */
  strand?: Strand;
}

export const lengthOf = ({ from, to, wrap }: Line): number => Math.hypot(to.x + wrap - from.x, to.y - from.y);

/** The point part of the way along a line. One that leaves the map comes back in at its middle. */
export function along({ from, to, bendX, bendY, wrap }: Line, part: number): Point {
  const bow = 4 * part * (1 - part);
  return {
    x: from.x + (to.x + wrap - from.x) * part + bendX * bow - (part > 0.5 ? wrap : 0),
    y: from.y + (to.y - from.y) * part + bendY * bow,
  };
}

/** A line as straight pieces. */
export function pieces(line: Line): [Point, Point][] {
  if (!line.bendX && !line.bendY && !line.wrap) return [[line.from, line.to]];
  return Array.from({ length: 12 }, (_, i) => [along(line, i / 12 + 1e-9), along(line, (i + 1) / 12)]);
}

export function linkNear({ links }: Picture, at: Point, within: number): number | null {
  const distance = ([a, b]: [Point, Point]) => {
    const [dx, dy] = [b.x - a.x, b.y - a.y];
    const part = Math.max(0, Math.min(1, ((at.x - a.x) * dx + (at.y - a.y) * dy) / (dx * dx + dy * dy || 1)));
    return Math.hypot(a.x + dx * part - at.x, a.y + dy * part - at.y);
  };
  return nearest(links, (line) => Math.min(...pieces(line).map(distance)), within);
}

export function nodeNear({ nodes }: Picture, at: Point, within: number): number | null {
  return nearest(nodes, ({ x, y, radius }) => Math.hypot(x - at.x, y - at.y) - radius, within);
}

function nearest<T>(items: T[], distance: (item: T) => number, within: number): number | null {
  let [found, least]: [number | null, number] = [null, within];
  items.forEach((item, i) => {
    const far = distance(item);
    if (far <= least) [found, least] = [i, far];
  });
  return found;
}
