// A control for every parameter that the algorithm reads, made from the solver's own table.
import "./tune.css";
import type { App } from "../app";
import { byId, h } from "../dom";
import { changeSettings } from "../run/edits";
import type { Parameter } from "../run/messages";
import type { Run } from "../run/session";
import { watch } from "../signal";
import { count } from "../words";

interface Control {
  element: HTMLElement;
  show(value: string): void;
}

type Change = (value: string) => void;

export function mountTune(app: App): void {
  const { session, player } = app;
  const controls = new Map<string, Control>();
  const about = h("div", { class: "about" });
  let builtFor = "";

  function show(): void {
    const run = session.run.value;
    if (!run) return;
    // The controls outlive a change of value, so that the one in use keeps the focus.
    if (builtFor !== kindOf(run)) build(run);
    for (const [key, control] of controls) control.show(run.values[key] ?? "");
    about.replaceChildren(...describe(run));
  }

  async function change(values: Record<string, string | undefined>): Promise<void> {
    if (!(await app.attempt(changeSettings(player, values)))) show();
  }

  function build(run: Run): void {
    builtFor = kindOf(run);
    controls.clear();
    const groups = new Map<string, HTMLElement>();
    const parameters = session.catalogue.value?.parameters ?? [];
    // The problem comes last in a link, and first here.
    const problem = parameters.filter(({ group }) => group === parameters.at(-1)?.group);
    for (const parameter of new Set([...problem, ...parameters])) {
      const { key, group } = parameter;
      if (key === "seed" || key === "scene" || !(key in run.values) || (key === "rev" && run.algorithm.revision === 1))
        continue;
      if (!groups.has(group)) groups.set(group, h("details", { open: groups.size < 2 }, h("summary", {}, group)));
      const control = makeControl(parameter, (value) => void change({ [key]: value }));
      controls.set(key, control);
      groups.get(group)?.append(control.element);
    }
    const defaults = Object.fromEntries([...controls.keys(), ...run.algorithm.events].map((key) => [key, undefined]));
    byId("panel-tune").replaceChildren(
      h("p", { class: "hint" }, "A change starts the run again, with the same seed."),
      ...groups.values(),
      h(
        "button",
        {
          type: "button",
          onclick: () => change({ ...defaults, ...run.algorithm.problem.watchable, rev: run.algorithm.defaults.rev }),
        },
        "Back to the defaults",
      ),
      about,
    );
  }

  watch([session.run], show);
}

function kindOf({ algorithm }: Run): string {
  return `${algorithm.problem.key} ${algorithm.name}`;
}

function describe({ network }: Run): HTMLElement[] {
  if (network.nodes.length === 0) return [];
  const channels = network.demands.reduce((sum, demand) => sum + demand.channels, 0);
  const size = [count(network.nodes.length, "node"), count(network.links.length, "link"), count(channels, "channel")];
  return [
    h("h2", {}, network.name || "This network"),
    h("p", { class: "hint" }, `${size.join(", ")}. ${network.about ?? ""}`),
  ];
}

function makeControl(parameter: Parameter, change: Change): Control {
  const { key, kind, label, help } = parameter;
  const id = `tune-${key}`;
  const { element, show } = { choice: choice, subset: subset, whole: number, number: number }[kind](
    parameter,
    id,
    change,
  );
  const name = kind === "subset" ? h("span", {}, label) : h("label", { for: id }, label);
  return {
    element: h("div", { class: "setting" }, name, element, h("p", { class: "hint", id: `${id}-help` }, help)),
    show,
  };
}

function choice({ choices = [] }: Parameter, id: string, change: Change): Control {
  const attributes = { id, "aria-describedby": `${id}-help`, onchange: () => change(element.value) };
  const element = h("select", attributes, ...choices.map((value) => h("option", {}, value)));
  return {
    element,
    show(value) {
      element.value = value;
    },
  };
}

function subset({ choices = [], label }: Parameter, _id: string, change: Change): Control {
  const onchange = (): void => change(boxes.flatMap((box) => (box.checked ? [box.value] : [])).join() || "none");
  const boxes = choices.map((value) => h("input", { type: "checkbox", value, onchange }));
  return {
    element: h(
      "div",
      { class: "wide boxes", role: "group", "aria-label": label },
      ...boxes.map((box) => h("label", {}, box, box.value)),
    ),
    show(value) {
      for (const box of boxes) box.checked = value.split(",").includes(box.value);
    },
  };
}

function number({ slider: range, label, kind }: Parameter, id: string, change: Change): Control {
  const field = h("input", {
    id,
    inputmode: kind === "whole" ? "numeric" : "decimal",
    "aria-describedby": `${id}-help`,
    onchange: () => change(kind === "whole" ? field.value.trim() : field.value.trim().replace(",", ".")),
  });
  const slider =
    range && h("input", { type: "range", min: range[0], max: range[1], step: range[2], "aria-label": label });
  slider?.addEventListener("input", () => {
    field.value = slider.value;
  });
  slider?.addEventListener("change", () => change(slider.value));
  return {
    element: h("div", { class: "pair" }, slider, field),
    show(value) {
      field.value = value;
      if (slider) slider.value = value;
    },
  };
}
