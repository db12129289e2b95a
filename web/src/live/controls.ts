// The switch between planning and live traffic, and the row of things to do to the traffic while it runs.
import "./live.css";
import type { App } from "../app";
import { byId, h, setText } from "../dom";
import { changeEvents, changeProblem } from "../run/edits";
import { watch } from "../signal";
import type { Stage } from "../stage/stage";
import { thousands } from "../words";
import { isLive, trafficAt } from "./calls";

const problems = [
  ["plan", "Plan", "Route fixed traffic on the fewest wavelengths"],
  ["live", "Live", "Route calls as they come and go, and block the fewest"],
] as const;

/** The slider runs from a quarter of the run's own load to four times that, in steps of this many to a doubling. */
const stepsToDouble = 4;
const mostListed = 400;

export function mountProblemSwitch(app: App): void {
  const { player, session } = app;
  const radios = problems.map(([value]) =>
    h("input", { type: "radio", name: "problem", value, onchange: () => change(value) }),
  );
  const labels = problems.map(([, name, title], index) => h("label", { title }, radios[index], name));
  const group = h("div", { id: "problem", class: "segments", role: "radiogroup", "aria-label": "Traffic" }, ...labels);
  byId("choices").prepend(group);

  function show(): void {
    const problem = session.run.value?.algorithm.problem;
    for (const radio of radios) {
      radio.checked = radio.value === (problem?.key ?? "plan");
      radio.disabled = !problem;
    }
    group.hidden = problem?.noNetwork ?? false;
  }

  async function change(key: string): Promise<void> {
    if (!(await app.attempt(changeProblem(player, key)))) show();
  }

  watch([session.run], show);
}

export function mountMeddling(app: App, stage: Stage): void {
  const { player, session } = app;
  const range = { type: "range", min: -2 * stepsToDouble, max: 2 * stepsToDouble, "aria-label": "Load" };
  const slider = h("input", {
    ...range,
    oninput: () => showLoad(slid()),
    onchange: () => happen("newload", String(slid())),
  });
  const erlangs = h("output", { "aria-hidden": "true" });
  const rush = h("select", { "aria-label": "Rush to a city", onchange: () => happen("rush", rush.value) });
  const load = h("label", { title: "How many calls want to be up at once, in Erlang" }, "Load", slider, erlangs);
  const row = h("div", { id: "meddling", role: "group", "aria-label": "Change the traffic" }, load, rush);
  const [cut, afterCut] = [byId("cut"), byId("cut").nextElementSibling];
  stage.board.foot.append(row);

  const usual = (): number => Number(session.run.value?.values.load);
  const slid = (): number =>
    slider.valueAsNumber ? Number((usual() * 2 ** (slider.valueAsNumber / stepsToDouble)).toPrecision(2)) : usual();

  function showLoad(value: number): void {
    setText(erlangs, thousands(value));
    slider.setAttribute("aria-valuetext", `${value} Erlang`);
  }

  /** The new event takes the place of any later ones of its kind, which would undo it. */
  async function happen(key: string, what: string): Promise<void> {
    const change = changeEvents(player, ({ events }, cycle) => [
      ...events.filter((event) => event.key !== key || event.cycle < cycle),
      { cycle, key, what },
    ]);
    if (!(await app.attempt(change))) show(true);
  }

  let [listed, shown] = ["", ""];
  function show(afresh = false): void {
    const run = session.run.value;
    row.hidden = !isLive(run);
    if (row.hidden === (cut.parentElement === row)) row.hidden ? afterCut?.before(cut) : row.append(cut);
    if (!run || row.hidden) return;
    if (listed !== run.net) {
      const nodes = run.network.nodes
        .slice(0, mostListed)
        .map(({ id }, value) => h("option", { value }, `Rush to ${id}`));
      rush.replaceChildren(h("option", { value: "none" }, "No rush"), ...nodes);
      [listed, afresh] = [run.net, true];
    }
    // A control that the visitor is moving is left alone until the traffic really changes.
    const now = trafficAt(run, player.cycle);
    const key = JSON.stringify([now, usual()]);
    if (key === shown && !afresh) return;
    shown = key;
    slider.valueAsNumber = Math.round(stepsToDouble * Math.log2(now.load / usual()));
    showLoad(now.load);
    rush.value = String(now.rush ?? "none");
  }

  watch([session.run, session.moment], () => show());
}
