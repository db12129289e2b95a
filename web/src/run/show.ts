import { showFieldOn } from "../field/show";
import { antsOf, isLive, trafficAt } from "../live/calls";
import { Signal, watch } from "../signal";
import type { LegendRow, Stage, View } from "../stage/stage";
import { nodeName, thousands } from "../words";
import type { Player } from "./player";
import type { Light, Run, Scene } from "./session";

const loadWords = {
  best: "Channels in the best plan",
  probabilistic: "Channels on the last walk",
  deterministic: "Channels on the likeliest routes",
};

/** What a run's light is set beside. */
export interface Comparison {
  /** The most wavelengths that another plan needs, so that both are drawn to one scale. */
  widest: Signal<number>;
  /** That plan's light, while it is shown in place of the run's. */
  instead?: Signal<Light | null>;
}

/** Makes a stage show whatever a player is playing. */
export function showOn(stage: Stage, player: Player, { widest, instead = new Signal(null) }: Comparison): void {
  const { run, moment, scene, remains, light } = player.session;
  let drawn: Run | null = null;
  let loads: number[] = [];

  watch([run], () => {
    if (!run.value) return;
    const { net, network, places, algorithm } = run.value;
    if (net !== drawn?.net || algorithm.problem.anyNetwork !== drawn.algorithm.problem.anyNetwork) {
      stage.setNetwork(network, places, algorithm.problem.anyNetwork);
      loads = [];
    }
    drawn = run.value;
  });
  showFieldOn(stage, player);
  watch([moment], () => {
    if (!moment.value) return;
    const { cycle, score, cut = [] } = moment.value;
    // In the cycle after a cut there is no plan yet, and the old loads show what is about to move.
    const healing = score === null && cycle > 0 && loads.length > 0;
    loads = healing ? loads.map((load, link) => (cut[link] ? 0 : load)) : (moment.value.loads ?? []);
    stage.show({ loads, cut, rush: run.value ? trafficAt(run.value, cycle).rush : null });
  });

  let view: View = "trails";
  watch([run, scene, remains, light, instead, widest, player.view, player.routes, stage.drawable], () => {
    if (run.value?.algorithm.problem.field) return;
    const [played, lit] = [scene.value ?? remains.value, instead.value ?? light.value];
    // The last view stays until the next has something to show.
    if (player.view.value === "light" && !lit && view !== "light" && moment.value?.done) return;
    view = stage.drawable.value ? player.view.value : "load";
    const journey = (view !== "load" && antsOf(player.session)[scene.value?.follow ?? -1]) || null;
    const own = light.value?.highest ?? 0;
    const slots = moment.value?.slots;
    // Where every link has a lane for every wavelength, all are as wide as the widest, so they are drawn slimmer.
    const strands = slots ? 10 + 1.2 * slots : Math.max(own, Math.min(widest.value || 1.5 * own, 3 * own));
    stage.show({
      view,
      goals: view === "trails" && played && played.strands !== "single" ? (run.value?.places.colours ?? null) : null,
      following: journey !== null,
      journey: journey && [journey[0], journey[1]],
      highest: lit?.highest ?? 0,
      widest: strands * (run.value?.values.fibre === "pair" ? 1.8 : 1),
      legend: run.value ? legend(view, run.value, played, lit, player) : [],
    });
    stage.send("record", played?.bytes ?? null);
    stage.send("light", lit?.bytes ?? null);
  });
  let time = 0;
  watch([scene, player.time, player.lapse], () => {
    // Until the next scene comes, the last one holds its final frame, while the ants of a time-lapse walk on.
    if (scene.value?.cycle === player.cycle) time = Math.min(player.time.value, scene.value.steps + 1);
    else if (player.lapse.value <= 0) return;
    stage.setTime(time, player.lapse.value, player.cycle === 0);
  });

  if (!scene.value) stage.startAfter(new Promise<void>((resolve) => scene.subscribe(resolve)));
  player.staged.value = false;
  void stage.ready.finally(() => {
    player.staged.value = true;
  });
}

function legend(view: View, run: Run, played: Scene | null, light: Light | null, player: Player): LegendRow[] {
  const { pheromone, repellent, settled } = run.algorithm.legend;
  const rows = (...all: (LegendRow | false | null | "")[]) => all.filter((row): row is LegendRow => Boolean(row));
  if (isLive(run)) {
    if (view === "load") return rows(["load", "Calls that are up"], ["peak", "Busiest"]);
    const { rush } = trafficAt(run, played?.cycle ?? 0);
    const goal = rush === null || played?.follow !== null ? "its goal" : nodeName(run.network, rush);
    const trails: LegendRow =
      played?.strands === "single" ? ["pheromone", `Trails to ${goal}`] : ["threads", "Trails, in their goal's colour"];
    return rows(
      view === "light" && ["light", "A lit strand is a call"],
      view === "trails" && pheromone && trails,
      view === "trails" && repellent && ["repels", repellent],
      ["blocked", "Blocked"],
    );
  }
  if (view === "load") return rows(["load", loadWords[player.routes.value]], ["peak", "Busiest"]);
  if (view === "light") {
    const range = light?.highest ? `, from 1 (violet) to ${thousands(light.highest)} (red)` : "";
    return [["light", `A strand for each wavelength${light?.highest === 1 ? "" : range}`]];
  }
  if (!played) return [];
  if (played.follow !== null) {
    return rows(
      ["pheromone", played.story && pheromone ? pheromone : "Its own trail attracts"],
      played.crowding && ["repels", `${repellent || "Others' pheromone"} ${settled ? "steers it away" : "repels"}`],
      played.choices.length > 0 && ["chance", "Its choices"],
    );
  }
  if (played.strands === "single") return [["pheromone", pheromone || "Trails"]];
  return rows(
    ["ant", "Ant, in its goal's colour"],
    pheromone && ["fog", "Scent spread thin"],
    ["threads", played.strands === "ant" ? "A thread: one ant's trail" : "Trails, merged by goal"],
    played.crowding && ["repels", "Crowded link"],
  );
}
