// What the stage and the editor stand on: a map below, a sheet for labels above, and a camera with its controls.
// It follows the theme, its own size, the pixel ratio and presenter mode.
import { h, svg } from "../dom";
import { presenting } from "../shell/presenting";
import { Camera, type Margins } from "./camera";
import { type Coast, drawCoast, loadCoast } from "./coast";
import { type Gestures, watchGestures } from "./gestures";
import { drawLabels, type Label, type Type } from "./labels";
import type { Layout, Point } from "./layout";
import { css, type Palette, readPalette } from "./palette";
import type { Picture, Viewpoint } from "./picture";
import { spread } from "./spread";
import "./stage.css";

export interface BoardOwner extends Pick<Gestures, "tap" | "hover" | "grab"> {
  /** The view has changed, so the picture must be made again. */
  changed(): void;
}

/** Sharper than this many pixels costs more than it shows. */
const mostPixels = 9e6;

export class Board implements Viewpoint {
  readonly map = h("canvas", { class: "board-map" });
  readonly sheet = h("canvas", { class: "board-sheet" });
  /** Labels avoid what is in these two. A fitted network also leaves room for it, unless it is only loading. */
  readonly foot = h("div", { class: "board-foot" });
  readonly bottom = h("div", { class: "board-bottom" }, this.foot);
  readonly root = h("div", { class: "board" }, this.map, this.sheet, this.bottom);
  readonly camera = new Camera();
  trueLayout: Layout = { geographic: false, west: 0, names: [], points: [], ways: [] };
  /** As it is drawn, which may be spread. */
  layout = this.trueLayout;
  palette: Palette;
  type: Type = { size: 14, family: "sans-serif" };
  spreadable = false;
  magnify = 1;
  /** While set, the notice over the foot will soon go, and is left no room. */
  loading = false;
  /** The screen's pixels in one of the page's. */
  ratio = 1;

  private readonly zoomButtons = h("div", { class: "board-zoom" });
  private readonly closing = new AbortController();
  private coast: Coast | null = null;
  /** All that the map was last drawn from. */
  private mapped: unknown[] = [];
  private footroom = 0;
  private truePlaces = false;
  /** The stage's shape when the layout was last spread, or 0 if it is not. */
  private spreadFor = 0;
  private readonly placesButton = h(
    "button",
    { type: "button", title: "True positions", "aria-label": "True positions", onclick: () => this.togglePlaces() },
    svg("svg", { class: "icon", "aria-hidden": "true" }, svg("use", { href: "#icon-pin" })),
  );

  constructor(
    host: HTMLElement,
    private readonly owner: BoardOwner,
  ) {
    const button = (sign: string, title: string, onclick: () => void) =>
      h("button", { type: "button", title, "aria-label": title, onclick }, sign);
    this.zoomButtons.append(
      button("+", "Zoom in", () => this.zoom(1.5)),
      button("−", "Zoom out", () => this.zoom(1 / 1.5)),
      button("", "Fit the network", () => this.fit()),
      this.placesButton,
    );
    this.root.append(this.zoomButtons);
    host.append(this.root);
    this.palette = readPalette(this.root);
    watchGestures(this.sheet, { ...owner, pan: (x, y) => this.pan(x, y), zoom: (by, at) => this.zoom(by, at) });
    this.watchPage();
  }

  /** A layout that is spreadable is drawn with its crowded nodes apart, unless the visitor asks for true positions. */
  setLayout(layout: Layout, keepCamera: boolean, spreadable = false): void {
    [this.trueLayout, this.layout, this.spreadable, this.spreadFor] = [layout, layout, spreadable, 0];
    Object.assign(this.placesButton, { hidden: !spreadable, ariaPressed: String(this.truePlaces) });
    this.camera.frame(layout);
    if (!keepCamera) this.fit();
    else if (spreadable) this.measure();
    else this.owner.changed();
    if (!layout.geographic || this.coast) return;
    // Without its coast a network is still whole, so a failed download needs no message.
    loadCoast().then(
      (coast) => {
        this.coast = coast;
        this.owner.changed();
      },
      () => {},
    );
  }

  zoom(factor: number, about?: Point): void {
    this.camera.zoom(factor, about);
    this.owner.changed();
  }

  pan(dx: number, dy: number): void {
    this.camera.pan(dx, dy);
    this.owner.changed();
  }

  fit(): void {
    this.camera.fitted = true;
    this.footroom = 0;
    this.measure();
  }

  /** Draws the map if it has moved, then whatever belongs under the labels, then the labels. */
  draw(picture: Picture, labels: Label[], under: (pen: CanvasRenderingContext2D) => void): void {
    const { camera, palette, type } = this;
    if (!camera.width || !camera.height) return;
    const { x, y } = camera.toLayout({ x: 0, y: 0 });
    const coast = this.layout.geographic && this.coast;
    const mapped = [x, y, camera.scale, camera.width, camera.height, this.ratio, palette, coast, this.layout];
    if (mapped.some((part, i) => part !== this.mapped[i])) {
      const pen = this.cleanPen(this.map);
      pen.fillStyle = css(palette.paper);
      pen.fillRect(0, 0, camera.width + 1, camera.height + 1);
      if (coast) drawCoast(pen, coast, camera, palette, this.layout.warp);
      this.mapped = mapped;
    }
    const origin = this.root.getBoundingClientRect();
    const obstacles = [this.zoomButtons, ...this.bottom.children].map((control) => {
      const { x, y, width, height } = control.getBoundingClientRect();
      return { x: x - origin.x, y: y - origin.y, width, height };
    });
    const pen = this.cleanPen(this.sheet);
    under(pen);
    drawLabels(pen, picture, labels, { type, palette, obstacles });
  }

  close(): void {
    this.closing.abort();
    this.root.remove();
  }

  private togglePlaces(): void {
    this.truePlaces = !this.truePlaces;
    this.setLayout(this.trueLayout, false, this.spreadable);
  }

  private cleanPen(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
    const [width, height] = [Math.round(this.camera.width * this.ratio), Math.round(this.camera.height * this.ratio)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
    pen.setTransform(this.ratio, 0, 0, this.ratio, 0, 0);
    pen.clearRect(0, 0, this.camera.width + 1, this.camera.height + 1);
    return pen;
  }

  private watchPage(): void {
    const { signal } = this.closing;
    const restyle = () => {
      this.palette = readPalette(this.root);
      this.measure();
    };
    const theme = new MutationObserver(restyle);
    theme.observe(document.documentElement, { attributeFilter: ["data-theme", "data-presenting"] });
    const size = new ResizeObserver((entries) =>
      entries.some(({ target }) => target === this.root) ? restyle() : this.measure(),
    );
    for (const box of [this.root, this.bottom]) size.observe(box);
    signal.addEventListener("abort", () => {
      theme.disconnect();
      size.disconnect();
    });
    const watchRatio = () => {
      const ratio = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
      for (const then of [restyle, watchRatio]) ratio.addEventListener("change", then, { once: true, signal });
    };
    watchRatio();
    // A lost graphics context wipes plain canvases too.
    for (const canvas of [this.map, this.sheet]) canvas.addEventListener("contextrestored", restyle);
  }

  private measure(): void {
    const { clientWidth: width, clientHeight: height } = this.root;
    this.ratio = Math.min(devicePixelRatio, Math.sqrt(mostPixels / (width * height)));
    this.magnify = presenting.value && width > 600 ? 1.45 : 1;
    const size = Math.max(12, Math.min(18, 8 + Math.sqrt(width * height) / 100)) * this.magnify;
    this.type = { size, family: getComputedStyle(this.root).fontFamily };
    const margins = this.margins(width);
    const aspect = (width - margins.left - margins.right) / (height - margins.top - margins.bottom);
    // It is spread again only for a clearly different shape, so that nodes hold still while a window is resized.
    const reshaped = !(Math.abs(Math.log(aspect / this.spreadFor)) < 0.12) && (this.camera.fitted || !this.spreadFor);
    if (this.spreadable && !this.truePlaces && aspect > 0 && reshaped) {
      [this.layout, this.spreadFor] = [spread(this.trueLayout, aspect), aspect];
      this.camera.frame(this.layout);
    }
    if (this.layout.corners) this.camera.frame({ ...this.layout, points: this.layout.corners(aspect || 1) });
    this.camera.resize(width, height, margins);
    this.owner.changed();
  }

  /** Room for names round the network, and for the foot under it. */
  private margins(width: number): Margins {
    const { size } = this.type;
    const [side, top] = this.layout.corners ? [6, 6] : [Math.min(0.085 * width, 4.5 * size), 2.3 * size];
    // The room only grows, so that the network does not jump each time that the legend changes.
    const lasting = this.loading ? this.foot : this.bottom;
    this.footroom = Math.max(width === this.camera.width ? this.footroom : 0, lasting.offsetHeight);
    return { left: side, right: side, top, bottom: this.footroom + top };
  }
}
