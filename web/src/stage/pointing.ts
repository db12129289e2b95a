// What a pointer or a finger on the stage is pointing at: an ant, a link or a strand of light.
import type { Board } from "./board";
import type { Point } from "./layout";
import { linkNear } from "./line";
import type { Picture, Strand } from "./picture";
import { same } from "./same";
import type { Frame } from "./wire";

export interface StageEvents {
  /** A click on an ant, or on nothing. */
  onAnt?(ant: number | null): void;
  /** A click on a link with no ant near. */
  onLink?(link: number): void;
  /** The pointer has come to a strand of light, or has left it. */
  onStrand?(strand: Strand | null): void;
}

/** What is on the stage just now. */
export interface Targets {
  frame: Frame | null;
  picture: Picture | null;
  /** While on, links are the click targets. */
  picking: boolean;
}

export class Pointing {
  /** The link under the pointer, while links can be picked. */
  hovered: number | null = null;
  private strand: Strand | null = null;

  constructor(
    private readonly board: Board,
    private readonly targets: () => Targets,
    private readonly events: StageEvents,
  ) {}

  tap(at: Point, touch: boolean): void {
    const ant = this.antNear(at, touch ? 32 : 24);
    // A finger cannot hover, so it points by tapping.
    if (touch && this.pointAtStrand(ant === null ? at : null, 12)) return;
    const link = ant === null ? this.linkNear(at, touch) : null;
    if (link !== null && this.events.onLink) this.events.onLink(link);
    else if (!this.targets().picking) this.events.onAnt?.(ant);
  }

  /** Reports whether the hovered link has changed. */
  hover(at: Point | null): boolean {
    const [{ picking }, before] = [this.targets(), this.hovered];
    this.hovered = at && picking ? this.linkNear(at, false) : null;
    const target =
      this.pointAtStrand(at, 3) || this.hovered !== null || (at && this.events.onAnt && this.antNear(at, 24) !== null);
    this.board.sheet.style.cursor = target ? "pointer" : picking ? "crosshair" : "";
    return this.hovered !== before;
  }

  private antNear({ x, y }: Point, within: number): number | null {
    const [{ frame, picking }, { ratio }] = [this.targets(), this.board];
    const ant = picking || !frame ? -1 : frame.antNear(x * ratio, y * ratio, within * ratio);
    return ant < 0 ? null : ant;
  }

  private linkNear(at: Point, touch: boolean): number | null {
    const { picture, picking } = this.targets();
    const within = Math.max(picking ? 24 : 10, 0.4 * (picture?.sizes.breadth ?? 0));
    return picture && linkNear(picture, at, within * (touch ? 1.4 : 1));
  }

  /** Reports whether there is a strand of light near a point. */
  private pointAtStrand(at: Point | null, within: number): boolean {
    const [{ frame, picture, picking }, { ratio }] = [this.targets(), this.board];
    const lit = at && picture?.view === "light" && !picking;
    const [arc = 0, wavelength = 0] = (lit && frame?.strandAt(at.x * ratio, at.y * ratio, within * ratio)) || [];
    const strand = wavelength > 0 ? { arc, wavelength } : null;
    if (!same(strand, this.strand)) this.events.onStrand?.(strand);
    this.strand = strand;
    return strand !== null;
  }
}
