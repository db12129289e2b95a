// The link as a QR code: small in the dialog, and as large as the screen for a room.
import { dialog, h, svg } from "../dom";
import type { Solver } from "../run/solver";

/** The light margin that a scanner needs, in modules. */
const margin = 4;
/** With more modules a side, a phone has to come close. */
const easyModules = 101;

export class QrCode {
  readonly element = h("button", { type: "button", id: "share-qr", onclick: () => this.enlarge() }, "QR code");
  private readonly wall = h("div", { class: "code" });
  private enlarged: HTMLDialogElement | null = null;
  private address = "";
  private wanted = false;

  /** `onRoom` is told whether the address fits in a code. */
  constructor(
    private readonly worker: Solver,
    private readonly onRoom: (fits: boolean) => void,
  ) {}

  async show(address: string): Promise<void> {
    if (address === this.address) return;
    this.address = address;
    // Until the new code comes, the old one is another link's.
    this.element.ariaBusy = "true";
    const reply = await this.worker.call("qr", { address }).catch(() => null);
    if (address !== this.address) return;
    const rows = reply?.value ?? [];
    this.element.ariaBusy = null;
    this.element.hidden = rows.length === 0;
    if (reply) this.onRoom(rows.length > 0);
    if (rows.length === 0) return this.enlarged?.close();
    const advice = rows.length > easyModules ? "Enlarge, and scan from near" : "Enlarge for the room";
    this.element.replaceChildren(draw(rows), advice);
    this.wall.replaceChildren(draw(rows));
    this.wall.style.setProperty("--modules", String(rows.length + 2 * margin));
    if (this.wanted) this.enlarge();
  }

  /** Fills the window with the code, as soon as there is one. */
  enlarge(): void {
    this.wanted = !this.wall.firstChild;
    if (this.wanted) return;
    this.enlarged ??= dialog("Scan to open this run", this.wall);
    this.enlarged.id = "share-wall";
    this.wall.onclick = () => this.enlarged?.close();
    this.enlarged.showModal();
  }

  close(): void {
    this.address = "";
    this.enlarged?.remove();
  }
}

/** Black on white in either theme, because not every scanner reads the reverse. */
function draw(rows: string[]): SVGSVGElement {
  const side = rows.length + 2 * margin;
  const runs = rows.flatMap((row, y) =>
    [...row.matchAll(/1+/g)].map(
      ({ 0: run, index }) => `M${index + margin} ${y + margin}h${run.length}v1h-${run.length}z`,
    ),
  );
  return svg(
    "svg",
    { viewBox: `0 0 ${side} ${side}`, "shape-rendering": "crispEdges", role: "img", "aria-label": "QR code" },
    svg("rect", { width: side, height: side, fill: "#fff" }),
    svg("path", { d: runs.join(""), fill: "#000" }),
  );
}
