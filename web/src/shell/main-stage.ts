import type { App } from "../app";
import { byId } from "../dom";
import { followClicked, isLive } from "../live/calls";
import { describeLightpath, lightUp } from "../panels/lightpath";
import { showOn } from "../run/show";
import { watch } from "../signal";
import { Stage, type Strand } from "../stage/stage";
import { showPreview } from "./preview";

const panPixels = 60;

/** Makes the page's stage, and ties it to the page's state. */
export function mountStage(app: App): Stage {
  const { player, session, keyboard, before } = app;
  const stage = new Stage(byId("stage-host"), {
    onAnt(ant) {
      followClicked(player, ant);
      app.pickedLink.value = null;
      // A reader in the middle of the lesson keeps their place, unless the run has stopped for the ant.
      const reading = app.panel.value === "learn" && app.lesson.value !== null && !isLive(session.run.value);
      if (ant !== null && !reading) app.panel.value = "ant";
    },
    onLink(link) {
      app.pickedLink.value = link;
    },
    onStrand: strandPointer(app),
  });
  showPreview(stage);
  showOn(stage, player, { widest: before.score, instead: before.light });

  watch([app.spotlight, session.moment, session.scene], () => {
    const found = session.scene.value ? undefined : session.moment.value?.found;
    stage.show({ highlight: app.spotlight.value ?? (found ? { links: found } : null) });
  });
  watch([session.scene, player.time, player.speed, player.state, player.view], () => {
    const readable = player.state.value === "paused" || player.speed.value === "think" || player.speed.value === "slow";
    // The choices stay up until the ant is well on its way.
    const choice = session.scene.value?.choices.find(({ step }) => step + 0.45 > player.time.value);
    const atFork = choice && choice.step <= player.time.value && readable && player.view.value !== "load";
    stage.show({ choice: atFork ? choice : null });
  });
  watch([app.cutting], () => stage.show({ picking: app.cutting.value }));

  const { board } = stage;
  keyboard.add({
    keys: ["+", "=", "-"],
    label: "Zoom in, zoom out",
    act: (key) => board.zoom(key === "-" ? 1 / 1.4 : 1.4),
  });
  keyboard.add({
    keys: ["h", "j", "u", "l"],
    label: "Pan left, down, up, right",
    act: (key) => board.pan(({ h: 1, l: -1 }[key] ?? 0) * panPixels, ({ u: 1, j: -1 }[key] ?? 0) * panPixels),
  });
  keyboard.add({ keys: ["0"], label: "Fit the network", act: () => board.fit() });
  return stage;
}

/** Returns a function that lights the whole lightpath of the strand under the pointer. */
function strandPointer(app: App): (strand: Strand | null) => void {
  let [asked, lit] = [0, false];
  const clear = (): void => {
    asked++;
    if (lit) app.spotlight.value = app.pointedAt.value = null;
    lit = false;
  };
  app.session.run.subscribe(clear);
  app.before.light.subscribe(clear);
  return async (strand) => {
    const run = app.session.run.value;
    // Calls come and go too quickly to be pointed at while they run.
    if (!strand || !run || (isLive(run) && app.player.state.value === "running")) return clear();
    const [ticket, link] = [++asked, strand.arc >> 1];
    const session = (app.before.light.value && app.before.session) || app.session;
    const request = { line: app.player.routes.value, links: [link, link + 1] as [number, number] };
    const reply = await session.ask("lightpaths", request).catch(() => null);
    if (ticket !== asked) return;
    for (const path of reply?.value ?? []) {
      const hop = path.links.indexOf(link);
      if (path.wavelengths[hop] !== strand.wavelength) continue;
      const highlight = lightUp(run.network, path);
      if (run.values.fibre === "pair" && highlight.strands?.[hop]?.arc !== strand.arc) continue;
      [app.spotlight.value, app.pointedAt.value, lit] = [highlight, describeLightpath(run.network, path), true];
    }
  };
}
