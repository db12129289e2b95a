import { watch } from "../signal";
import type { Stage } from "../stage/stage";
import type { Player } from "./player";
import type { Run } from "./session";

const loadWords = {
  best: "Load, best plan",
  probabilistic: "Load, last walk",
  deterministic: "Load, likeliest routes",
};

/** Makes a stage show whatever a player is playing. */
export function showOn(stage: Stage, player: Player): void {
  const { run, moment, scene } = player.session;
  let drawn: Run | null = null;
  let ants: [number, number][] = [];
  let loads: number[] = [];

  watch([run, player.routes], () => {
    if (!run.value) return;
    const { net, network, places, algorithm } = run.value;
    if (net !== drawn?.net) {
      stage.setNetwork(network, places);
      loads = [];
    }
    drawn = run.value;
    ants = run.value.ants.map(([source, target]) => [source, target]);
    stage.setLegend({
      pheromone: algorithm.legend.pheromone || null,
      repellent: algorithm.legend.repellent || null,
      load: !algorithm.referenced ? null : loadWords[player.routes.value],
      settled: algorithm.legend.settled,
    });
  });
  watch([moment], () => {
    if (!moment.value) return;
    const { cycle, score, cut = [] } = moment.value;
    // In the cycle after a cut there is no plan yet, and the old loads show what is about to move.
    const healing = score === null && cycle > 0 && loads.length > 0;
    loads = healing ? loads.map((load, link) => (cut[link] ? 0 : load)) : (moment.value.loads ?? []);
    stage.setState({ loads, cut });
  });
  watch([scene], () => stage.play(scene.value?.bytes ?? null, { sampled: scene.value?.sampled ?? false, ants }));
  watch([scene, player.time], () => {
    // Until the next scene comes, the last one holds its final frame.
    if (scene.value?.cycle === player.cycle) stage.setTime(Math.min(player.time.value, scene.value.steps + 1));
  });

  player.staged.value = false;
  void stage.ready.finally(() => {
    player.staged.value = true;
  });
}
