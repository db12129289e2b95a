// The ant inspector: one ant's route in this cycle, and the solver's own numbers behind each choice.
import "./ant.css";
import type { App } from "../app";
import { byId, h } from "../dom";
import { antsOf, isLive } from "../live/calls";
import type { Choice } from "../run/messages";
import type { Run, Scene } from "../run/session";
import { Signal, watch } from "../signal";
import { count, nodeName, pairName, thousands } from "../words";
import { explainChoice, explainColumns } from "./choice";

/** The list holds this many ants around the followed one. The arrows beside it reach the rest. */
const mostListed = 1000;
const mostStops = 60;

export function mountAnt(app: App): void {
  const { player, session } = app;
  const follow = (ant: number | null): void => {
    player.follow.value = ant;
  };
  const shift = (by: number): void => {
    const ants = antsOf(session).length;
    if (ants > 0) follow(((player.follow.value ?? (by > 0 ? -1 : 0)) + by + ants) % ants);
  };
  const list = h("select", { id: "ant-list", onchange: () => follow(list.value === "" ? null : Number(list.value)) });
  const arrow = (by: number, label: string, sign: string): HTMLElement =>
    h("button", { type: "button", "aria-label": label, title: label, onclick: () => shift(by) }, sign);
  const route = h("ol", { class: "route", "aria-label": "Its route in this cycle" });
  const detail = h("div", { id: "ant-detail" });
  byId("panel-ant").replaceChildren(
    h(
      "div",
      { class: "picker" },
      h("label", { for: "ant-list" }, "Follow"),
      arrow(-1, "Previous ant", "‹"),
      arrow(1, "Next ant", "›"),
      list,
    ),
    route,
    detail,
  );
  app.keyboard.add({
    keys: ["a"],
    label: "Follow the next ant",
    act() {
      shift(1);
      app.panel.value = "ant";
    },
  });
  app.keyboard.add({ keys: ["Escape"], label: "Stop following, or close a card", act: () => follow(null) });

  const fill = (): void => {
    if (app.panel.value === "ant") fillList(list, session.run.value, antsOf(session), player.follow.value);
  };
  watch([session.run, player.follow, app.panel], fill);
  // A list that is open holds still.
  session.scene.subscribe(
    () => session.scene.value?.calls && (document.activeElement !== list || player.state.value !== "running") && fill(),
  );

  /** The number of the choice under the playhead. It equals the number of choices once the ant has arrived. */
  const current = new Signal(0);
  const scene = (): Scene | null => (session.scene.value?.follow === null ? null : session.scene.value);
  watch([session.scene, player.time], () => {
    const choices = scene()?.choices ?? [];
    current.value = choices.filter(({ step }) => step + 1 <= player.time.value).length;
  });
  watch([session.scene, session.run, app.panel], () => {
    const [run, shown] = [session.run.value, scene()];
    if (app.panel.value !== "ant") return;
    route.replaceChildren(...(run && shown ? stops(run, shown.choices, (step) => player.seek(shown.cycle, step)) : []));
    route.hidden = route.children.length === 0;
  });
  watch([session.scene, session.run, current, app.panel, player.follow, player.state], () => {
    if (app.panel.value !== "ant") return;
    route.querySelectorAll("button").forEach((stop, index) => {
      stop.setAttribute("aria-current", index === current.value ? "step" : "false");
    });
    detail.replaceChildren(...explain(app, scene(), current.value));
  });
}

function fillList(list: HTMLSelectElement, run: Run | null, ants: Run["ants"], followed: number | null): void {
  const first = Math.floor((followed ?? 0) / mostListed) * mostListed;
  const name = (ant: Run["ants"][number], number: string): string => {
    if (!run || run.algorithm.problem.field) return `Ant ${number}`;
    return `${pairName(run.network, ant)} (${isLive(run) && ant[2] === 0 ? "blocked" : `ant ${number}`})`;
  };
  const options = ants
    .slice(first, first + mostListed)
    .map((ant, index) => h("option", { value: first + index }, name(ant, thousands(first + index))));
  list.replaceChildren(h("option", { value: "" }, "No ant"), ...options);
  list.value = String(followed ?? "");
}

/** A button for each node that the ant stands on, which stops the playhead there. */
function stops({ network }: Run, choices: Choice[], goTo: (step: number) => void): HTMLElement[] {
  const last = choices.at(-1);
  if (!last) return [];
  return [...choices, ...(last.link < 0 ? [] : [{ node: last.to, step: last.step + 1, back: false }])]
    .slice(0, mostStops)
    .map(({ node, step, back }) =>
      h(
        "li",
        { class: back && "dead-end" },
        h("button", { type: "button", onclick: () => goTo(step) }, nodeName(network, node)),
      ),
    );
}

function explain({ player, session }: App, scene: Scene | null, index: number): HTMLElement[] {
  const say = (text: string): HTMLElement => h("p", {}, text);
  const run = session.run.value;
  const ant = antsOf(session)[player.follow.value ?? -1];
  if (!run || !ant) {
    return [say("Click an ant on the map, or choose one above, to see its own trail and why it turns where it does.")];
  }
  if (session.moment.value?.blocked?.some(([source, target]) => source === ant[0] && target === ant[1])) {
    return [say("Cuts have left this ant with no route, so it stays at home.")];
  }
  if (!scene) {
    return [
      say(
        player.state.value === "done"
          ? "The run is over. Step back to see this ant walk."
          : "Pause, or slow down, to see its choices.",
      ),
    ];
  }
  const choice = scene.choices[index];
  const story = scene.story ? [say(scene.story)] : [];
  if (choice) return [...story, ...explainChoice(run, choice), ...explainColumns(run, choice)];
  const last = scene.choices.at(-1);
  if (!last) return story;
  const hops = scene.choices.reduce((sum, { back }) => sum + (back ? -1 : 1), 0);
  const cargo = ant[2] > 1 ? `, for ${count(ant[2], "channel")}` : "";
  return [
    ...story,
    ...explainChoice(run, last),
    ...(last.link < 0 ? [] : [say(`It has now arrived, by ${count(hops, "link")}${cargo}.`)]),
    ...explainColumns(run, last),
  ];
}
