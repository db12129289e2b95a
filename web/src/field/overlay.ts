// What is written over open ground: the names of nests and food, and the followed ant's feelers.
import type { Feeler, Landmark, Sense } from "../run/messages";
import type { Board } from "../stage/board";
import type { Point } from "../stage/layout";
import { css, type Rgb } from "../stage/palette";
import { fieldColours } from "./look";

type Pen = CanvasRenderingContext2D;

export function write(
  pen: Pen,
  { type, palette }: Board,
  text: string,
  { x, y }: Point,
  halo: Rgb,
  weight = 650,
): void {
  Object.assign(pen, { textAlign: "center", textBaseline: "middle", lineJoin: "round", lineWidth: 0.3 * type.size });
  Object.assign(pen, { strokeStyle: css(halo, 0.85), fillStyle: css(palette.ink) });
  pen.font = `${weight} ${type.size}px ${type.family}`;
  pen.strokeText(text, x, y);
  pen.fillText(text, x, y);
}

export function disc(pen: Pen, { x, y }: Point, radius: number, fill: string): void {
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  pen.fillStyle = fill;
  pen.fill();
}

/** Without the renderer's picture, each is also drawn as a disc. */
export function drawLandmarks(pen: Pen, board: Board, marks: Landmark[], fieldHeight: number, rendered: boolean): void {
  const { camera, type } = board;
  const colours = fieldColours(board.palette);
  const several = marks[1]?.kind === "nest";
  marks.forEach((mark, index) => {
    const [at, radius, nest] = [camera.toStage(mark), mark.radius * camera.scale, mark.kind === "nest"];
    if (!rendered) disc(pen, at, radius, css((nest && colours.colonies[index]) || colours.food));
    const beside = { x: at.x - 1.35 * radius - 1.9 * type.size, y: at.y };
    const drop = (nest ? 1.35 : 1) * radius + 0.9 * type.size;
    const outside = at.y + drop + type.size / 2 > camera.toStage({ x: 0, y: fieldHeight }).y;
    const below = { x: at.x, y: at.y + (outside ? -drop : drop) };
    if (nest && several && beside.x < 2 * type.size) write(pen, board, "ABC"[index] ?? "", at, colours.soil);
    else if (nest && several) write(pen, board, `Nest ${"ABC"[index]}`, beside, colours.soil);
    else write(pen, board, nest ? "Nest" : "Food", below, colours.soil);
  });
}

/** "wall", or how much scent. */
export function reading({ finds, scent }: Feeler): string {
  return (
    finds ??
    scent.toLocaleString("en-GB", {
      maximumSignificantDigits: 3,
      maximumFractionDigits: 1,
      roundingPriority: "lessPrecision",
    })
  );
}

export function drawFeelers(pen: Pen, board: Board, ant: Point, sense: Sense): void {
  const { camera, palette, type } = board;
  const colours = fieldColours(palette);
  const from = camera.toStage(ant);
  sense.feelers.forEach((feeler, index) => {
    // They keep their place beside the ant while it takes the step.
    const [dx, dy] = [(feeler.x - sense.x) * camera.scale, (feeler.y - sense.y) * camera.scale];
    const along = (part: number): Point => ({ x: from.x + dx * part, y: from.y + dy * part });
    const heeded = index === sense.heeds;
    const [root, tip] = [along(0.5), along(1)];
    Object.assign(pen, { strokeStyle: css(palette.ink), lineWidth: heeded ? 3 : 1.25, lineCap: "round" });
    pen.stroke(new Path2D(`M${root.x} ${root.y}L${tip.x} ${tip.y}`));
    disc(pen, tip, Math.max(3, 0.6 * camera.scale), css(heeded ? palette.ink : colours.soil));
    pen.stroke();
    write(
      pen,
      board,
      reading(feeler),
      along(1.1 + (1.7 * type.size) / Math.hypot(dx, dy)),
      colours.soil,
      heeded ? 800 : 450,
    );
  });
}
