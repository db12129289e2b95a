// Says what each thing on the stage means: in the page, and in a picture or a clip of it.
import { h } from "../dom";
import { fieldSwatches } from "../field/swatches";
import type { Type } from "./labels";
import { css, type Palette, type Rgb } from "./palette";
import { drawAnt, drawCross } from "./sprites";

type Pen = CanvasRenderingContext2D;
/** Draws in a box of 30 by 20. */
type Swatch = (pen: Pen, palette: Palette) => void;

function bar(pen: Pen, colour: string, left: number, right = left, middle = 10): void {
  pen.beginPath();
  pen.lineTo(1, middle - left);
  pen.lineTo(29, middle - right);
  pen.lineTo(29, middle + right);
  pen.lineTo(1, middle + left);
  pen.fillStyle = colour;
  pen.fill();
}

function glow(pen: Pen, colour: Rgb, opacity: number): void {
  for (let half = 9; half > 1; half -= 1.3) bar(pen, css(colour, opacity), half);
}

function strands(pen: Pen, colours: Rgb[], pitch: number): void {
  colours.forEach((colour, i) => {
    bar(pen, css(colour), 0.37 * pitch, 0.37 * pitch, 10 + pitch * (i - (colours.length - 1) / 2));
  });
}

const swatches = {
  ant: (pen, { wheel, ink, paper }) => {
    pen.transform(14.5, 0, 0, 14.5, 15, 10);
    drawAnt(pen, { own: css(wheel[0] ?? ink), ink: css(ink), paper: css(paper) }, 0.1);
  },
  blocked: (pen, { danger, ink, paper }) => {
    pen.transform(12, 0, 0, 12, 15, 10);
    drawCross(pen, { own: css(danger), ink: css(ink), paper: css(paper) }, 0.1);
  },
  fog: (pen, { haze }) => glow(pen, haze, 0.09),
  threads: (pen, { wheel }) =>
    strands(
      pen,
      wheel.filter((_, i) => i % 3 === 0),
      4,
    ),
  pheromone: (pen, { attract }) => bar(pen, css(attract), 3),
  repels: (pen, { repel }) => glow(pen, repel, 0.2),
  chance: (pen, { ink }) => {
    pen.fillStyle = css(ink);
    pen.fill(new Path2D("M2 7H18V2L29 10L18 18V13H2Z"));
  },
  light: (pen, { spectrum }) => strands(pen, spectrum, 2.1),
  load: (pen, { road }) => bar(pen, css(road), 0.6, 4),
  peak: (pen, { peak }) => bar(pen, css(peak), 4.5),
  ...fieldSwatches,
} satisfies Record<string, Swatch>;

export type LegendRow = [swatch: keyof typeof swatches, words: string];

export class Legend {
  readonly element = h("ul", { class: "board-legend", "aria-label": "Legend" });
  private rows: [HTMLCanvasElement, string][] = [];
  private shown = "";

  show(rows: LegendRow[], palette: Palette): void {
    const key = JSON.stringify([rows, palette.paper]);
    if (key === this.shown) return;
    this.shown = key;
    this.rows = rows.map(([swatch, words]) => [picture(swatches[swatch], palette), words]);
    this.element.replaceChildren(...this.rows.map((row) => h("li", {}, ...row)));
  }

  /** Writes the rows from the top left, wrapping at a width, and returns the height that they take. */
  print(pen: Pen, width: number, type: Type, palette: Palette): number {
    const line = 1.7 * type.size;
    pen.font = `${0.9 * type.size}px ${type.family}`;
    pen.textAlign = "left";
    pen.textBaseline = "middle";
    pen.fillStyle = css(palette.ink);
    let [x, y] = [type.size, line / 4];
    for (const [swatch, text] of this.rows) {
      const length = 2.4 * type.size + pen.measureText(text).width;
      if (x > type.size && x + length > width) [x, y] = [type.size, y + line];
      pen.drawImage(swatch, x, y + line / 2 - 0.7 * type.size, 2.1 * type.size, 1.4 * type.size);
      pen.fillText(text, x + 2.4 * type.size, y + line / 2);
      x += length + type.size;
    }
    return y + 1.25 * line;
  }
}

function picture(swatch: Swatch, palette: Palette): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement("canvas"), { width: 90, height: 60 });
  const pen = canvas.getContext("2d", { willReadFrequently: true }) as Pen;
  pen.scale(3, 3);
  swatch(pen, palette);
  return canvas;
}
