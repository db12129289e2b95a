// Keeps the Ebitengine program running in its iframe, and starts it again when it is lost.
import { assetModule, assetUrl } from "../assets";
import { spriteSheet } from "./sprites";
import type { Frame, FrameWindow } from "./wire";

export type RendererStatus =
  { is: "loading"; share: number } | { is: "ready" | "no-webgl" } | { is: "failed"; cause: string };

const blank = '<!doctype html><html lang="en"><title>Stage</title><body></body></html>';

/** A renderer that is lost this often in a minute is given up, until the visitor asks for it again. */
const mostLosses = 4;
const patienceMillis = 300;

export class Renderer {
  /** Null while nothing can be drawn. Each new frame must be sent the whole scene. */
  frame: Frame | null = null;
  element: HTMLIFrameElement;
  /** Starting holds the page's thread, through which every call to the solver passes. So it waits a little for this. */
  after: Promise<unknown> = Promise.resolve();
  private losses: number[] = [];
  private attempt = 0;

  constructor(
    private readonly id: string,
    private readonly onStatus: (status: RendererStatus) => void,
  ) {
    this.element = this.newElement();
  }

  /** Starts afresh in a new iframe, which unlike a reload adds nothing to the page's history. */
  restart(): void {
    const old = this.element;
    this.close();
    this.element = this.newElement();
    old.replaceWith(this.element);
    this.onStatus({ is: "loading", share: 0 });
  }

  close(): void {
    this.attempt++;
    this.frame = null;
    this.element.onload = null;
  }

  private newElement(): HTMLIFrameElement {
    const element = document.createElement("iframe");
    Object.assign(element, { id: this.id, title: "The network and its ants", tabIndex: -1, srcdoc: blank });
    // It loads again, empty, whenever it is moved in the page.
    element.onload = () => void this.start();
    return element;
  }

  private async start(): Promise<void> {
    const attempt = ++this.attempt;
    const report = (status: RendererStatus) => attempt === this.attempt && this.onStatus(status);
    this.frame = null;
    if (!hasWebGL()) return void report({ is: "no-webgl" });
    try {
      const [module, start] = await Promise.all([
        assetModule("stage.wasm", (loaded, total) => report({ is: "loading", share: loaded / total })),
        loadScript(this.element),
      ]);
      const sheet = spriteSheet();
      await Promise.race([this.after, new Promise((resolve) => setTimeout(resolve, patienceMillis))]);
      if (attempt !== this.attempt) return;
      const frame = await start(module, () => attempt === this.attempt && this.lose());
      if (attempt !== this.attempt) return;
      frame.send("sheet", sheet);
      this.frame = frame;
      report({ is: "ready" });
    } catch (error) {
      report({ is: "failed", cause: (error as Error).message });
    }
  }

  private lose(): void {
    const now = performance.now();
    this.losses = [...this.losses.filter((time) => now - time < 60_000), now];
    this.close();
    if (this.losses.length < mostLosses) {
      // The program may be on the stack, and its iframe must outlive it.
      const attempt = this.attempt;
      setTimeout(() => attempt === this.attempt && this.restart());
    } else {
      this.losses = [];
      this.onStatus({ is: "failed", cause: "The graphics card keeps dropping the picture" });
    }
  }
}

function hasWebGL(): boolean {
  const context = document.createElement("canvas").getContext("webgl2");
  context?.getExtension("WEBGL_lose_context")?.loseContext();
  return Boolean(context);
}

async function loadScript(element: HTMLIFrameElement): Promise<NonNullable<FrameWindow["startStage"]>> {
  const src = await assetUrl("frame.js");
  await new Promise((onload) => {
    const inside = element.contentDocument;
    inside?.head.append(Object.assign(inside.createElement("script"), { src, onload, onerror: onload }));
  });
  const start = (element.contentWindow as FrameWindow | null)?.startStage;
  if (!start) throw new Error("Could not load frame.js");
  return start;
}
