// Makes a visitor's strokes events of the run, while it goes on.
import { amendRun } from "../run/edits";
import type { Field, Tool } from "../run/messages";
import type { Player } from "../run/player";
import type { Point } from "../stage/layout";

/** A run goes on for at least this many cycles after a stroke, to show what comes of it. */
const aftermath = 30;

const span = (a: Point, b: Point): number => Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y));

/** Cuts a path of cells into pieces that are short enough for a link. Each begins where the last one ends. */
function pieces(path: Point[], longest: number): Point[][] {
  const all = [path.slice(0, 1)];
  let length = 0;
  for (const [index, cell] of path.slice(1).entries()) {
    const last = path[index] as Point;
    length += span(last, cell);
    if (length > longest) {
      all.push([last]);
      length = span(last, cell);
    }
    all.at(-1)?.push(cell);
  }
  return all;
}

/** Draws a tool along a path of cells, at the moment on show. */
export function addStroke(player: Player, field: Field, tool: Tool, path: Point[]): Promise<unknown> {
  const { cycle } = player;
  const step = Math.min(Math.floor(player.time.value), player.session.scene.value?.steps ?? 0);
  const events = pieces(path, field.longestStroke).map((piece) => {
    const what = [`${tool.name}.${step}`, ...piece.flatMap(({ x, y }) => [x, y])].join("-");
    return { cycle, key: field.event, what };
  });
  return amendRun(player, events, cycle + aftermath);
}
