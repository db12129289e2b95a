// The stage as one picture that stands alone: the score and a sentence above it, and the legend below.
import type { Board } from "./board";
import type { Legend } from "./legend";
import { css } from "./palette";

export interface Heading {
  score: string;
  sentence: string;
}

export class Poster {
  readonly canvas = document.createElement("canvas");
  private readonly pen = this.canvas.getContext("2d") as CanvasRenderingContext2D;
  private readonly above: number;

  /** It keeps its first size, which is even both ways, as a video's must be. */
  constructor(
    private readonly board: Board,
    private readonly legend: Legend,
    mostWidth = Infinity,
  ) {
    const { camera, type, palette, ratio } = board;
    if (!camera.width || !camera.height) throw new Error("The stage is not on the screen.");
    this.above = 3.6 * type.size;
    const below = legend.print(this.pen, camera.width, type, palette);
    const even = (length: number) => 2 * Math.round((length * Math.min(ratio, mostWidth / camera.width)) / 2);
    Object.assign(this.canvas, { width: even(camera.width), height: even(this.above + camera.height + below) });
  }

  /** A WebGL canvas among the layers must have been drawn in this task. */
  paint(layers: HTMLCanvasElement[], { score, sentence }: Heading): void {
    const { pen, canvas, above } = this;
    const { camera, type, palette } = this.board;
    const scale = canvas.width / camera.width;
    pen.setTransform(scale, 0, 0, scale, 0, 0);
    pen.fillStyle = css(palette.paper);
    pen.fillRect(0, 0, camera.width, canvas.height / scale);
    for (const layer of layers) pen.drawImage(layer, 0, above, camera.width, camera.height);
    Object.assign(pen, { fillStyle: css(palette.ink), textAlign: "left", textBaseline: "middle" });
    pen.font = `700 ${1.35 * type.size}px ${type.family}`;
    pen.fillText(score, type.size, 0.32 * above, camera.width - 2 * type.size);
    pen.font = `${0.95 * type.size}px ${type.family}`;
    pen.fillText(sentence, type.size, 0.74 * above, camera.width - 2 * type.size);
    pen.translate(0, above + camera.height);
    this.legend.print(pen, camera.width, type, palette);
  }
}
