// A tool in the visitor's hand: it follows a pointer or the arrow keys, and passes on what it draws.
import type { Field, Tool } from "../run/messages";
import type { Board } from "../stage/board";
import type { Drag } from "../stage/gestures";
import type { Point } from "../stage/layout";
import { css } from "../stage/palette";
import { fieldColours } from "./look";
import type { Brush } from "./view";

/** A long stroke takes effect in parts, this often. */
const partMillis = 200;
/** Cells in one press of an arrow key. */
const keyStride = 4;
const arrows: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

export class ToolBrush implements Brush {
  /** The cell that it is over. */
  cell: Point | null = null;
  /** What has been drawn and not yet passed on, after the last cell that has. */
  private path: Point[] = [];
  /** Paths that have been passed on, but may not be in the picture yet. */
  private readonly awaited = new Set<Point[]>();
  private unsent = false;
  private sending = false;

  constructor(
    private readonly board: Board,
    private readonly field: Field,
    private readonly tool: Tool,
    private readonly on: { changed(): void; stroke(path: Point[]): Promise<unknown> },
  ) {}

  hover(at: Point | null): void {
    this.moveTo(at && this.cellAt(at));
  }

  tap(at: Point, touch: boolean): void {
    this.begin(this.cellAt(at));
    this.end();
    if (touch) this.moveTo(null);
  }

  grab(at: Point, touch: boolean): Drag {
    this.begin(this.cellAt(at));
    return {
      move: (to) => this.extend(this.cellAt(to), this.tool.radius),
      end: (to) => {
        if (to) this.extend(this.cellAt(to), 1);
        this.end();
        if (touch) this.moveTo(null);
      },
    };
  }

  /** Arrows move it, and draw with Shift. Enter makes a dab. Returns whether the key was one of those. */
  press({ key, shiftKey }: KeyboardEvent): boolean {
    const [arrow, from] = [arrows[key], this.cell ?? this.middle];
    if (!arrow && key !== "Enter") return false;
    const to = arrow ? this.within({ x: from.x + keyStride * arrow.x, y: from.y + keyStride * arrow.y }) : from;
    if (shiftKey || !arrow) {
      if (this.path.length === 0) this.begin(from);
      this.extend(to, 1);
    }
    if (!shiftKey) this.end();
    this.moveTo(to);
    return true;
  }

  /** Lifts it from the ground. */
  end(): void {
    void this.send();
    this.path = [];
  }

  moveTo(cell: Point | null): void {
    this.cell = cell;
    this.on.changed();
  }

  get middle(): Point {
    return this.cellAt({ x: this.board.camera.width / 2, y: this.board.camera.height / 2 });
  }

  draw(pen: CanvasRenderingContext2D): void {
    const { camera, palette } = this.board;
    const { wall, food, soil } = fieldColours(palette);
    const place = ({ x, y }: Point): Point => camera.toStage({ x: x + 0.5, y: y + 0.5 });
    const radius = (this.tool.radius + 0.5) * camera.scale;
    const strokeStyle = css({ wall, food }[this.tool.name] ?? soil, 0.7);
    Object.assign(pen, { strokeStyle, lineWidth: 2 * radius, lineCap: "round", lineJoin: "round" });
    pen.beginPath();
    for (const path of [...this.awaited, this.path]) {
      for (const [index, { x, y }] of path.map(place).entries()) pen[index ? "lineTo" : "moveTo"](x, y);
    }
    pen.stroke();
    if (!this.cell) return;
    const { x, y } = place(this.cell);
    Object.assign(pen, { strokeStyle: css(palette.ink), lineWidth: 2 });
    pen.beginPath();
    pen.arc(x, y, radius, 0, 2 * Math.PI);
    pen.stroke();
  }

  private cellAt(at: Point): Point {
    return this.within(this.board.camera.toLayout(at));
  }

  private within({ x, y }: Point): Point {
    const hold = (value: number, size: number): number => Math.max(0, Math.min(size - 1, Math.floor(value)));
    return { x: hold(x, this.field.width), y: hold(y, this.field.height) };
  }

  private begin(cell: Point): void {
    this.end();
    [this.path, this.unsent] = [[cell], true];
  }

  /** Cells that are nearer than a spacing to the last one would only make the link longer. */
  private extend(cell: Point, spacing: number): void {
    const last = this.path.at(-1) ?? cell;
    this.moveTo(cell);
    if (Math.hypot(cell.x - last.x, cell.y - last.y) < spacing) return;
    this.path.push(cell);
    this.unsent = true;
    if (!this.sending) void this.sendInParts();
  }

  private async sendInParts(): Promise<void> {
    this.sending = true;
    while (this.unsent) await Promise.all([this.send(), new Promise((rest) => setTimeout(rest, partMillis))]);
    this.sending = false;
  }

  private async send(): Promise<void> {
    if (!this.unsent) return;
    const { path } = this;
    [this.path, this.unsent] = [path.slice(-1), false];
    this.awaited.add(path);
    await this.on.stroke(path);
    setTimeout(() => {
      this.awaited.delete(path);
      this.on.changed();
    }, partMillis);
  }
}
