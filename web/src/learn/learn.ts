// The Learn panel. The build has put every chapter in the page; this shows one at a time.
import "./chapter.css";
import "./learn.css";
import type { App } from "../app";
import { byId, h } from "../dom";
import type { Visit } from "../shell/address";
import { watch } from "../signal";
import { banner } from "./banner";
import { Book } from "./book";
import { CustomLesson } from "./custom-lesson";
import { editButton } from "./editor";
import { presentButton } from "./presenter";
import { mountQuestions } from "./questions";
import { mountScenes } from "./scenes";

export function mountLearn(app: App, visit: Visit): void {
  const panel = byId("panel-learn");
  const pages = h("div", { id: "chapters" }, ...panel.querySelectorAll(".chapter"));
  const book = new Book(app, visit, pages);
  const contents = h("select", { id: "contents", "aria-label": "Chapter" });
  contents.onchange = () => book.turnTo(contents.selectedIndex);
  const count = h("span", { "aria-hidden": "true" });
  const picker = h("div", { class: "chapter-picker" }, count, contents);
  const previous = h("button", { type: "button", id: "previous-chapter", onclick: () => book.turnBy(-1) }, "Previous");
  const next = h("button", { type: "button", id: "next-chapter", class: "primary", onclick: () => book.turnBy(1) });
  const custom = new CustomLesson(app, book);
  panel.append(
    h("div", { class: "lesson-bar" }, picker, presentButton(app, book), editButton(app, book, custom)),
    banner(app, custom, panel),
    pages,
    h("nav", { class: "lesson-turn", "aria-label": "Chapters" }, previous, next),
  );
  panel.classList.add("paged");

  watch([book.chapters], () => {
    const options = book.chapters.value.map(({ id, title }, at) => h("option", { value: id }, `${at + 1}. ${title}`));
    contents.replaceChildren(...options);
  });
  let shown = -1;
  watch([book.chapter], () => {
    const { place } = book;
    const following = book.chapters.value[place + 1];
    for (const [at, { element }] of book.chapters.value.entries()) element.classList.toggle("current", at === place);
    contents.selectedIndex = place;
    count.textContent = `Chapter ${place + 1} of ${book.chapters.value.length} ▾`;
    previous.hidden = place === 0;
    next.hidden = !following;
    next.replaceChildren(h("span", {}, "Next: ", h("bdi", {}, following?.title)));
    // A chapter that is being edited stays where it was scrolled to.
    if (place === shown) return;
    shown = place;
    panel.scrollTop = 0;
    // On a phone it is the page that scrolls.
    if (panel.getBoundingClientRect().top < 0) panel.scrollIntoView();
  });

  pages.onclick = ({ target }) => {
    const answer = target instanceof Element ? target.closest("summary")?.parentElement : null;
    requestAnimationFrame(() => answer?.scrollIntoView({ block: "nearest" }));
  };
  mountQuestions(app, book);
  mountScenes(app, book);
  printWhole(app, panel);
}

/** Paper cannot unfold an answer or change panel, so both are done while the page prints. */
function printWhole(app: App, panel: HTMLElement): void {
  window.addEventListener("beforeprint", () => {
    const folded = panel.querySelectorAll<HTMLDetailsElement>("details:not([open])");
    for (const answer of folded) answer.open = true;
    panel.hidden = false;
    const restore = (): void => {
      for (const answer of folded) answer.open = false;
      panel.hidden = app.panel.value !== "learn";
    };
    window.addEventListener("afterprint", restore, { once: true });
  });
}
