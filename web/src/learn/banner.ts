import type { App } from "../app";
import { h, setText } from "../dom";
import { watch } from "../signal";
import type { CustomLesson } from "./custom-lesson";

const words = {
  "": "This lesson is someone else's text, not Antwave's.",
  link: "Opening the lesson…",
  file: "Opening the lesson…",
  failed: "The lesson could not be loaded.",
};

/** Says that a lesson is not ours, and leads back to the one that is. */
export function banner(app: App, custom: CustomLesson, panel: HTMLElement): HTMLElement {
  const text = h("span");
  const leave = h(
    "button",
    { type: "button", class: "quiet", "aria-label": "Close this lesson", title: "Back to Antwave's own lesson" },
    "✕",
  );
  leave.onclick = () => custom.close();
  const element = h("p", { id: "lesson-banner", class: "hint" }, text, leave);
  watch([app.book, custom.loading], () => {
    const state = custom.loading.value;
    element.hidden = app.book.value === null && state === "";
    setText(text, words[state]);
    panel.classList.toggle("awaited", state === "link" || state === "failed");
  });
  return element;
}
