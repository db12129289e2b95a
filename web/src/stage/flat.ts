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
  drawLines(pen, [...links.filter((line) => !line.onTop), ...links.filter((line) => line.onTop)]);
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

/** Among very many lines, so many that look alike share a stroke. */
const [manyLines, mostInStroke] = [2000, 16];

/** Strokes and changes of colour are slow, so there are no more than are needed. */
function drawLines(pen: CanvasRenderingContext2D, lines: Line[]): void {
  const perStroke = lines.length > manyLines ? mostInStroke : 1;
  let last: Line | undefined;
  pen.beginPath();
  lines.forEach((line, i) => {
    const recoloured = line.colour !== last?.colour || line.stroke !== last.stroke;
    if (i % perStroke === 0 || recoloured || line.width !== last?.width || line.opacity !== last.opacity) {
      pen.stroke();
      pen.beginPath();
      if (recoloured) {
        pen.strokeStyle = css(line.colour);
        pen.setLineDash(line.stroke === strokes.broken ? [5, 4] : []);
      }
      pen.globalAlpha = line.opacity;
      pen.lineWidth = line.width;
    }
    for (const [from, to] of pieces(line)) {
      pen.moveTo(from.x, from.y);
      pen.lineTo(to.x, to.y);
    }
    last = line;
  });
  pen.stroke();
  pen.setLineDash([]);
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
