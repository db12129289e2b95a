// Shows the drawing on a board like the stage's, and lets a mouse or a finger work on it.
import { watch } from "../signal";
import { Board } from "../stage/board";
import { names } from "../stage/captions";
import { drawFlat, drawRings } from "../stage/flat";
import type { Drag } from "../stage/gestures";
import { layOut, type Point, placeOf } from "../stage/layout";
import { linkNear, nodeNear, strokes } from "../stage/line";
import { css } from "../stage/palette";
import { bare, compose, type Picture } from "../stage/picture";
import { moveNode, type Place } from "./drawing";
import type { EditorState, Selection } from "./state";

const cursors = { select: "", node: "copy", link: "crosshair", delete: "" };

export class Surface {
  readonly board: Board;
  private picture: Picture | null = null;
  /** A node that is being dragged, or the loose end of a link that is being drawn. */
  private carried: { node: number; place: Place } | null = null;
  private pointer: Point | null = null;
  private hovered: Selection = null;
  private sheet = -1;
  private request = 0;

  constructor(
    host: HTMLElement,
    private readonly state: EditorState,
  ) {
    this.board = new Board(host, {
      changed: () => this.redraw(),
      tap: (at, touch) => this.tap(at, touch),
      hover: (at) => this.hover(at),
      grab: (at, touch) => this.grab(at, touch),
    });
    this.board.camera.roaming = true;
    watch([state.drawing, state.sheet], () => this.layOut());
    watch([state.selection, state.linking, state.tool], () => this.redraw());
  }

  /** A place near the middle of the view with no node on it. */
  freePlace(): Place {
    const { width, height } = this.board.camera;
    const picture = this.compose();
    let at = { x: width / 2, y: height / 2 };
    for (let turn = 1; turn < 60 && nodeNear(picture, at, 60) !== null; turn++) {
      const [reach, angle] = [0.42 * Math.min(1, Math.sqrt(turn / 12)), 2.4 * turn];
      at = { x: width * (0.5 + reach * Math.cos(angle)), y: height * (0.5 + reach * Math.sin(angle)) };
    }
    return this.placeAt(at);
  }

  /** Moves a node by so many pixels. */
  nudge(node: number, dx: number, dy: number): void {
    const { x, y } = this.pointOf(node);
    this.state.edit((drawing) => moveNode(drawing, node, this.placeAt({ x: x + dx, y: y + dy })), "", `nudge ${node}`);
  }

  /** Pans, if it must, to bring a node into view. */
  reveal(node: number): void {
    const [{ width, height }, { x, y }] = [this.board.camera, this.pointOf(node)];
    const beyond = (value: number, size: number) =>
      value < -1 ? 40 - value : value > size + 1 ? size - 40 - value : 0;
    const [dx, dy] = [beyond(x, width), beyond(y, height)];
    if (dx || dy) this.board.pan(dx, dy);
  }

  private pointOf(node: number): Point {
    const point = this.board.layout.points[node];
    return point ? this.board.camera.toStage(point) : { x: 0, y: 0 };
  }

  /** Rounded to a tenth of a pixel or so, which keeps files and links short. */
  private placeAt(at: Point): Place {
    const { camera, layout } = this.board;
    const digits = Math.max(0, Math.min(12, Math.ceil(Math.log10(2 * camera.scale))));
    const [x, y] = placeOf(camera.toLayout(at), layout.geographic);
    return [Number(x.toFixed(digits)), Number(y.toFixed(digits))];
  }

  private layOut(): void {
    const { nodes, links, geographic } = this.state.drawing.value;
    const sameSheet = this.sheet === this.state.sheet.value;
    const points = nodes.map(({ place }, node) => (node === this.carried?.node ? this.carried.place : place));
    const west = sameSheet ? this.board.layout.west : undefined;
    this.sheet = this.state.sheet.value;
    this.hovered = null;
    if (!sameSheet) this.skipFrame();
    this.board.setLayout(
      layOut(
        nodes.map(({ id }) => id),
        links,
        { geographic, points },
        west,
      ),
      sameSheet,
    );
    // The sheet must stay still under a hand that is drawing.
    if (sameSheet) this.board.camera.fitted = false;
  }

  private compose(): Picture {
    const { nodes, links } = this.state.drawing.value;
    const cut = links.map(({ cut }) => cut === true);
    const hovered = this.state.selection.value?.link ?? null;
    const subject = { ...bare, cut, hovered };
    return compose(this.board, subject, Math.min(28, 220 / Math.sqrt(nodes.length)));
  }

  /** A new sheet comes with new controls. The browser lays those out in one frame, and the sheet is drawn in the next. */
  private skipFrame(): void {
    this.picture = null;
    cancelAnimationFrame(this.request);
    this.request = requestAnimationFrame(() => {
      this.request = 0;
      this.redraw();
    });
  }

  private redraw(): void {
    this.request ||= requestAnimationFrame(() => {
      this.request = 0;
      const picture = this.compose();
      this.picture = picture;
      this.board.draw(picture, names(this.board.layout, picture), (pen) => this.paint(pen, picture));
    });
  }

  private paint(pen: CanvasRenderingContext2D, picture: Picture): void {
    const { palette } = this.board;
    const { selection, linking, tool } = this.state;
    const pointing = tool.value === "delete" ? palette.danger : palette.muted;
    const line = picture.links[this.hovered?.link ?? -1];
    if (line && line.colour !== palette.accent) Object.assign(line, { colour: pointing, width: line.width + 2 });
    const from = picture.nodes[linking.value ?? -1];
    if (from && this.pointer) {
      const loose = { from, to: this.pointer, bendX: 0, bendY: 0, wrap: 0, width: 3, opacity: 1 };
      picture = { ...picture, links: [...picture.links, { ...loose, colour: palette.accent, stroke: strokes.broken }] };
    }
    drawFlat(pen, picture, palette);
    drawRings(pen, picture, [this.hovered?.node ?? -1], css(pointing, 0.6));
    drawRings(pen, picture, [selection.value?.node ?? -1, linking.value ?? -1], css(palette.accent));
  }

  private find(at: Point, touch: boolean): Selection {
    const picture = this.picture ?? this.compose();
    const node = nodeNear(picture, at, touch ? 16 : 7);
    if (node !== null) return { node };
    const { value: tool } = this.state.tool;
    const link = tool === "select" || tool === "delete" ? linkNear(picture, at, touch ? 16 : 8) : null;
    return link === null ? null : { link };
  }

  private tap(at: Point, touch: boolean): void {
    const { state } = this;
    const [found, tool] = [this.find(at, touch), state.tool.value];
    if (tool === "delete") state.delete(found);
    else if (tool === "node" && !found) state.addNode(this.placeAt(at));
    else if (tool === "link" && found?.node !== undefined) state.linkAt(found.node);
    else state.select(found);
  }

  private hover(at: Point | null): void {
    const found = at && this.find(at, false);
    const changed = found?.node !== this.hovered?.node || found?.link !== this.hovered?.link;
    [this.pointer, this.hovered] = [at, found];
    this.board.sheet.style.cursor = found ? "pointer" : cursors[this.state.tool.value];
    if (changed || this.state.linking.value !== null) this.redraw();
  }

  private grab(at: Point, touch: boolean): Drag | null {
    const node = this.find(at, touch)?.node;
    if (node === undefined) return null;
    this.state.select({ node });
    return this.state.tool.value === "link" ? this.pullLink(node, touch) : this.carry(node);
  }

  private pullLink(node: number, touch: boolean): Drag {
    this.state.linking.value = node;
    return {
      move: (to) => this.hover(to),
      end: (at) => {
        const target = at ? this.find(at, touch)?.node : undefined;
        if (target !== undefined && target !== node) this.state.addLink(node, target);
        this.state.linking.value = null;
        this.hover(null);
      },
    };
  }

  private carry(node: number): Drag {
    const { width, height } = this.board.camera;
    const held = ({ x, y }: Point) =>
      this.placeAt({ x: Math.max(0, Math.min(width, x)), y: Math.max(0, Math.min(height, y)) });
    return {
      move: (to) => {
        this.carried = { node, place: held(to) };
        this.layOut();
      },
      end: (at) => {
        this.carried = null;
        if (at) this.state.edit((drawing) => moveNode(drawing, node, held(at)));
        this.layOut();
      },
    };
  }
}
