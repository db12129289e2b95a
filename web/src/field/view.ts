// The part of a stage that shows open ground: where the camera looks, and what is written over the renderer's picture.
import type { Field, Landmark, Sense } from "../run/messages";
import { prefersStillness } from "../run/pace";
import type { Board } from "../stage/board";
import type { Gestures } from "../stage/gestures";
import type { Point } from "../stage/layout";
import { packLook } from "./look";
import { drawFeelers, drawLandmarks } from "./overlay";
import type { Paths } from "./paths";

/** Takes over the pointer from following ants and panning. */
export interface Brush extends Required<Pick<Gestures, "tap" | "hover" | "grab">> {
  draw(pen: CanvasRenderingContext2D): void;
}

/** The cells that are kept in view round the outermost landmarks, and round a followed ant. */
const [surroundings, closeUp] = [17, 17];
const zoomMillis = 600;

export class FieldView {
  /** Null while the stage shows a network. */
  field: Field | null = null;
  brush: Brush | null = null;
  /** Set while the network on show is the foragers'. */
  paths: Paths | null = null;

  private landmarks: Landmark[] = [];
  private senses: Sense[] = [];
  private population = 1;
  /** The cells from left to right that a narrow stage shows, once the landmarks are known. */
  private heart: [number, number] | null = null;
  /** Where the camera was when it began to close in on an ant. */
  private approach: { began: number; scale: number; centre: Point } | null = null;

  constructor(
    private readonly board: Board,
    readonly changed: () => void,
  ) {}

  get following(): boolean {
    return this.senses.length > 0;
  }

  /** Whether the camera moves even while time stands still. */
  get moving(): boolean {
    return this.approach !== null;
  }

  open(field: Field | null): void {
    [this.field, this.landmarks, this.senses, this.heart, this.approach] = [field, [], [], null, null];
    if (field)
      this.board.setLayout({ ...this.board.trueLayout, corners: (aspect) => this.corners(field, aspect) }, false);
  }

  show(landmarks: Landmark[], senses: Sense[], population: number): void {
    const { board } = this;
    const [followed, { camera }] = [this.following, board];
    [this.landmarks, this.senses, this.population] = [landmarks, senses, population];
    if (!this.heart || (followed && !this.following)) {
      const places = landmarks.map(({ x }) => x);
      this.heart ??= [Math.min(...places) - surroundings, Math.max(...places) + surroundings];
      this.approach = null;
      board.fit();
    }
    if (this.following && !followed) {
      const centre = camera.toLayout({ x: camera.width / 2, y: camera.height / 2 });
      this.approach = { began: prefersStillness() ? -Infinity : performance.now(), scale: camera.scale, centre };
    }
    this.changed();
  }

  /** Keeps the camera on the followed ant. */
  aim(time: number): void {
    const { camera } = this.board;
    let target = this.antAt(time);
    if (!target) return;
    if (this.approach) {
      const { began, scale, centre } = this.approach;
      const part = Math.min(1, (performance.now() - began) / zoomMillis);
      const eased = part * part * (3 - 2 * part);
      const near = Math.max(scale, Math.min(camera.width, camera.height) / (2 * closeUp));
      camera.scale = scale * (near / scale) ** eased;
      target = between(centre, target, eased);
      if (part === 1) this.approach = null;
    }
    camera.centreOn(target);
  }

  /** All that the renderer needs besides the record. */
  look(time: number): Uint8Array {
    const { camera, palette, ratio, magnify } = this.board;
    const { width, height, scale } = camera;
    // An ant is a point in the model. It is drawn smaller in a crowd, and grows more slowly than the field.
    const cells = Math.min(3.6, 2.7 * (1000 / this.population) ** 0.25);
    const ant = cells * scale ** 0.8 * 1.35 * magnify ** 0.3;
    const colonies = this.landmarks.filter(({ kind }) => kind === "nest").length;
    const sense = this.senses[Math.floor(time)];
    const felt = sense ? 2 * sense.colony + Number(!sense.laden) : null;
    return packLook(
      { width, height, origin: camera.toStage({ x: 0, y: 0 }), scale, ant },
      palette,
      { colonies, felt },
      ratio,
    );
  }

  draw(pen: CanvasRenderingContext2D, time: number, rendered: boolean): void {
    this.paths?.draw(pen);
    if (!this.field) return;
    const [ant, sense] = [this.antAt(time), this.senses[Math.floor(time)]];
    drawLandmarks(pen, this.board, this.landmarks, this.field.height, rendered);
    if (ant && sense) drawFeelers(pen, this.board, ant, sense);
    this.brush?.draw(pen);
  }

  private antAt(time: number): Point | null {
    const from = this.senses[Math.floor(time)];
    return from ? between(from, this.senses[Math.floor(time) + 1] ?? from, time % 1) : null;
  }

  /** A stage too narrow for the whole field shows the part that has the nests and the food. */
  private corners({ width, height }: Field, aspect: number): Point[] {
    const [left, right] = this.heart ?? [0, width];
    const across = Math.max(right - left, height * aspect);
    const shown = across > 0.85 * width ? width : across;
    const x = Math.max(0, Math.min(width - shown, (left + right - shown) / 2));
    return [
      { x, y: 0 },
      { x: x + shown, y: height },
    ];
  }
}

function between(from: Point, to: Point, part: number): Point {
  return { x: from.x + (to.x - from.x) * part, y: from.y + (to.y - from.y) * part };
}
