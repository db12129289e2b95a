// A scene is an ordinary link. This marks the one on the stage, and puts a play button beside it.
import type { App } from "../app";
import { byId, h, svg } from "../dom";
import { bookKey } from "../shell/address";
import { Signal, watch } from "../signal";
import type { Book } from "./book";
import type { Scene } from "./chapter";

export function mountScenes(app: App, book: Book): void {
  const { player, session } = app;
  const clicked = new Signal<Scene | null>(null);
  const showStage = scrollerToStage();
  const icon = svg("use");
  const word = h("span");
  const play = h(
    "button",
    { type: "button", id: "play-scene", class: "primary" },
    svg("svg", { class: "icon", "aria-hidden": "true" }, icon),
    word,
  );
  play.onclick = () => {
    player.toggle();
    showStage(play);
  };

  function wire(scene: Scene): void {
    const { anchor } = scene;
    anchor.onclick = (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      clicked.value = scene;
      void book.stage(scene);
      showStage(anchor);
    };
    // A new tab needs the lesson too, which may be too long to keep in every link.
    anchor.onpointerdown = anchor.onfocus = () => anchor.setAttribute("href", scene.fragment + bookKey(app));
  }

  watch([book.chapter], () => book.chapter.value?.scenes.forEach(wire));
  watch([session.run, book.chapter, book.runs.changed, clicked], () => {
    const scenes = book.chapter.value?.scenes ?? [];
    const staged = scenes.filter((scene) => book.runs.of(scene) === (session.run.value?.link ?? null));
    const current = staged.find((scene) => scene === clicked.value) ?? staged[0];
    for (const scene of scenes) {
      if (scene === current) scene.anchor.setAttribute("aria-current", "true");
      else scene.anchor.removeAttribute("aria-current");
      scene.anchor.classList.toggle("broken", book.runs.faultOf(scene) !== undefined);
    }
    if (!current) play.remove();
    else if (current.anchor.nextSibling !== play) current.anchor.after(play);
  });
  watch([player.state], () => {
    const running = player.state.value === "running";
    icon.setAttribute("href", running ? "#icon-pause" : "#icon-play");
    word.textContent = running ? "Pause" : "Play";
    play.ariaLabel = `${word.textContent} this scene`;
  });
}

/**
 * On a phone the stage is above the text. The returned function goes up to it, and leaves a button
 * that leads back to where the reader was.
 */
function scrollerToStage(): (from: HTMLElement) => void {
  const back = h(
    "button",
    { type: "button", id: "back-to-lesson", class: "primary", hidden: true },
    "Back to the lesson ↓",
  );
  byId("side").append(back);
  const returned = new IntersectionObserver(
    (entries) => {
      const there = entries.at(-1)?.isIntersecting ?? true;
      back.hidden = there;
      if (there) returned.disconnect();
    },
    { threshold: 1 },
  );
  return (from) => {
    if (byId("stage-frame").getBoundingClientRect().top >= 0) return;
    byId("stage-area").scrollIntoView();
    returned.disconnect();
    returned.observe(from.parentElement ?? from);
    const paragraph = from.parentElement;
    back.onclick = () => {
      byId("tab-learn").click();
      requestAnimationFrame(() => paragraph?.scrollIntoView({ block: "center" }));
    };
  };
}
