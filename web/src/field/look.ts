// The colours of open ground, and their packing for the renderer.
import { joinBytes } from "../bytes";
import type { Point } from "../stage/layout";
import { mix, type Palette, type Rgb } from "../stage/palette";

export interface FieldColours {
  soil: Rgb;
  wall: Rgb;
  ant: Rgb;
  hole: Rgb;
  /** Of food, and of its scent where there is one colony. */
  food: Rgb;
  foodScent: Rgb;
  /** Of each nest and its scent. */
  colonies: Rgb[];
}

const rgb = (hex: number): Rgb => [(hex >> 16) / 255, ((hex >> 8) & 255) / 255, (hex & 255) / 255];

function theme(...hexes: number[]): FieldColours {
  const [soil, wall, ant, hole, food, foodScent, ...colonies] = hexes.map(rgb);
  return { soil, wall, ant, hole, food, foodScent, colonies } as FieldColours;
}

const night = theme(0x05070f, 0x566178, 0xc4cfe4, 0x120804, 0xffe14d, 0xff8a1e, 0x2f8cff, 0xff4f9e, 0x2fe08a);
const day = theme(0xf9f6ee, 0x7d8190, 0x2a211c, 0x2e1c0c, 0xffcf24, 0xff9a2e, 0x2b95ff, 0xff529f, 0x1fc274);

export const fieldColours = ({ dark }: Palette): FieldColours => (dark ? night : day);

/** A level of scent, with its colour and strength. */
type Stop = [level: number, colour: Rgb, strength: number];

const white: Rgb = [1, 1, 1];

/** How the scents of home and of food show. One colony has a colour for each scent, and several have a colour each. */
function gradients(dark: boolean, own: Rgb | null): Stop[][] {
  if (own) {
    const home: Stop[] = [
      [70, own, 0],
      [170, own, 0.13],
      [255, own, 0.5],
    ];
    return [
      home,
      [
        [115, own, 0],
        [185, own, 0.3],
        [225, own, dark ? 0.95 : 0.7],
        [255, mix(own, white, dark ? 0.55 : 0), dark ? 1 : 0.85],
      ],
    ];
  }
  const stops = (...list: [number, number, number][]): Stop[] =>
    list.map(([level, hex, part]) => [level, rgb(hex), part]);
  return dark
    ? [
        stops(
          [60, 0x1a2cff, 0],
          [150, 0x1a3cff, 0.15],
          [195, 0x1450ff, 0.33],
          [235, 0x1466ff, 0.66],
          [255, 0x30a8ff, 1],
        ),
        stops([105, 0x9a1080, 0], [160, 0xd01860, 0.35], [195, 0xff4a1c, 0.8], [228, 0xff9416, 1], [255, 0xffd890, 1]),
      ]
    : [
        stops([60, 0x5ab8ff, 0], [150, 0x5ab8ff, 0.15], [195, 0x46b0ff, 0.42], [255, 0x2b95ff, 0.8]),
        stops([105, 0xffb0a0, 0], [160, 0xffb490, 0.45], [200, 0xffa850, 0.9], [255, 0xff7a22, 1]),
      ];
}

/** For each level, a colour and how much that hides. In the dark it is light, which hides less, and by day it is ink. */
function paint(stops: Stop[], dark: boolean): number[] {
  return Array.from({ length: 256 }, (_, level) => {
    const above = stops.findIndex(([at]) => at >= level);
    const [low, high] = [stops[above - 1], stops[above]];
    if (!low || !high) return [0, 0, 0, 0];
    const part = (level - low[0]) / (high[0] - low[0]);
    const strength = 255 * (low[2] + (high[2] - low[2]) * part);
    return [...mix(low[1], high[1], part).map((value) => value * strength), strength * (dark ? strength / 255 : 1)];
  }).flat();
}

const paints = new Map<string, Uint8Array>();

/** The number of colonies, and the one scent that a followed ant feels for: twice its colony, plus 1 for that of food. */
export interface Scents {
  colonies: number;
  felt: number | null;
}

function scentPaints(dark: boolean, { colonies, felt }: Scents): Uint8Array {
  const key = `${dark} ${colonies} ${felt}`;
  const owns = colonies > 1 ? (dark ? night : day).colonies.slice(0, colonies) : [null];
  // Beside a followed ant, the scent that it lays is left out, since it cannot sense that.
  const laid = felt === null ? -1 : felt ^ 1;
  const all = (): Stop[][] => owns.flatMap((own) => gradients(dark, own));
  const made =
    paints.get(key) ?? Uint8Array.from(all().flatMap((stops, scent) => paint(scent === laid ? [] : stops, dark)));
  paints.set(key, made);
  return made;
}

/** Where a field is on the stage, in the page's pixels. */
export interface Placing {
  width: number;
  height: number;
  origin: Point;
  scale: number;
  ant: number;
}

/** Packs a look for wasm/stage/internal/scene/field.go, in the screen's pixels. */
export function packLook(at: Placing, palette: Palette, shown: Scents, ratio: number): Uint8Array {
  const count = shown.colonies;
  const { soil, wall, ant, food, hole, colonies } = fieldColours(palette);
  const { dark } = palette;
  const floats = Float32Array.from([
    ...[at.width, at.height, at.origin.x, at.origin.y, at.scale, at.ant].map((length) => length * ratio),
    ...(dark ? [0.5, 1] : [0.2, 0]),
    ...[soil, wall, ant, food, hole].flat(),
    count,
    ...colonies.slice(0, count).flatMap((nest) => [...nest, ...(count > 1 ? nest : ant)]),
  ]);
  return joinBytes([new Uint8Array(floats.buffer), scentPaints(dark, shown)]);
}
