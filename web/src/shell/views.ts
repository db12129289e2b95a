// The switch between the stage's views, and a finished run's before and after.
import type { App } from "../app";
import { byId, h, setText } from "../dom";
import { watch } from "../signal";
import type { Stage, View } from "../stage/stage";
import { thousands } from "../words";

const views: Record<View, [name: string, meaning: string]> = {
  trails: ["Trails", "Each ant's own pheromone"],
  light: ["Light", "The wavelengths on each link"],
  load: ["Load", "Widths and numbers, with no colour"],
};

function segment(name: string, choose: () => void, title?: string) {
  const [radio, words] = [h("input", { type: "radio", name, onchange: choose }), h("span")];
  return { radio, words, label: h("label", { title }, radio, words) };
}

export function mountViews({ player, session, keyboard, before, yardstick }: App, stage: Stage): void {
  const offered = (): View[] => (stage.drawable.value && session.run.value?.algorithm.problem.views) || [];
  const choose = (view: View | undefined): void => {
    player.chosenView.value = view ?? null;
  };
  const segments = (Object.keys(views) as View[]).map((view) => {
    const made = segment("view", () => choose(view), `${views[view][1]} (V)`);
    made.words.append(views[view][0]);
    return { view, ...made };
  });
  byId("views").append(...segments.map(({ label }) => label));
  watch([session.run, player.view, stage.drawable], () => {
    byId("views").hidden = offered().length < 2;
    for (const { view, radio, label } of segments) {
      radio.checked = view === player.view.value;
      label.hidden = !offered().includes(view);
    }
  });
  const next = (): View | undefined => offered()[(offered().indexOf(player.view.value) + 1) % offered().length];
  keyboard.add({ keys: ["v"], label: "Trails, light or load", act: () => choose(next()) });

  const want = (wanted: boolean) => (): void => {
    before.wanted.value = wanted;
  };
  const [earlier, later] = [segment("plan", want(true)), segment("plan", want(false))];
  const group = { id: "before-after", class: "segments", role: "radiogroup", "aria-label": "Before and after" };
  const compare = h("div", group, earlier.label, later.label);
  stage.board.foot.append(compare);
  watch([before.offered, before.wanted, session.moment, stage.drawable], () => {
    compare.hidden = !before.offered.value || !stage.drawable.value;
    setText(earlier.words, `${yardstick.reference.value?.before?.label}: ${thousands(before.score.value)}`);
    setText(later.words, `This plan: ${thousands(session.moment.value?.score ?? 0)}`);
    (before.wanted.value ? earlier : later).radio.checked = true;
  });
}
