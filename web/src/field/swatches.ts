// The legend's pictures for open ground, each in a box of 30 by 20.
import { css, type Palette, type Rgb } from "../stage/palette";
import { drawAnt, drawCrumb } from "../stage/sprites";
import { fieldColours } from "./look";

type Pen = CanvasRenderingContext2D;

function glows(pen: Pen, colours: Rgb[]): void {
  const pitch = 18 / colours.length;
  colours.forEach((colour, index) => {
    pen.fillStyle = css(colour, 0.25);
    for (let half = pitch / 2; half > 0.1 * pitch; half -= 0.07 * pitch) {
      pen.fillRect(1, 1 + pitch * (index + 0.5) - half, 28, 2 * half);
    }
  });
}

export const fieldSwatches = {
  homeScent: (pen: Pen, palette: Palette) => glows(pen, fieldColours(palette).colonies.slice(0, 1)),
  foodScent: (pen: Pen, palette: Palette) => glows(pen, [fieldColours(palette).foodScent]),
  colonies: (pen: Pen, palette: Palette) => glows(pen, fieldColours(palette).colonies),
  laden(pen: Pen, palette: Palette): void {
    const { ant, food, hole } = fieldColours(palette);
    const paints = { own: css(ant), ink: css(ant), paper: css(palette.paper) };
    pen.transform(13, 0, 0, 13, 12, 10);
    drawAnt(pen, paints, 0.1);
    pen.transform(0.42, 0, 0, 0.42, 0.87, 0);
    drawCrumb(pen, { ...paints, own: css(food), ink: css(hole) }, 0.1);
  },
};
