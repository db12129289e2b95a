// The land behind a geographic network. web/scripts/coast.mjs makes the file and describes it.
import { assetBytes } from "../assets";
import type { Camera } from "./camera";
import { type bounds, type Layout, mapY } from "./layout";
import { css, type Palette } from "./palette";

interface Ring extends ReturnType<typeof bounds> {
  /** x and y in turn. Most rings are never on show, so they are projected only when asked for. */
  points(): Float32Array;
}

type Warp = Layout["warp"];
export type Coast = Ring[];

let loading: Promise<Coast> | undefined;

/** A failure is not remembered, so the next network tries again. */
export function loadCoast(): Promise<Coast> {
  loading ??= assetBytes("coast.bin").then(decode);
  loading.catch(() => {
    loading = undefined;
  });
  return loading;
}

function decode(bytes: Uint8Array): Coast {
  let at = 0;
  const next = () => {
    let value = 0;
    for (let shift = 0, byte = 128; byte > 127; shift += 7) {
      byte = bytes[at++] ?? 0;
      value |= (byte & 127) << shift;
    }
    return (value >>> 1) ^ -(value & 1);
  };
  const rings: Coast = [];
  while (at < bytes.length) {
    const degrees = new Float32Array(2 * next());
    for (let i = 0, east = 0, north = 0; i < degrees.length; i += 2) {
      east += next();
      north += next();
      degrees[i] = east / 100;
      degrees[i + 1] = north / 100;
    }
    rings.push(ringOf(degrees));
  }
  return rings;
}

function ringOf(degrees: Float32Array): Ring {
  let [left, right, south, north] = [Infinity, -Infinity, Infinity, -Infinity];
  for (let i = 0; i < degrees.length; i += 2) {
    left = Math.min(left, degrees[i] as number);
    right = Math.max(right, degrees[i] as number);
    south = Math.min(south, degrees[i + 1] as number);
    north = Math.max(north, degrees[i + 1] as number);
  }
  let projected: Float32Array | undefined;
  const points = (): Float32Array => {
    projected ??= degrees.map((value, i) => (i % 2 ? mapY(value) : value));
    return projected;
  };
  return { left, right, top: mapY(north), bottom: mapY(south), points };
}

export function drawCoast(
  pen: CanvasRenderingContext2D,
  coast: Coast,
  camera: Camera,
  palette: Palette,
  warp?: Warp,
): void {
  const { width, height, scale } = camera;
  // The coast is right to a few kilometres, so it fades out before it could put a town in the sea.
  const strength = Math.min(1, 1.5 - scale / 1200);
  if (strength <= 0) return;
  const [origin, corner] = [camera.toLayout({ x: 0, y: 0 }), camera.toLayout({ x: width, y: height })];
  // A bent map may bring in land from beyond the edges.
  const [spareX, spareY] = warp ? [corner.x - origin.x, (corner.y - origin.y) / 2] : [0, 0];
  const [first, last] = [
    { x: origin.x - spareX, y: origin.y - spareY },
    { x: corner.x + spareX, y: corner.y + spareY },
  ];
  pen.globalAlpha = strength;
  pen.fillStyle = css(palette.sea);
  pen.fillRect(0, 0, width, height);
  pen.beginPath();
  for (const ring of coast) {
    const tiny = (ring.right - ring.left + ring.bottom - ring.top) * scale < 4;
    if (tiny || ring.bottom < first.y || ring.top > last.y) continue;
    for (let turn = Math.ceil((first.x - ring.right) / 360); ring.left + 360 * turn < last.x; turn++) {
      trace(pen, ring.points(), 360 * turn, camera, warp);
    }
  }
  pen.globalAlpha = 1;
  pen.fillStyle = css(palette.paper);
  pen.fill("evenodd");
  pen.strokeStyle = css(palette.shore, strength);
  pen.lineWidth = 1;
  pen.lineJoin = "bevel";
  pen.stroke();
}

/** Leaves out points that are too near the last to matter, and presses those off the stage against its edge. */
function trace(pen: CanvasRenderingContext2D, points: Float32Array, east: number, camera: Camera, warp: Warp): void {
  const { width, height, scale } = camera;
  const origin = camera.toLayout({ x: 0, y: 0 });
  const margin = 20 + 2 * scale;
  let [firstX, firstY, lastX, lastY] = [0, 0, 0, 0];
  for (let i = 0; i < points.length; i += 2) {
    const place = { x: (points[i] as number) + east, y: points[i + 1] as number };
    const at = warp?.(place) ?? place;
    const x = Math.max(-margin, Math.min(width + margin, (at.x - origin.x) * scale));
    const y = Math.max(-margin, Math.min(height + margin, (at.y - origin.y) * scale));
    if (i > 0 && Math.abs(x - lastX) + Math.abs(y - lastY) < 2) continue;
    if (i > 0) pen.lineTo(x, y);
    else {
      pen.moveTo(x, y);
      [firstX, firstY] = [x, y];
    }
    lastX = x;
    lastY = y;
  }
  // Unlike closePath, this takes no longer as the path grows.
  pen.lineTo(firstX, firstY);
}
