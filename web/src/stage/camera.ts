import { bounds, ends, type Layout, type Point } from "./layout";

/** Pixels to keep clear round a fitted network. */
export interface Margins {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

const world = { left: -125, top: -80, right: 150, bottom: 45 };

/** Which part of a layout is on the stage. */
export class Camera {
  width = 0;
  height = 0;
  /** Pixels in one unit of the layout. */
  scale = 1;
  /** Until the visitor moves it, the camera keeps the whole network in view. */
  fitted = true;
  /** Lets it go far from the network, to where more will be drawn. */
  roaming = false;
  private centre: Point = { x: 0, y: 0 };
  private box = { left: 0, top: 0, right: 1, bottom: 1 };
  private fittedScale = 1;

  /** Notes the extent of a layout, with the ends of links that leave the map. */
  frame({ points, ways, geographic }: Layout): void {
    const exits = ways
      .filter(({ wrap }) => wrap)
      .flatMap((way) => {
        const [from, to] = ends(way, points);
        const [x, y] = [(from.x + to.x + way.wrap) / 2, (from.y + to.y) / 2];
        return [x, x - way.wrap].map((x) => ({ x, y }));
      });
    const [first = { x: 0, y: 0 }] = points;
    const reach = geographic ? 10 : 400;
    const around = [-reach, reach].map((step) => ({ x: first.x + step, y: first.y + 0.6 * step }));
    this.box = points.length === 0 && geographic ? world : bounds(points.length > 1 ? [...points, ...exits] : around);
  }

  /** Takes the stage's size, and fits the network to it unless the visitor has moved the camera. */
  resize(width: number, height: number, { left, right, top, bottom }: Margins): void {
    Object.assign(this, { width, height });
    const { box } = this;
    const across = Math.max(width - left - right, width / 3, 1) / (box.right - box.left);
    const down = Math.max(height - top - bottom, height / 3, 1) / (box.bottom - box.top);
    this.fittedScale = Number.isFinite(Math.min(across, down)) ? Math.min(across, down) : 1;
    if (!this.fitted) return;
    this.scale = this.fittedScale;
    this.centre = {
      x: (box.left + box.right + (right - left) / this.scale) / 2,
      y: (box.top + box.bottom + (bottom - top) / this.scale) / 2,
    };
  }

  /** The side of a square as large as the network is on the stage. */
  get span(): number {
    const [across, down] = [this.box.right - this.box.left, this.box.bottom - this.box.top];
    return this.scale * Math.max(Math.sqrt(across * down), across / 2, down / 2);
  }

  toStage({ x, y }: Point): Point {
    const { centre, scale } = this;
    return { x: (x - centre.x) * scale + this.width / 2, y: (y - centre.y) * scale + this.height / 2 };
  }

  toLayout({ x, y }: Point): Point {
    const { centre, scale } = this;
    return { x: (x - this.width / 2) / scale + centre.x, y: (y - this.height / 2) / scale + centre.y };
  }

  /** Zooms about a point of the stage, which stays where it is. */
  zoom(factor: number, about: Point = { x: this.width / 2, y: this.height / 2 }): void {
    if (!(factor > 0)) return;
    const anchor = this.toLayout(about);
    const [out, closer] = this.roaming ? [60, 4000] : [6, 400];
    const [least, most] = [
      Math.min(this.scale, this.fittedScale / out),
      Math.max(this.scale, this.fittedScale * closer),
    ];
    this.scale = Math.max(least, Math.min(most, this.scale * factor));
    const moved = this.toStage(anchor);
    this.pan(about.x - moved.x, about.y - moved.y);
  }

  centreOn(point: Point): void {
    this.centre = point;
    this.fitted = false;
  }

  /** Moves the picture by so many pixels, but not so far that the network is lost. */
  pan(dx: number, dy: number): void {
    const { box, scale, centre } = this;
    const hold = (value: number, least: number, most: number, pixels: number) =>
      this.roaming ? value : Math.max(least - (0.45 * pixels) / scale, Math.min(most + (0.45 * pixels) / scale, value));
    this.centre = {
      x: hold(centre.x - dx / scale, box.left, box.right, this.width),
      y: hold(centre.y - dy / scale, box.top, box.bottom, this.height),
    };
    this.fitted = false;
  }
}
