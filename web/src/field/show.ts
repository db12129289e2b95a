import type { Player } from "../run/player";
import type { Run, Scene } from "../run/session";
import { Signal, watch } from "../signal";
import type { LegendRow, Stage } from "../stage/stage";
import { forages, Paths } from "./paths";

/** Makes a stage show a player's run whenever that is of real ants: on a field, or on the foragers' paths. */
export function showFieldOn(stage: Stage, { session: { run, moment, scene, remains }, follow }: Player): void {
  const { board, field: view } = stage;
  /** The field's scene, or the foragers' network. */
  const place = new Signal("");
  // This watches the run alone, so that it always comes after the stage has been given the run's network.
  watch([run], () => {
    if (!run.value) return;
    const { algorithm, values, net, ants } = run.value;
    const next = (algorithm.problem.field ? values.scene : forages(run.value) && net) || "";
    if (next === place.value) return;
    const [nest = 0, food = 0] = ants[0] ?? [];
    view.paths?.close();
    view.paths = forages(run.value) ? new Paths(board, nest, food) : null;
    view.open(algorithm.problem.field ?? null);
    stage.send("field", null);
    place.value = next;
  });
  watch([place, moment, follow], () => moment.value && view.paths?.show(moment.value.cut ?? [], follow.value !== null));
  watch([place, run, scene, remains], () => {
    const played = scene.value ?? remains.value;
    // The last picture stays until the next one comes.
    if (!run.value || !played?.landmarks) return;
    view.show(played.landmarks, played.senses ?? [], run.value.ants.length);
    stage.send("field", played.bytes);
    stage.show({ legend: legend(run.value, played) });
    if (!scene.value) stage.setTime(0, -1, false);
  });
}

function legend({ values }: Run, { landmarks }: Scene): LegendRow[] {
  const laden: LegendRow = ["laden", "Ant with a crumb"];
  if (values.scent === "off") return [laden];
  if (landmarks?.[1]?.kind === "nest") return [["colonies", "Each colony's scent"], laden];
  return [["homeScent", "Scent of home"], ["foodScent", "Scent of food"], laden];
}
