// Draws a network without WebGL: until the renderer has loaded, where it cannot run, and in the editor.
import { type Line, pieces, strokes } from "./line";
import { css, type Palette } from "./palette";
import type { Picture } from "./picture";

export function drawFlat(pen: CanvasRenderingContext2D, picture: Picture, palette: Palette): void {
  const { width, height } = picture;
  const shows = ({ from, to, wrap }: Line) =>
    wrap !== 0 ||
    (Math.max(from.x, to.x) > -width / 2 &&
      Math.min(from.x, to.x) < 1.5 * width &&
      Math.max(from.y, to.y) > -height / 2 &&
      Math.min(from.y, to.y) < 1.5 * height);
  const links = picture.links.filter(shows);
  const style = restyler(pen);
  for (const line of [...links.filter((line) => !line.onTop), ...links.filter((line) => line.onTop)]) {
    style(line);
    pen.beginPath();
    for (const [from, to] of pieces(line)) {
      pen.moveTo(from.x, from.y);
      pen.lineTo(to.x, to.y);
    }
    pen.stroke();
  }
  pen.setLineDash([]);
  pen.strokeStyle = css(palette.paper);
  const fills = new Map([palette.node, ...picture.goals].map((colour) => [colour, css(colour)]));
  for (const { x, y, radius, colour, opacity } of picture.nodes) {
    if (x < -radius || y < -radius || x > width + radius || y > height + radius) continue;
    pen.globalAlpha = opacity;
    pen.beginPath();
    pen.arc(x, y, 1.1 * radius, 0, 2 * Math.PI);
    pen.fillStyle = fills.get(colour) ?? css(colour);
    pen.lineWidth = 0.22 * radius;
    pen.fill();
    if (radius > 2.5) pen.stroke();
  }
  pen.globalAlpha = 1;
}

/** Setting a pen's colour is slow, so it is done only when it changes. */
function restyler(pen: CanvasRenderingContext2D): (line: Line) => void {
  let last: Line | undefined;
  return (line) => {
    if (line.colour !== last?.colour) pen.strokeStyle = css(line.colour);
    if (line.stroke !== last?.stroke) pen.setLineDash(line.stroke === strokes.broken ? [5, 4] : []);
    pen.globalAlpha = line.opacity;
    pen.lineWidth = line.width;
    last = line;
  };
}

/** Rings some nodes, to point them out. */
export function drawRings(pen: CanvasRenderingContext2D, picture: Picture, nodes: number[], colour: string): void {
  pen.strokeStyle = colour;
  pen.lineWidth = 3;
  for (const { x, y, radius } of nodes.flatMap((node) => picture.nodes[node] ?? [])) {
    pen.beginPath();
    pen.arc(x, y, radius + 4.5, 0, 2 * Math.PI);
    pen.stroke();
  }
}
