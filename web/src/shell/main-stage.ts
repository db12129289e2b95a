import type { App } from "../app";
import { byId } from "../dom";
import { showOn } from "../run/show";
import { watch } from "../signal";
import { Stage } from "../stage/stage";

const panPixels = 60;

/** Makes the page's stage, and ties it to the page's state. */
export function mountStage(app: App): Stage {
  const { player, session, keyboard } = app;
  const stage = new Stage(byId("stage-host"), {
    onAnt(ant) {
      player.follow.value = ant;
      app.pickedLink.value = null;
      // A reader in the middle of the lesson keeps their place.
      if (ant !== null && (app.panel.value !== "learn" || app.lesson.value === null)) app.panel.value = "ant";
    },
    onLink(link) {
      app.pickedLink.value = link;
    },
  });
  showOn(stage, player);

  watch([app.spotlight, session.moment, session.scene], () => {
    const tour = session.scene.value ? undefined : session.moment.value?.found;
    stage.highlight(app.spotlight.value ?? (tour ? { links: tour } : null));
  });
  watch([app.annotations], () => stage.annotate(app.annotations.value));
  watch([app.cutting], () => stage.pickLinks(app.cutting.value));

  keyboard.add({
    keys: ["+", "=", "-"],
    label: "Zoom in, zoom out",
    act: (key) => stage.zoom(key === "-" ? 1 / 1.4 : 1.4),
  });
  keyboard.add({
    keys: ["h", "j", "u", "l"],
    label: "Pan left, down, up, right",
    act: (key) => stage.pan(({ h: 1, l: -1 }[key] ?? 0) * panPixels, ({ u: 1, j: -1 }[key] ?? 0) * panPixels),
  });
  keyboard.add({ keys: ["0"], label: "Fit the network", act: () => stage.fit() });
  return stage;
}
