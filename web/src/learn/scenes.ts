// A scene is an ordinary link. This marks the one on the stage, and puts a play button beside it.
import type { App } from "../app";
import { byId, h, svg } from "../dom";
import type { Run } from "../run/session";
import { Signal, watch } from "../signal";
import { type Book, keysIn } from "./book";

export function mountScenes({ player, session }: App, book: Book): void {
  const clicked = new Signal<HTMLAnchorElement | null>(null);
  const showStage = stageErrand();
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
  const all = book.chapters.flatMap(({ scenes }) => scenes);
  for (const scene of all) {
    scene.onclick = () => {
      clicked.value = scene;
      showStage(scene);
    };
  }

  watch([session.run, book.place, clicked], () => {
    const staged = book.chapter?.scenes.filter((scene) => isRun(scene, session.run.value)) ?? [];
    const current = staged.find((scene) => scene === clicked.value) ?? staged[0];
    for (const scene of all) scene.ariaCurrent = scene === current ? "true" : null;
    if (!current) play.remove();
    else if (current.nextSibling !== play) current.after(play);
  });
  watch([player.state], () => {
    const running = player.state.value === "running";
    icon.setAttribute("href", running ? "#icon-pause" : "#icon-play");
    word.textContent = running ? "Pause" : "Play";
    play.ariaLabel = `${word.textContent} this scene`;
  });
}

function isRun(scene: HTMLAnchorElement, run: Run | null): boolean {
  const keys = keysIn(scene.hash);
  if (!run || keys.get("net") !== run.net) return false;
  const settings = new Set([...Object.keys(run.values), ...run.algorithm.events]);
  settings.delete("fibre");
  const defaults: Record<string, string> = { ...run.algorithm.defaults, rev: "1" };
  return [...settings].every((key) => (keys.get(key) ?? defaults[key]) === run.values[key]);
}

/**
 * On a phone the stage is above the text. The returned function goes up to it, and leaves a button
 * that leads back to where the reader was.
 */
function stageErrand(): (from: HTMLElement) => void {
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
    if (byId("stage-area").getBoundingClientRect().top >= 0) return;
    byId("theatre").scrollIntoView();
    returned.disconnect();
    returned.observe(from.parentElement ?? from);
    const paragraph = from.parentElement;
    back.onclick = () => {
      byId("tab-learn").click();
      requestAnimationFrame(() => paragraph?.scrollIntoView({ block: "center" }));
    };
  };
}
