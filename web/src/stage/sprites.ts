// Draws the ant, the node, the ring, a nest and a crumb: into the renderer's sprite sheet, and for the legend.

/** What a sprite is painted with. Paper makes the rim that sets it apart from what lies under it. */
export interface Paints {
  own: string;
  ink: string;
  paper: string;
}

type Pen = CanvasRenderingContext2D;
type Sprite = (pen: Pen, paints: Paints, pixel: number) => void;

// The sheet's layout is also in wasm/stage/internal/scene/mesh.go.
const [largestCell, smallestCell, strides] = [128, 16, 12];

/** The right legs: where each joins the thorax, then its knee and its foot. The ant faces along x, within radius 1. */
const legs = [
  [0.2, 0.3, 0.27, 0.53, 0.43],
  [0.1, 0.09, 0.33, -0.04, 0.62],
  [0.0, -0.17, 0.3, -0.52, 0.56],
] as const;

function traceLimbs(pen: Pen, phase: number): void {
  pen.beginPath();
  for (const side of [-1, 1]) {
    legs.forEach(([hip, kneeX, kneeY, footX, footY], i) => {
      // Ants walk on alternate tripods: the front and back legs of one side with the middle leg of the other.
      const swing = side * (i === 1 ? -1 : 1) * Math.sin(2 * Math.PI * phase);
      pen.moveTo(hip, 0);
      pen.lineTo(kneeX + 0.075 * swing, side * kneeY);
      pen.lineTo(footX + 0.17 * swing, side * footY);
    });
    const sway = 0.045 * Math.cos(2 * Math.PI * phase + side);
    pen.moveTo(0.56, side * 0.06);
    pen.lineTo(0.66, side * 0.24 + sway / 2);
    pen.lineTo(0.87, side * 0.2 + sway);
  }
}

function oval(pen: Pen, x: number, length: number, breadth: number, fill: string): void {
  pen.beginPath();
  pen.ellipse(x, 0, length, breadth, 0, 0, 2 * Math.PI);
  pen.fillStyle = fill;
  pen.fill();
}

/** Pixel is the size of one in the pen's units: small ants get legs that can still be seen. */
export function drawAnt(pen: Pen, paints: Paints, pixel: number, phase = 0.15): void {
  const leg = Math.max(0.055, 0.75 * pixel);
  const rim = Math.max(0.085, 0.9 * pixel);
  pen.lineCap = pen.lineJoin = "round";
  for (const [paint, extra] of [[paints.paper, rim] as const, [paints.ink, 0] as const]) {
    traceLimbs(pen, phase);
    pen.strokeStyle = paint;
    pen.lineWidth = leg + 1.3 * extra;
    pen.stroke();
    oval(pen, -0.45, 0.33 + extra, 0.235 + extra, paint);
    oval(pen, -0.08, 0.09 + extra, 0.06 + extra, paint);
    oval(pen, 0.14, 0.19 + extra, 0.11 + extra, paint);
    oval(pen, 0.47, 0.165 + extra, 0.145 + extra, paint);
  }
  oval(pen, -0.46, 0.265, 0.18, paints.own);
}

const drawNode: Sprite = (pen, paints, pixel) => {
  oval(pen, 0, 0.97 - pixel / 2, 0.97 - pixel / 2, paints.paper);
  oval(pen, 0, 0.8, 0.8, paints.own);
};

const drawRing: Sprite = (pen, paints) => {
  pen.globalAlpha = 0.8;
  oval(pen, 0, 0.95, 0.95, paints.paper);
  pen.globalAlpha = 1;
  pen.beginPath();
  pen.arc(0, 0, 0.87, 0, 2 * Math.PI);
  pen.strokeStyle = paints.own;
  pen.lineWidth = 0.08;
  pen.stroke();
};

/** A ring of dug-out grains. Its hole is drawn apart. */
export const drawNest: Sprite = (pen, paints) => {
  oval(pen, 0, 0.74, 0.74, paints.own);
  for (let grain = 150; grain > 20; grain--) {
    const [far, turn, size] = [0.93 * Math.sqrt(grain / 150), 2.4 * grain, 0.1 - grain / 2400];
    pen.save();
    pen.rotate(turn);
    oval(pen, far, size, size, paints.own);
    pen.globalAlpha = 0.05 * ((grain * 7) % 11);
    oval(pen, far, size, size, paints.ink);
    pen.restore();
  }
};

export const drawCrumb: Sprite = (pen, paints) => {
  const outline = new Path2D("M.5 -.2L.3 .4L-.2 .45L-.5 0L-.1 -.45Z");
  Object.assign(pen, { lineJoin: "round", lineWidth: 0.86, strokeStyle: paints.ink, fillStyle: paints.own });
  pen.stroke(outline);
  Object.assign(pen, { lineWidth: 0.62, strokeStyle: paints.own });
  pen.stroke(outline);
  pen.fill(outline);
};

/** Where an ant gave up. */
export const drawCross: Sprite = (pen, paints) => {
  oval(pen, 0, 0.7, 0.7, paints.own);
  pen.strokeStyle = paints.paper;
  pen.lineWidth = 0.19;
  pen.lineCap = "round";
  pen.stroke(new Path2D("M-.28-.28L.28.28M.28-.28L-.28.28"));
};

let sheet: Uint8ClampedArray | undefined;

/** Every sprite at four sizes. Red stands for the sprite's own colour, green for ink and blue for paper. */
export function spriteSheet(): Uint8ClampedArray {
  if (sheet) return sheet;
  const steps = Array.from(
    { length: strides },
    (_, i): Sprite =>
      (pen, paints, pixel) =>
        drawAnt(pen, paints, pixel, i / strides),
  );
  const sprites = [...steps, drawNode, drawRing, drawNest, drawCrumb, drawCross];
  const [width, height] = [sprites.length * largestCell, 2 * largestCell - smallestCell];
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const pen = canvas.getContext("2d", { willReadFrequently: true }) as Pen;
  pen.fillRect(0, 0, width, height);
  for (let size = largestCell, top = 0; size >= smallestCell; top += size, size /= 2) {
    sprites.forEach((sprite, cell) => {
      pen.setTransform(size / 2, 0, 0, size / 2, (cell + 0.5) * size, top + size / 2);
      sprite(pen, { own: "#f00", ink: "#0f0", paper: "#00f" }, 2 / size);
    });
  }
  sheet = pen.getImageData(0, 0, width, height).data;
  return sheet;
}
