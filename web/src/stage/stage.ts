// The stage's one door. It holds all that is shown, so that a lost renderer can be sent it again, and it draws
// only after a change.
import { FieldView } from "../field/view";
import type { Network, Places } from "../network";
import { prefersStillness } from "../run/pace";
import { Signal } from "../signal";
import { atOnce, type Steps } from "../turns";
import { Board } from "./board";
import { caption } from "./captions";
import { drawFlat, drawRings } from "./flat";
import { layOut, type Point } from "./layout";
import { Legend, type LegendRow } from "./legend";
import { Notice } from "./notice";
import { css } from "./palette";
import { bare, compose, type Highlight, type Picture, type Strand, type Subject, type View } from "./picture";
import { Pointing, type StageEvents, type Targets } from "./pointing";
import { type Heading, Poster } from "./poster";
import { Renderer, type RendererStatus } from "./renderer";
import { same } from "./same";
import { packPicture } from "./wire";

export type { Highlight, LegendRow, Strand, View };

/** All that the page says of the picture. */
export interface Shown extends Omit<Subject, "hovered">, Pick<Targets, "picking"> {
  /** The followed ant's source and destination. */
  journey: readonly [number, number] | null;
  legend: LegendRow[];
}

type Part = "picture" | "record" | "light" | "field" | "frame";

const changeMillis = 550;
const slowMillis = 25;

/** The picture of a network and its ants. */
export class Stage {
  /** Settles when it can draw, or has found that it cannot. */
  readonly ready: Promise<void>;
  /** Without its renderer the stage can show only loads. */
  readonly drawable = new Signal(false);
  readonly board: Board;
  readonly field: FieldView;

  private readonly renderer: Renderer;
  private readonly pointing: Pointing;
  private readonly legend = new Legend();
  private readonly notice = new Notice(() => this.renderer.restart());
  private readonly stale = new Set<Part>();
  private status: RendererStatus = { is: "loading", share: 0 };
  private becomeReady = () => {};
  private request = 0;
  private closed = false;
  private picture: Picture | null = null;
  private drawing: Steps<boolean> | null = null;
  private afterDrawing: (() => void) | null = null;

  private places: Places | null = null;
  private shown: Shown = { ...bare, journey: null, legend: [], picking: false };
  private readonly bytes: Record<"record" | "light" | "field", Uint8Array | null> = {
    record: null,
    light: null,
    field: null,
  };
  private frame = { time: 0, lapse: -1, fresh: true };
  /** When the bundles began to turn into others. */
  private changedAt = -Infinity;

  /** Fills host, which must be positioned. */
  constructor(host: HTMLElement, events: StageEvents, frameId = "stage") {
    this.ready = new Promise((resolve) => {
      this.becomeReady = resolve;
    });
    this.board = new Board(host, {
      changed: () => this.change("picture"),
      tap: (at, touch) => (this.field.brush ?? this.pointing).tap(at, touch),
      hover: (at) => this.hover(at),
      grab: (at, touch) => this.field.brush?.grab(at, touch) ?? null,
    });
    const targets = () => ({ frame: this.renderer.frame, picture: this.picture, picking: this.shown.picking });
    this.pointing = new Pointing(this.board, targets, events);
    this.field = new FieldView(this.board, () => this.change("picture"));
    this.renderer = new Renderer(frameId, (status) => this.setStatus(status));
    this.board.map.after(this.renderer.element);
    this.board.bottom.prepend(this.notice.element);
    this.board.foot.append(this.legend.element);
    this.setStatus(this.status);
  }

  /** Lets the solver's first answers through before the renderer starts. */
  startAfter(answered: Promise<unknown>): void {
    this.renderer.after = answered;
  }

  /** Keeps the camera if the places are unchanged, and what is on the links if they are too. */
  setNetwork(network: Pick<Network, "nodes" | "links">, places: Places, spreadable: boolean): void {
    const names = network.nodes.map(({ id }) => id);
    const index = new Map(names.map((name, node) => [name, node]));
    const links = network.links.map((link) => ({
      source: index.get(link.source) ?? 0,
      target: index.get(link.target) ?? 0,
    }));
    const layout = layOut(names, links, places);
    if (spreadable === this.board.spreadable && same(layout, this.board.trueLayout)) return;
    const unmoved = same(places, this.places);
    if (!unmoved || !same(layout.ways, this.board.trueLayout.ways)) {
      this.show({ loads: [], cut: network.links.map(({ cut }) => cut === true), highlight: null, choice: null });
      this.pointing.hovered = null;
      this.send("record", null);
      this.send("light", null);
    }
    this.places = places;
    this.board.setLayout(layout, unmoved, spreadable);
  }

  show(change: Partial<Shown>): void {
    const differs = (key: keyof Shown): boolean => key in change && !same(change[key], this.shown[key]);
    const next = { ...this.shown, ...change };
    // Loads change in every cycle, and only one view draws them.
    const keys = (Object.keys(change) as (keyof Shown)[]).filter((key) => key !== "loads" || next.view === "load");
    if (differs("view") || (next.view === "light" && differs("widest"))) this.beginChange();
    if (keys.some(differs)) this.change("picture");
    if (differs("picking") || differs("view")) this.hover(null);
    this.shown = next;
  }

  /** Passes the solver's own bytes to the renderer: the record of a cycle, or the wavelengths in use. */
  send(part: "record" | "light" | "field", bytes: Uint8Array | null): void {
    if (bytes === this.bytes[part]) return;
    if (part === "light" && this.shown.view === "light" && this.frame.lapse <= 0) this.beginChange();
    this.bytes[part] = bytes;
    this.change(part);
  }

  /** Moves to a time in the record's cycle. Player explains it and the lapse. Fresh is before the first step of a run. */
  setTime(time: number, lapse: number, fresh: boolean): void {
    if (!Number.isFinite(time) || same(this.frame, { time, lapse, fresh })) return;
    this.frame = { time, lapse, fresh };
    if (this.bytes.record && this.shown.view !== "load") this.change("frame");
    if (this.bytes.field) this.change(this.field.following ? "picture" : "frame");
  }

  /** A PNG with a heading, labels and legend. */
  async snapshot(heading: Heading): Promise<Blob> {
    const poster = new Poster(this.board, this.legend);
    for (let tries = 0; !this.draw() && tries < 20; tries++) await new Promise((resolve) => setTimeout(resolve, 5));
    poster.paint(this.layers, heading);
    const blob = await new Promise<Blob | null>((resolve) => poster.canvas.toBlob(resolve));
    if (!blob) throw new Error("The browser could not make the picture.");
    return blob;
  }

  /** Returns a canvas that shows what a snapshot would, frame after frame, until it is stopped. */
  mirror(heading: () => Heading, mostWidth: number): { canvas: HTMLCanvasElement; stop(): void } {
    const poster = new Poster(this.board, this.legend, mostWidth);
    this.afterDrawing = () => {
      poster.paint(this.layers, heading());
      this.change("frame");
    };
    this.change("frame");
    const stop = (): void => {
      this.afterDrawing = null;
    };
    return { canvas: poster.canvas, stop };
  }

  close(): void {
    this.closed = true;
    this.renderer.close();
    this.board.close();
    this.becomeReady();
  }

  private get onScreen(): boolean {
    return !this.closed && this.board.camera.width > 0 && this.board.camera.height > 0;
  }

  private get layers(): HTMLCanvasElement[] {
    return [this.board.map, ...(this.renderer.frame ? [this.renderer.frame.canvas] : []), this.board.sheet];
  }

  private setStatus(status: RendererStatus): void {
    if (status.is !== this.status.is) this.change("picture", "record", "light", "field");
    this.status = status;
    this.board.root.dataset.renderer = status.is;
    this.board.loading = status.is === "loading";
    this.notice.show(status);
    this.drawable.value = status.is === "ready" || status.is === "loading";
    // The first frame compiles the shaders, so it is drawn before the run's clock starts.
    if (status.is === "ready") this.draw();
    if (status.is !== "loading") this.becomeReady();
  }

  /** Lets the bundles turn smoothly into those that are about to be sent. */
  private beginChange(): void {
    if (prefersStillness() || !this.renderer.frame) return;
    this.renderer.frame.keep();
    this.changedAt = performance.now();
  }

  private change(...parts: Part[]): void {
    for (const part of parts) this.stale.add(part);
    this.request ||= requestAnimationFrame(() => this.onFrame());
  }

  /** It waits for one frame more after each drawing, or a change made early in a frame would miss that frame. */
  private onFrame(): void {
    this.request = 0;
    if (!this.onScreen || (this.stale.size === 0 && !this.drawing)) return;
    this.drawing ??= this.drawingSteps();
    // A very large network takes several frames, so that the page goes on answering.
    for (const began = performance.now(); this.drawing && performance.now() - began < slowMillis; ) {
      if (this.drawing.next().done) this.drawing = null;
    }
    this.change();
  }

  /** Draws at once. False means that the renderer was not ready for this frame. */
  private draw(): boolean {
    if (!this.onScreen) return true;
    if (this.drawing) this.change("picture", "record", "light", "field");
    this.drawing = null;
    return atOnce(this.drawingSteps());
  }

  private *drawingSteps(): Steps<boolean> {
    const { board, renderer } = this;
    const [stale, bytes] = [new Set(this.stale), { ...this.bytes }];
    this.stale.clear();
    if (stale.has("picture")) yield* this.pictureSteps();
    const { frame } = renderer;
    for (const part of ["record", "light", "field"] as const) {
      if (stale.has(part)) frame?.send(part, bytes[part] ?? new Uint8Array());
    }
    const change = Math.min(1, (performance.now() - this.changedAt) / changeMillis);
    if (change < 1) this.change("frame");
    if (this.field.moving) this.change("picture");
    frame?.setFrame(this.frame.time, this.frame.lapse, this.frame.fresh, change);
    yield;
    if (frame !== renderer.frame) return false;
    frame?.resize(board.map.width, board.map.height);
    const drawn = frame?.draw() ?? true;
    if (drawn) this.afterDrawing?.();
    else this.change("frame");
    return drawn;
  }

  private *pictureSteps(): Steps<void> {
    const { board, shown, renderer } = this;
    const { palette, ratio } = board;
    const subject = { ...shown, hovered: this.pointing.hovered };
    this.field.aim(this.frame.time);
    const picture = compose(board, subject);
    const labels = caption(board.layout, picture, subject, shown.highlight ? null : shown.journey);
    this.picture = picture;
    yield;
    if (this.field.field) renderer.frame?.send("look", this.field.look(this.frame.time));
    renderer.frame?.send("picture", packPicture(picture, palette, ratio));
    yield;
    this.legend.show(shown.legend, palette);
    board.root.dataset.view = shown.view;
    board.draw(picture, labels, (pen) => {
      if (!renderer.frame) drawFlat(pen, picture, palette);
      drawRings(pen, picture, shown.highlight?.nodes ?? [], css(palette.ink));
      this.field.draw(pen, this.frame.time, renderer.frame !== null);
    });
    renderer.element.style.visibility = this.status.is === "failed" ? "hidden" : "";
    yield;
  }

  private hover(at: Point | null): void {
    if (this.field.brush) {
      this.board.sheet.style.cursor = "crosshair";
      this.field.brush.hover(at);
    } else if (this.pointing.hover(at)) this.change("picture");
  }
}
