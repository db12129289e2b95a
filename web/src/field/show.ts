import type { Player } from "../run/player";
import { watch } from "../signal";
import type { LegendRow, Stage } from "../stage/stage";

/** Makes a stage show a player's run whenever that is on a field. */
export function showFieldOn(stage: Stage, { session: { run, scene, remains } }: Player): void {
  let drawn = "";
  watch([run, scene, remains], () => {
    const [field = null, played] = [run.value?.algorithm.problem.field, scene.value ?? remains.value];
    const place = (field && run.value?.values.scene) || "";
    if (place !== drawn) {
      stage.field.open(field);
      stage.send("field", null);
    }
    drawn = place;
    // The last picture stays until the next one comes.
    if (!run.value || !played?.landmarks) return;
    stage.field.show(played.landmarks, played.senses ?? [], run.value.ants.length);
    stage.send("field", played.bytes);
    stage.show({ legend: legend(played.landmarks[1]?.kind === "nest", run.value.values.scent !== "off") });
    if (!scene.value) stage.setTime(0, -1, false);
  });
}

function legend(several: boolean, scented: boolean): LegendRow[] {
  const scents: LegendRow[] = several
    ? [["colonies", "Each colony's scent"]]
    : [
        ["homeScent", "Scent of home"],
        ["foodScent", "Scent of food"],
      ];
  return [...(scented ? scents : []), ["laden", "Ant with a crumb"]];
}
