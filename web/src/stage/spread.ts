// Spreads nodes that crowd each other, as a metro map does, and bends the land to go with them.
import { bounds, ends, type Layout, type Point, swerveAll } from "./layout";

/** The most that one axis is stretched against the other, to fill the stage. More nodes need the room more. */
const mostStretch = (nodes: number): number => Math.min(2.5, 1.1 + 0.2 * Math.sqrt(nodes));
/** A larger network is only stretched: its nodes are too small to tell apart anyway. */
const mostNodes = 700;
const gridCells = 40;

/** Returns a layout that fills a stage so many times wider than high. Each node stays on its side of the others. */
export function spread(layout: Layout, aspect: number): Layout {
  const box = bounds(layout.points);
  const [width, height] = [box.right - box.left, box.bottom - box.top];
  if (!(width > 0 && height > 0 && aspect > 0) || layout.ways.some(({ wrap }) => wrap)) return layout;
  const most = mostStretch(layout.points.length);
  const factor = Math.max(1 / most, Math.min(most, (aspect * height) / width));
  const stretch = ({ x, y }: Point): Point => ({ x: box.left + (x - box.left) * factor, y });
  const homes = layout.points.map(stretch);
  const points = homes.map((home) => ({ ...home }));
  const gap = 0.8 * Math.sqrt((factor * width * height) / points.length);
  if (points.length <= mostNodes) {
    const crowded = crowding(points, gap);
    for (const axis of ["x", "y"] as const) even(points, axis, Math.min(0.7, crowded));
    if (crowded > 0) relax({ ...layout, points }, gap);
  }
  const ways = layout.ways.map((way) => ({ ...way }));
  swerveAll(ways, points);
  const follow = layout.geographic && points.length <= mostNodes ? follower(homes, points, gap) : (at: Point) => at;
  return { ...layout, points, ways, warp: (at) => follow(stretch(at)) };
}

/** How far the nodes are, on average, from having a gap to their nearest neighbours: from 0 to 1. */
function crowding(points: Point[], gap: number): number {
  let short = 0;
  for (const a of points) {
    let nearest = gap * gap;
    for (const b of points) if (a !== b) nearest = Math.min(nearest, (a.x - b.x) ** 2 + (a.y - b.y) ** 2);
    short += 1 - Math.sqrt(nearest) / gap;
  }
  return short / points.length;
}

/** Moves the nodes a share of the way to even spacing along one axis. Those in line stay in line. */
function even(points: Point[], axis: "x" | "y", share: number): void {
  const sorted = points.map((point) => point[axis]).sort((a, b) => a - b);
  const [first = 0, last = 0] = [sorted[0], sorted.at(-1)];
  for (const point of points) {
    const rank = (sorted.indexOf(point[axis]) + sorted.lastIndexOf(point[axis])) / 2 / (sorted.length - 1);
    point[axis] += (first + (last - first) * rank - point[axis]) * share;
  }
}

/** Pushes nodes away from each other and from links that pass by, against a weak pull home, within the same bounds. */
function relax({ points, ways }: Layout, gap: number): void {
  const box = bounds(points);
  const homes = points.map((point) => ({ ...point }));
  const rounds = Math.min(60, Math.ceil(6000 / points.length));
  for (let round = 0; round < rounds; round++) {
    const byX = [...points].sort((a, b) => a.x - b.x);
    byX.forEach((a, first) => {
      for (let next = first + 1, b = byX[next]; b && b.x - a.x < gap; b = byX[++next]) part(a, b, gap, 0.25, [b]);
    });
    for (const way of points.length * ways.length <= 10_000 ? ways : []) {
      const [from, to] = ends(way, points);
      const [dx, dy] = [to.x - from.x, to.y - from.y];
      for (const point of points) {
        const along = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy);
        if (!(along > 0.05 && along < 0.95)) continue;
        part(point, { x: from.x + along * dx, y: from.y + along * dy }, 0.42 * gap, 0.2, [from, to]);
      }
    }
    points.forEach((point, node) => {
      const home = homes[node] ?? point;
      point.x = Math.max(box.left, Math.min(box.right, point.x + 0.04 * (home.x - point.x)));
      point.y = Math.max(box.top, Math.min(box.bottom, point.y + 0.04 * (home.y - point.y)));
    });
  }
}

/** If a point is nearer than a gap to a place, moves it away by a share of what is missing, and others the other way. */
function part(point: Point, from: Point, gap: number, share: number, others: Point[]): void {
  const [dx, dy] = [point.x - from.x, point.y - from.y];
  const distance = Math.sqrt(dx * dx + dy * dy);
  if (distance >= gap || distance < 1e-9 * gap) return;
  const push = (share * (gap - distance)) / distance;
  point.x += dx * push;
  point.y += dy * push;
  for (const other of others) {
    other.x -= (dx * push) / others.length;
    other.y -= (dy * push) / others.length;
  }
}

/** Returns a smooth map that moves each place as the nodes near it have moved, and leaves far places alone. */
function follower(homes: Point[], points: Point[], gap: number): (at: Point) => Point {
  const box = bounds(homes);
  const margin = 0.6 * Math.max(box.right - box.left, box.bottom - box.top);
  const [left, top] = [box.left - margin, box.top - margin];
  const [across, down] = [(box.right + margin - left) / gridCells, (box.bottom + margin - top) / gridCells];
  const shifts = Array.from({ length: (gridCells + 1) ** 2 }, (_, corner): Point => {
    const [column, row] = [corner % (gridCells + 1), Math.floor(corner / (gridCells + 1))];
    let [x, y, weights] = [0, 0, 0];
    homes.forEach((home, node) => {
      const far = (left + column * across - home.x) ** 2 + (top + row * down - home.y) ** 2 + 0.08 * gap * gap;
      const [weight, moved] = [1 / (far * far), points[node] ?? home];
      x += weight * (moved.x - home.x);
      y += weight * (moved.y - home.y);
      weights += weight;
    });
    const fade = Math.min(1, Math.min(column, row, gridCells - column, gridCells - row) / 8) / weights;
    return { x: x * fade, y: y * fade };
  });
  return (at) => {
    const [u, v] = [(at.x - left) / across, (at.y - top) / down];
    if (!(u > 0 && v > 0 && u < gridCells && v < gridCells)) return at;
    const moved = { ...at };
    for (let corner = 0; corner < 4; corner++) {
      const [column, row] = [Math.floor(u) + (corner & 1), Math.floor(v) + (corner >> 1)];
      const shift = shifts[row * (gridCells + 1) + column] as Point;
      const weight = (1 - Math.abs(u - column)) * (1 - Math.abs(v - row));
      moved.x += weight * shift.x;
      moved.y += weight * shift.y;
    }
    return moved;
  };
}
