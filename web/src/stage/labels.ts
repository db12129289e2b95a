// Places text beside nodes and on links, where it covers no other text and as few links as it can.
import type { Point } from "./layout";
import { along, pieces } from "./line";
import { css, type Palette, type Rgb } from "./palette";
import type { Picture, Spot } from "./picture";
import { type Box, Room } from "./room";

export interface Label {
  text: string;
  /** What it belongs to. On a link, part is where it would like to be, from 0 to 1. */
  on: { node: number } | { link: number; part?: number };
  look: "name" | "small" | "faint" | "figure" | "peak" | "note" | "accent" | "danger";
  /** Shown even where it must cover something. */
  needed?: boolean;
  /** A name that may stand further off, with a line to its node, and over lesser nodes. */
  hub?: boolean;
}

export interface Type {
  size: number;
  family: string;
}

type Pen = CanvasRenderingContext2D;

interface Look {
  scale: number;
  weight: number;
  text: Rgb;
  /** Of the pill round the text, if it has one. */
  fill?: Rgb;
  edge?: Rgb;
  /** Room to keep free round it, in lines. */
  apart?: number;
}

function looks({ ink, paper, muted, accent, danger }: Palette): Record<Label["look"], Look> {
  return {
    name: { scale: 1, weight: 600, text: ink },
    small: { scale: 0.85, weight: 500, text: ink, apart: 0.35 },
    faint: { scale: 1, weight: 600, text: muted },
    figure: { scale: 0.82, weight: 600, text: muted, fill: paper },
    peak: { scale: 1, weight: 700, text: paper, fill: ink, edge: paper },
    note: { scale: 1, weight: 700, text: ink, fill: paper, edge: ink },
    accent: { scale: 1, weight: 700, text: paper, fill: accent, edge: paper },
    danger: { scale: 0.9, weight: 700, text: paper, fill: danger, edge: paper },
  };
}

/** Draws labels in order, leaving out those that find no room. Obstacles are the controls that lie on the stage. */
export function drawLabels(
  pen: Pen,
  picture: Picture,
  labels: Label[],
  style: { type: Type; palette: Palette; obstacles: Box[] },
): void {
  const { type, palette } = style;
  const room = new Room(picture.width, picture.height);
  for (const box of style.obstacles) room.take(box);
  const nodes = new Room(picture.width, picture.height);
  for (const { x, y, radius } of picture.nodes) nodes.take(around({ x, y }, 1.6 * radius, 1.6 * radius));
  const roads = roadsOf(picture);
  const table = looks(palette);
  pen.textAlign = "center";
  pen.textBaseline = "middle";
  pen.lineJoin = "round";
  let last: Look | undefined;
  for (const label of labels.filter(({ text }) => text)) {
    const look = table[label.look];
    const size = Math.max(10.5, type.size * look.scale);
    if (look !== last) pen.font = `${look.weight} ${size}px ${type.family}`;
    last = look;
    const { text } = label;
    const height = (look.edge ? 1.45 : 1.15) * size;
    const width = Math.max(height, pen.measureText(text).width + (look.edge ? 0.8 * size : 4));
    const box = choose(label, places(label, picture, width, height), { room, nodes, roads });
    if (!box) continue;
    room.take(widened(box, (look.apart ?? 0) * size));
    if ((label.needed || box.far) && "node" in label.on) tie(pen, picture.nodes[label.on.node] as Spot, box, palette);
    paint(pen, text, box, look, palette);
  }
}

function around({ x, y }: Point, width: number, height: number): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

function widened({ x, y, width, height }: Box, gap: number): Box {
  return { x: x - gap, y: y - gap, width: width + 2 * gap, height: height + 2 * gap };
}

/** The ground that links and their ants cover. Among very many links a name could not avoid them anyway. */
function roadsOf({ width, height, links, sizes }: Picture): Room {
  const roads = new Room(width, height);
  const breadth = 0.7 * sizes.breadth;
  for (const [from, to] of links.length <= 300 ? links.flatMap(pieces) : []) {
    const steps = Math.min(300, Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / (breadth / 2 + 2)));
    for (let i = 0; i < steps; i++) {
      const at = { x: from.x + ((to.x - from.x) * i) / steps, y: from.y + ((to.y - from.y) * i) / steps };
      roads.take(around(at, breadth, breadth));
    }
  }
  return roads;
}

const compass = [0, 8, 4, 12, 2, 14, 6, 10, 1, 15, 7, 9, 3, 13, 5, 11].map((turn) => (turn * Math.PI) / 8);

type Place = Box & { far?: boolean };

/** Where a label could go, the best first. */
function places({ on, needed, hub }: Label, picture: Picture, width: number, height: number): Place[] {
  if ("node" in on) {
    const node = picture.nodes[on.node];
    // A label that must be seen also leaves room for the followed ant.
    const gaps = needed ? [0, height].map((gap) => gap + 0.36 * picture.sizes.followed) : hub ? [0, height] : [0];
    const ring = (spot: Spot, gap: number): Place[] =>
      beside(spot, gap + 2 + 0.12 * picture.sizes.unit, width, height).map((box) => ({ ...box, far: gap > 0 }));
    return node ? gaps.flatMap((gap) => ring(node, gap)) : [];
  }
  const line = picture.links[on.link];
  if (!line) return [];
  const spots = [0, -0.08, 0.08, -0.16, 0.16, -0.24, 0.24, -0.32, 0.32].map((shift) => {
    return along(line, Math.max(0.05, Math.min(0.95, (on.part ?? 0.5) + shift)));
  });
  const rises = needed ? [0, -height, height] : [0];
  return rises.flatMap((rise) => spots.map(({ x, y }) => around({ x, y: y + rise }, width, height)));
}

function beside({ x, y, radius }: Spot, gap: number, width: number, height: number): Box[] {
  const edge = (value: number) => Math.max(-1, Math.min(1, 1.45 * value));
  return compass.map((angle) => {
    const [east, south] = [Math.sin(angle), -Math.cos(angle)];
    const centre = {
      x: x + east * (radius + gap) + (edge(east) * width) / 2,
      y: y + south * (radius + gap) + (edge(south) * height) / 2,
    };
    return around(centre, width, height);
  });
}

function choose({ on, needed, hub }: Label, boxes: Place[], taken: Record<"room" | "nodes" | "roads", Room>) {
  let best: { box: Place; cost: number } | undefined;
  for (const [rank, box] of boxes.entries()) {
    if (!taken.room.holds(box)) continue;
    const [text, nodes] = [taken.room.overlap(box), taken.nodes.overlap(box)];
    if (!needed && (text > 0 || (nodes > 0 && !hub))) continue;
    const atEdge = !taken.room.holds(widened(box, 6));
    const untidy = "node" in on ? taken.roads.overlap(box) + (box.far ? 150 : 0) + (atEdge ? 30 : 0) : 0;
    const cost = 1000 * (text + nodes) + untidy + rank;
    if (!best || cost < best.cost) best = { box, cost };
    if (best.cost <= rank) break;
  }
  return best?.box;
}

/** Joins a label to its node, from which it may have been pushed some way. */
function tie(pen: Pen, node: Spot, { x, y, width, height }: Box, { ink }: Palette): void {
  const to = { x: Math.max(x + height / 2, Math.min(x + width - height / 2, node.x)), y: y + height / 2 };
  const rim = node.radius / Math.hypot(to.x - node.x, to.y - node.y);
  pen.beginPath();
  pen.moveTo(node.x + rim * (to.x - node.x), node.y + rim * (to.y - node.y));
  pen.lineTo(to.x, to.y);
  pen.strokeStyle = css(ink);
  pen.lineWidth = 1.5;
  pen.stroke();
}

function paint(pen: Pen, text: string, box: Box, look: Look, { paper }: Palette): void {
  const [x, y] = [box.x + box.width / 2, box.y + 0.54 * box.height];
  if (look.fill) {
    pen.beginPath();
    pen.roundRect(box.x, box.y, box.width, box.height, box.height / 2);
    pen.fillStyle = css(look.fill);
    pen.fill();
    pen.strokeStyle = css(look.edge ?? look.fill);
    pen.lineWidth = 1.25;
    pen.stroke();
  } else {
    pen.strokeStyle = css(paper, 0.85);
    pen.lineWidth = 4;
    pen.strokeText(text, x, y);
  }
  pen.fillStyle = css(look.text);
  pen.fillText(text, x, y);
}
