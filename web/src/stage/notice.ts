// What the stage says about itself: that it is loading, or cannot draw ants.
import { h } from "../dom";
import type { RendererStatus } from "./renderer";

export class Notice {
  readonly element = h("div", { class: "board-notice", role: "status" });
  private readonly progress = h("progress", { "aria-label": "Loading the ants" });
  private shown = "";

  constructor(private readonly retry: () => void) {}

  show(status: RendererStatus): void {
    if (status.is === "loading") this.progress.value = status.share;
    const text = words(status);
    if (text === this.shown) return;
    this.shown = text;
    this.element.replaceChildren(...(text ? [text] : []));
    if (status.is === "loading") this.element.append(this.progress);
    if (status.is === "failed") {
      this.element.append(h("button", { type: "button", onclick: this.retry }, "Try again"));
    }
  }
}

function words(status: RendererStatus): string {
  switch (status.is) {
    case "loading":
      return "Loading the ants";
    case "no-webgl":
      return "This browser has no WebGL 2, so the ants cannot be drawn. They still solve.";
    case "failed":
      return `The ants cannot be drawn, though they still solve. ${status.cause}.`;
    case "ready":
      return "";
  }
}
