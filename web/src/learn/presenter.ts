// Presenter mode: full screen, large type, and a clicker that turns the chapters.
import "./presenter.css";
import type { App } from "../app";
import { byId, h } from "../dom";
import { presenting } from "../shell/presenting";
import type { Book } from "./book";

const root = document.documentElement;
const turns: Record<string, number> = { PageDown: 1, PageUp: -1 };

export function presentButton(app: App, book: Book): HTMLElement {
  const toggle = (): void => present(!presenting.value);
  const button = h(
    "button",
    { type: "button", id: "present", title: "Presenter mode (P)", onclick: toggle },
    "Present",
  );

  function present(on: boolean): void {
    presenting.value = on;
    button.textContent = on ? "Leave" : "Present";
    byId(on ? "share" : "contents").after(button);
    if (on) {
      app.panel.value = "learn";
      queueMicrotask(() => book.focus());
      // Where full screen is refused, the large type and the clicker still work.
      root.requestFullscreen?.().catch(() => {});
    } else {
      button.focus();
      if (document.fullscreenElement) void document.exitFullscreen();
    }
  }

  function unfold(): void {
    app.panel.value = "learn";
    book.chapter.value?.element.querySelector<HTMLElement>("details:not([open]) > summary")?.click();
  }

  // A clicker must work whichever control has the focus, so these keys are taken before any control sees them.
  function press(event: KeyboardEvent): void {
    if (!presenting.value || event.ctrlKey || event.metaKey || document.querySelector("dialog[open]")) return;
    if (event.key === "Escape") present(false);
    const turn = turns[event.key];
    if (!turn) return;
    event.preventDefault();
    event.stopPropagation();
    book.turnBy(turn);
  }

  window.addEventListener("keydown", press, { capture: true });
  document.addEventListener("fullscreenchange", () => {
    if (!document.fullscreenElement && presenting.value) present(false);
  });
  app.keyboard.add({ keys: ["p"], label: "Presenter mode", act: toggle });
  app.keyboard.add({ keys: ["PageUp", "PageDown"], label: "Previous and next chapter, while presenting" });
  // These are what a clicker's third button sends.
  app.keyboard.add({ keys: ["b", "."], label: "Unfold the chapter's answer", act: unfold });
  return button;
}
