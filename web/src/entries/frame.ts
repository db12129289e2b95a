// Runs in the stage's iframe. It starts wasm/stage, and takes from Ebitengine the decisions that belong to the
// page: when to draw, how many pixels there are, and what to do when the WebGL context is lost.
import "wasm_exec";
import type { FrameWindow, Program } from "../stage/wire";

const frame = window as unknown as FrameWindow & { stageProgram?: Program };
const size = { clientWidth: 1, clientHeight: 1 };
let nextFrame: FrameRequestCallback | null = null;
let drawable = () => {};

// Ebitengine would draw for ever. Here it gets a frame only when draw() is called.
window.requestAnimationFrame = (callback) => {
  nextFrame = callback;
  drawable();
  return 0;
};

// Ebitengine polls the gamepads, which throws where an embedding page forbids them.
Object.defineProperty(navigator, "getGamepads", { value: () => [] });

// Our shaders smooth their own edges. Ebitengine's context would also take four samples a pixel, with depth and stencil,
// which is most of the work where WebGL runs in software.
const { getContext } = HTMLCanvasElement.prototype;
Object.assign(HTMLCanvasElement.prototype, {
  getContext(this: HTMLCanvasElement, kind: string, attributes?: WebGLContextAttributes): RenderingContext | null {
    return getContext.call(this, kind, { ...attributes, antialias: false, depth: false, stencil: false });
  },
});

for (const name of ["clientWidth", "clientHeight"] as const) {
  Object.defineProperty(document.body, name, { get: () => size[name] });
}
window.addEventListener("resize", (event) => event.isTrusted && event.stopImmediatePropagation());
document.documentElement.style.overflow = "hidden";

function resize(width: number, height: number): void {
  if (width === size.clientWidth && height === size.clientHeight) return;
  Object.assign(size, { clientWidth: width, clientHeight: height });
  // Ebitengine draws on the spot, and the page is about to draw anyway.
  frame.stageProgram?.setBlank(true);
  window.dispatchEvent(new Event("resize"));
  frame.stageProgram?.setBlank(false);
}

function draw(): boolean {
  const callback = nextFrame;
  nextFrame = null;
  callback?.(performance.now());
  return callback !== null;
}

frame.startStage = async (module, onLost) => {
  const lose = (event: Event) => {
    event.stopPropagation();
    onLost();
  };
  window.addEventListener("webglcontextlost", lose, { capture: true });
  const go = new Go();
  // The program turns its collector on once it has started.
  go.env = { GOGC: "off" };
  const instance = await WebAssembly.instantiate(module, go.importObject);
  // Go would grow its memory in many small steps, and each can set off the browser's garbage collector.
  // Pages cost nothing until they are used.
  (instance.exports.mem as WebAssembly.Memory).grow(2048);
  await new Promise<void>((resolve, reject) => {
    drawable = resolve;
    go.run(instance)
      .finally(() => reject(new Error("the renderer stopped")))
      .then(onLost, onLost);
  });
  const canvas = document.querySelector("canvas");
  if (!frame.stageProgram || !canvas) throw new Error("the renderer did not start");
  canvas.removeAttribute("tabindex");
  const { send } = frame.stageProgram;
  return {
    ...frame.stageProgram,
    // Go knows only this window's Uint8Array, and not the page's.
    send: (part, data) => send(part, new Uint8Array(data.buffer, data.byteOffset, data.byteLength)),
    canvas,
    resize,
    // A program that stopped while it built this frame is about to be started again.
    draw: () => !go.exited && draw(),
  };
};
