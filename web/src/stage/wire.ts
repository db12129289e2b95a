// What passes between the page and the renderer in its iframe.
import type { Line, Pen } from "./line";
import type { Palette, Rgb } from "./palette";
import type { Picture, View } from "./picture";

/** The functions of wasm/stage. */
export interface Program {
  send(part: "sheet" | "picture" | "record" | "light" | "look" | "field", data: ArrayBufferView): void;
  /** Makes the triangles that the next draw will show. scene.Frame explains each number. */
  setFrame(time: number, lapse: number, fresh: boolean, change: number): void;
  /** Notes the bundles as they are, for a change to start from. */
  keep(): void;
  /** While it is set, frames are left empty. */
  setBlank(blank: boolean): void;
  antsDrawn(): number;
  antNear(x: number, y: number, within: number): number;
  /** The wavelength is 0 where there is no strand. */
  strandAt(x: number, y: number, within: number): [arc: number, wavelength: number];
}

/** The program, and the frame's hold on it. Lengths are in the screen's pixels. */
export interface Frame extends Program {
  canvas: HTMLCanvasElement;
  resize(width: number, height: number): void;
  /** Draws at once. False means that the last frame is still being finished. */
  draw(): boolean;
}

export interface FrameWindow {
  startStage?(module: WebAssembly.Module, onLost: () => void): Promise<Frame>;
}

const views: View[] = ["trails", "light", "load"];

/** Packs a picture for wasm/stage/internal/scene/picture.go, in the screen's pixels. */
export function packPicture(picture: Picture, palette: Palette, ratio: number): Float32Array {
  const { width, height, sizes, nodes, links, arrows, goals } = picture;
  const floats = new Float32Array(200 + 3 * goals.length + 7 * nodes.length + 16 * links.length + 9 * arrows.length);
  let at = 0;
  const put = (...values: readonly number[]): void => {
    for (const value of values) floats[at++] = value;
  };
  const lengths = (...values: number[]): void => {
    for (const value of values) floats[at++] = value * ratio;
  };
  const each = <T>(items: readonly T[], write: (item: T) => void): void => {
    put(items.length);
    for (const item of items) write(item);
  };
  const colour = (rgb: Rgb): void => put(...rgb);
  const pen = (pen: Pen): void => put(pen.width * ratio, ...pen.colour, pen.opacity, pen.stroke);

  lengths(width, height, sizes.ant, sizes.followed, sizes.pitch);
  put(views.indexOf(picture.view), picture.presence);
  lengths(sizes.breadth, 1);
  put(Number(palette.dark));
  for (const rgb of [palette.paper, palette.road, palette.haze, palette.ink, palette.attract, palette.repel])
    colour(rgb);
  colour(palette.danger);
  each(goals, colour);
  each(palette.spectrum, colour);
  each(nodes, (node) => {
    lengths(node.x, node.y, node.radius);
    put(...node.colour, node.opacity);
  });
  each(links, (link) => {
    lengths(link.from.x, link.from.y, link.to.x, link.to.y, link.bendX, link.bendY, link.wrap);
    put(link.cut ? 1 : 0);
  });
  const drawn = (onTop: boolean): number[] =>
    [...links.keys()].filter((link) => links[link]?.drawn && Boolean(links[link].onTop) === onTop);
  each([...drawn(false), ...drawn(true)], (link) => {
    const line = links[link] as Line;
    put(line.strand?.arc ?? 2 * link, line.strand?.wavelength ?? 0);
    pen(line);
  });
  each(arrows, (arrow) => {
    put(arrow.arc, arrow.from, arrow.to);
    pen(arrow);
  });
  return floats.subarray(0, at);
}
