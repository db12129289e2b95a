// The foragers' network, drawn as what it stands for: a nest, food, and paths over the ground between them.
import type { Run } from "../run/session";
import type { Board } from "../stage/board";
import type { Layout, Point, Way } from "../stage/layout";
import { along, type Line } from "../stage/line";
import { css, mix } from "../stage/palette";
import { bare, compose, type Picture } from "../stage/picture";
import { drawCrumb, drawNest } from "../stage/sprites";
import { count } from "../words";
import { fieldColours } from "./look";
import { disc, write } from "./overlay";

type Pen = CanvasRenderingContext2D;

export const forages = (run: Run | null): boolean => run?.algorithm.name === "forage";

export class Paths {
  private cut: boolean[] = [];
  private readonly plain: Layout;
  private readonly shown: Layout;
  private readonly blanks: string[];
  /** The links at each node. */
  private readonly meeting: Way[][];

  /** Takes over the network that the board has. */
  constructor(
    private readonly board: Board,
    private readonly nest: number,
    private readonly food: number,
  ) {
    this.plain = board.trueLayout;
    const { points, ways } = this.plain;
    this.meeting = points.map(() => []);
    for (const way of ways) for (const node of [way.source, way.target]) this.meeting[node]?.push(way);
    this.blanks = points.map(() => "");
    const rounded = ways.map((way) => ({ ...way, swerve: way.swerve || this.rounding(way) }));
    this.shown = { ...this.plain, names: this.blanks, ways: rounded };
    board.setLayout(this.shown, false);
  }

  /** The nodes have names only while an ant is followed, because the Ant panel uses them. */
  show(cut: boolean[], following: boolean): void {
    [this.cut, this.shown.names] = [cut, following ? this.plain.names : this.blanks];
  }

  /** Gives the network back, unless the board has another by now. */
  close(): void {
    if (this.board.trueLayout === this.shown) this.board.setLayout(this.plain, false);
  }

  /** The paths go on the board's map, under the ants, and the rest goes over them. */
  draw(pen: Pen): void {
    const { board } = this;
    const picture = compose(board, bare);
    const { unit } = picture.sizes;
    const colours = fieldColours(board.palette);
    const earth = mix(board.palette.paper, [0.72, 0.56, 0.34], board.palette.dark ? 0.16 : 0.22);
    drawEarth(board.map.getContext("2d") as Pen, picture, css(board.palette.paper), css(earth));
    for (const node of picture.nodes) disc(pen, node, 1.15 * node.radius, css(mix(earth, colours.wall, 0.55)));
    for (const line of picture.links.filter((_, link) => this.cut[link])) drawWall(pen, line, unit, css(colours.wall));

    const paints = { own: css(colours.food), ink: css(colours.hole), paper: css(board.palette.paper) };
    const [nest, food] = [picture.nodes[this.nest] as Point, picture.nodes[this.food] as Point];
    stamp(pen, nest, 1.5 * unit, () => drawNest(pen, { ...paints, own: css(colours.colonies[0] ?? earth) }, 0));
    disc(pen, nest, 0.5 * unit, paints.ink);
    for (let crumb = 40; crumb >= 0; crumb--) {
      const [far, turn] = [0.17 * unit * Math.sqrt(crumb), 2.4 * crumb];
      const at = { x: food.x + far * Math.cos(turn), y: food.y + far * Math.sin(turn) };
      stamp(pen, at, 0.26 * unit, () => drawCrumb(pen, paints, 0), turn);
    }
    if (this.shown.names === this.blanks) this.label(pen, picture, nest, food);
  }

  private label(pen: Pen, { links, sizes }: Picture, nest: Point, food: Point): void {
    const { board } = this;
    const { size } = board.type;
    for (const [text, { x, y }] of [["Nest", nest] as const, ["Food", food] as const]) {
      write(pen, board, text, { x, y: y + 1.4 * sizes.unit + 0.7 * size }, board.palette.paper);
    }
    for (const path of this.wholePaths()) {
      const { x, y } = along(links[path[path.length >> 1] ?? 0] as Line, path.length % 2 ? 0.5 : 0);
      const inwards = y < (nest.y + food.y) / 2 ? 1 : -1;
      const at = { x, y: y + inwards * (1.5 * sizes.unit + size) };
      write(pen, board, count(path.length, "step"), at, board.palette.paper, 500);
    }
  }

  /** The link that a path goes on by, at a node where it has no choice. */
  private onward(way: Way, node: number): Way | undefined {
    const met = this.meeting[node] ?? [];
    return met.length === 2 && node !== this.nest && node !== this.food ? met.find((next) => next !== way) : undefined;
  }

  /** The links of each path that runs from the nest to the food with no fork. */
  private wholePaths(): number[][] {
    return (this.meeting[this.nest] ?? []).flatMap((first) => {
      const path = [];
      let node = this.nest;
      for (let way: Way | undefined = first; way; way = this.onward(way, node)) {
        path.push(this.plain.ways.indexOf(way));
        node = across(way, node);
      }
      return node === this.food ? [path] : [];
    });
  }

  /** How far a link must bow for its path to have no corners. An arc that turns by θ bows by θ/8 of its length. */
  private rounding(way: Way): number {
    const heading = (from: number, to: number): number => {
      const [a, b] = [this.plain.points[from] as Point, this.plain.points[to] as Point];
      return Math.atan2(b.y - a.y, b.x - a.x);
    };
    const turns = [way.target, way.source].flatMap((node) => {
      const next = this.onward(way, node);
      if (!next) return [];
      const turn = Math.sin(heading(node, across(next, node)) - heading(across(way, node), node));
      return [node === way.target ? turn : -turn];
    });
    return -turns.reduce((sum, turn) => sum + Math.asin(turn) / turns.length, 0) / 8;
  }
}

const across = ({ source, target }: Way, node: number): number => (node === source ? target : source);

function drawEarth(pen: Pen, { width, height, links, sizes }: Picture, paper: string, earth: string): void {
  Object.assign(pen, { fillStyle: paper, strokeStyle: earth, lineWidth: 1.6 * sizes.unit, lineCap: "round" });
  pen.fillRect(0, 0, width + 1, height + 1);
  pen.beginPath();
  for (const { from, to, bendX, bendY } of links) {
    pen.moveTo(from.x, from.y);
    pen.quadraticCurveTo((from.x + to.x) / 2 + 2 * bendX, (from.y + to.y) / 2 + 2 * bendY, to.x, to.y);
  }
  pen.stroke();
}

/** Across the middle of a link. */
function drawWall(pen: Pen, line: Line, unit: number, colour: string): void {
  const wall = (): void => {
    Object.assign(pen, { strokeStyle: colour, lineWidth: 0.7, lineCap: "round" });
    pen.stroke(new Path2D("M0-1V1"));
  };
  stamp(pen, along(line, 0.5), unit, wall, Math.atan2(line.to.y - line.from.y, line.to.x - line.from.x));
}

/** Draws something of radius 1 at a place and size. */
function stamp(pen: Pen, { x, y }: Point, radius: number, draw: () => void, turn = 0): void {
  pen.save();
  pen.transform(radius, 0, 0, radius, x, y);
  pen.rotate(turn);
  draw();
  pen.restore();
}
