// Lays a network flat: projects its nodes, and decides which links bend and which leave the edge of the map.
import type { Places } from "../network";

/** On a map x is degrees of longitude. y grows downwards. */
export interface Point {
  x: number;
  y: number;
}

export interface Way {
  source: number;
  target: number;
  /** Added to the target's x, where the short way round the Earth crosses the edge of the map. */
  wrap: number;
  /** Its place among parallel links, counted from the straight line towards its right. */
  fan: number;
  /** How far it bends to its right to pass a node, as a share of its length. */
  swerve: number;
}

export interface Layout {
  geographic: boolean;
  /** The longitude at which a map is cut open. */
  west: number;
  names: string[];
  points: Point[];
  ways: Way[];
  /** Where the nodes have been moved: takes a true place to where it is drawn. */
  warp?(at: Point): Point;
  /** For a picture with no nodes: two corners of what a stage of some shape shows of it. */
  corners?(aspect: number): Point[];
}

const radians = Math.PI / 180;

/** Mercator's projection, which keeps the shapes that people know. */
export function mapY(latitude: number): number {
  return -Math.asinh(Math.tan(Math.max(-85, Math.min(85, latitude)) * radians)) / radians;
}

/** The place of a point of the layout: longitude and latitude, or x and y with y upwards. */
export function placeOf({ x, y }: Point, geographic: boolean): [number, number] {
  return geographic ? [x - 360 * Math.round(x / 360), Math.atan(Math.sinh(-y * radians)) / radians] : [x, -y];
}

/** West is chosen to suit the network when it is not given. */
export function layOut(
  names: string[],
  links: Pick<Way, "source" | "target">[],
  places: Pick<Places, "geographic" | "points">,
  west?: number,
): Layout {
  const { geographic } = places;
  const ways = links.map(({ source, target }): Way => ({ source, target, wrap: 0, fan: 0, swerve: 0 }));
  const points = names.map((_, node) => {
    const [x, y] = places.points[node] ?? [0, 0];
    return { x, y: geographic ? mapY(y) : -y };
  });
  west ??= geographic ? bestCut(points, ways) : 0;
  if (geographic) cutOpen(points, ways, west);
  partTwins(points);
  fanOut(ways, points.length);
  swerveAll(ways, points);
  return { geographic, west, names, points, ways };
}

export function ends(way: Way, points: Point[]): [Point, Point] {
  return [points[way.source] as Point, points[way.target] as Point];
}

export function bounds(points: Point[]): { left: number; top: number; right: number; bottom: number } {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.top = Math.min(box.top, y);
    box.bottom = Math.max(box.bottom, y);
  }
  return box;
}

const eastOf = (west: number, x: number) => (((x - west) % 360) + 360) % 360;

/** The middle of a wide gap between longitudes: one that no link crosses if there is one, else the widest. */
function bestCut(points: Point[], ways: Way[]): number {
  const xs = points.map(({ x }) => x).sort((a, b) => a - b);
  const gaps = xs.map((x, i) => ({ start: x, size: (xs[i + 1] ?? (xs[0] ?? 0) + 360) - x }));
  const cuts = gaps
    .sort((a, b) => b.size - a.size)
    .slice(0, 8)
    .filter(({ size }) => size > 0)
    .map(({ start, size }) => start + size / 2 - 360);
  const crosses = (west: number, way: Way) => {
    const [from, to] = ends(way, points);
    return Math.abs(eastOf(west, from.x) - eastOf(west, to.x)) > 180;
  };
  return cuts.find((west) => !ways.some((way) => crosses(west, way))) ?? cuts[0] ?? -170;
}

function cutOpen(points: Point[], ways: Way[], west: number): void {
  for (const point of points) point.x = west + eastOf(west, point.x);
  for (const way of ways) {
    const [from, to] = ends(way, points);
    way.wrap = Math.abs(to.x - from.x) > 180 ? 360 * Math.sign(from.x - to.x) : 0;
  }
}

/** The items that share a key, in groups of two or more. */
function groups<T>(items: T[], keyOf: (item: T) => number): T[][] {
  const [firsts, found] = [new Map<number, T>(), new Map<number, T[]>()];
  for (const item of items) {
    const key = keyOf(item);
    const first = firsts.get(key);
    if (!first) firsts.set(key, item);
    else if (!found.get(key)?.push(item)) found.set(key, [first, item]);
  }
  return [...found.values()];
}

/** Sets nodes that share a place round a small circle, so that each can be seen. */
function partTwins(points: Point[]): void {
  const box = bounds(points);
  const step = 0.012 * (Math.max(box.right - box.left, box.bottom - box.top) || 1);
  for (const twins of groups(points, ({ x }) => x).flatMap((column) => groups(column, ({ y }) => y))) {
    twins.forEach((point, i) => {
      const [radius, angle] = [step * Math.sqrt(twins.length / 2), (2 * Math.PI * i) / twins.length];
      point.x += radius * Math.cos(angle);
      point.y += radius * Math.sin(angle);
    });
  }
}

function fanOut(ways: Way[], nodes: number): void {
  const pair = ({ source, target }: Way) => Math.min(source, target) * nodes + Math.max(source, target);
  for (const parallel of groups(ways, pair)) {
    const squeeze = Math.min(1, 4 / parallel.length);
    parallel.forEach((way, i) => {
      way.fan = (i - (parallel.length - 1) / 2) * squeeze * (way.source < way.target ? 1 : -1);
    });
  }
}

export function swerveAll(ways: Way[], points: Point[]): void {
  if (points.length <= 80 && ways.length <= 400) for (const way of ways) way.swerve = swerve(way, points);
}

/** A straight link through a node that it does not join would look like two links. */
function swerve(way: Way, points: Point[]): number {
  if (way.fan || way.wrap) return 0;
  const [from, to] = ends(way, points);
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const square = dx * dx + dy * dy;
  const beside = points
    .map(({ x, y }) => ({
      along: ((x - from.x) * dx + (y - from.y) * dy) / square,
      right: ((y - from.y) * dx - (x - from.x) * dy) / square,
    }))
    .filter(({ along }) => along > 0.08 && along < 0.92);
  const room = (bend: number) =>
    Math.min(...beside.map(({ along, right }) => Math.abs(right - bend * 4 * along * (1 - along))));
  return [0, 0.06, -0.06, 0.12, -0.12].find((bend) => room(bend) > 0.045) ?? 0;
}
