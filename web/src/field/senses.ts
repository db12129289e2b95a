// The Ant panel on open ground: what the followed ant senses in the step on show.
import type { App } from "../app";
import { byId, h } from "../dom";
import type { Sense } from "../run/messages";
import { Signal, watch } from "../signal";
import { reading } from "./overlay";

const sides = ["Left", "Ahead", "Right"];

export function mountSenses({ player, session, panel }: App): void {
  const box = h("div", { id: "senses" });
  byId("panel-ant").append(box);
  const sense = new Signal<Sense | undefined>(undefined);
  watch([session.scene, player.time], () => {
    sense.value = session.scene.value?.senses?.[Math.floor(player.time.value)];
  });
  watch([sense, panel], () => {
    if (panel.value !== "ant") return;
    const invitation = "Click an ant, or choose one above, to see what it senses and why it turns.";
    box.replaceChildren(...(sense.value ? describe(sense.value) : [h("p", {}, invitation)]));
  });
}

function bar(share: number): HTMLElement {
  const element = h("i");
  element.style.height = `${5 * share}rem`;
  return element;
}

function describe({ laden, feelers, heeds, words }: Sense): HTMLElement[] {
  const most = Math.max(...feelers.map(({ scent }) => scent)) || 1;
  const bars = feelers.map((feeler, index) =>
    h(
      "li",
      { class: index === heeds && "heeded" },
      h("span", {}, reading(feeler)),
      bar(feeler.scent / most),
      h("span", {}, sides[index]),
    ),
  );
  return [
    h("h2", {}, laden ? "Carrying a crumb" : "Searching for food"),
    h(
      "p",
      {},
      `It lays the scent of ${laden ? "food" : "home"}, and feels for the scent of ${laden ? "home" : "food"}.`,
    ),
    h("ul", { class: laden ? "feelers home" : "feelers", "aria-label": "Its three feelers" }, ...bars),
    h("p", { class: "decision" }, words),
    h(
      "p",
      { class: "hint" },
      "These three cells are all that it knows, so only the scent that it feels for is drawn. One ant lays at most 100 in a step. Pause, and press → for one step at a time.",
    ),
  ];
}
