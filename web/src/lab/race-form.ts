// The choice of two settings to race.
import type { App } from "../app";
import { h } from "../dom";
import { type Keys, linkOf, rivalsOf } from "../run/edits";
import type { Catalogue } from "../run/messages";
import type { Run } from "../run/session";
import { watch } from "../signal";
import { Complaint } from "./complaint";
import { field, setOptions, toolForm } from "./form";
import { letter, Race } from "./race";
import { showRace } from "./race-view";

/** One lane's algorithm, with its settings folded away. It follows the run on show until the visitor changes it. */
class LaneFields {
  readonly element: HTMLElement;
  private readonly algorithm: HTMLSelectElement;
  private readonly settings = h("div");
  private controls = new Map<string, HTMLInputElement | HTMLSelectElement>();
  private context: { catalogue: Catalogue; run: Run } | null = null;
  private touched = false;

  constructor(private readonly lane: number) {
    this.algorithm = h("select", { "aria-label": `Algorithm ${letter(lane)}`, onchange: () => this.build() });
    const touch = (): void => {
      this.touched = true;
    };
    this.element = h(
      "div",
      { class: `lane-fields lane-${lane}`, role: "group", "aria-label": `Lane ${letter(lane)}`, oninput: touch },
      h("span", { class: "badge", "aria-hidden": "true" }, letter(lane)),
      this.algorithm,
      h("details", {}, h("summary", {}, "Settings"), this.settings),
    );
  }

  follow(catalogue: Catalogue, run: Run): void {
    const { name, problem } = run.algorithm;
    const sameKind = this.context?.run.algorithm.problem.name === problem.name;
    this.context = { catalogue, run };
    if (this.touched && sameKind) return;
    this.touched = false;
    const rivals = rivalsOf(catalogue, run.algorithm);
    this.algorithm.replaceChildren();
    // The second lane starts as the usual algorithm, or against that as the one listed beside it.
    const usual = rivals.findIndex((rival) => rival.usual);
    const beside = rivals.find((rival) => rival.name === problem.beside) ?? rivals[usual - 1] ?? rivals[usual + 1];
    const other = rivals[usual]?.name === name ? beside : rivals[usual];
    const chosen = this.lane === 0 ? name : (other?.name ?? name);
    setOptions(
      this.algorithm,
      rivals.map(({ name, title }) => [name, title]),
      chosen,
    );
    this.build();
  }

  get keys(): Keys {
    const typed = [...this.controls].map(([key, { value, inputMode }]) => [
      key,
      inputMode === "decimal" ? value.trim().replace(",", ".") : value.replace(/\s/g, ""),
    ]);
    return { algo: this.algorithm.value, ...Object.fromEntries(typed) };
  }

  private build(): void {
    if (!this.context) return;
    const { catalogue, run } = this.context;
    const { defaults = {} } =
      rivalsOf(catalogue, run.algorithm).find(({ name }) => name === this.algorithm.value) ?? {};
    const task = ["seed", "conversion", "pairs", ...Object.keys(run.algorithm.problem.watchable ?? {})];
    const kept = Object.fromEntries(task.map((key) => [key, run.values[key]]));
    const values: Keys = this.algorithm.value === run.algorithm.name ? run.values : { ...defaults, ...kept };
    this.controls = new Map();
    const read = catalogue.parameters.filter(({ key }) => defaults[key] && (key !== "rev" || defaults.rev !== "1"));
    const fields = read.map(({ key, label, kind, help, choices = [] }) => {
      const control =
        kind === "choice"
          ? h("select", { title: help }, ...choices.map((choice) => h("option", {}, choice)))
          : h("input", { title: help, inputmode: { number: "decimal", whole: "numeric", subset: "text" }[kind] });
      control.value = values[key] ?? "";
      this.controls.set(key, control);
      return field(label, control);
    });
    this.settings.replaceChildren(...fields);
  }
}

export function raceTool(app: App): HTMLElement {
  const { session } = app;
  const lanes = [new LaneFields(0), new LaneFields(1)];
  const complaint = new Complaint();
  let starting = false;

  async function start(): Promise<void> {
    const run = session.run.value;
    if (!run || starting) return;
    starting = true;
    complaint.clear();
    const race = new Race();
    try {
      const { problem, fibre, load, percycle } = run.values;
      await race.open(lanes.map(({ keys }) => linkOf({ problem, net: run.net, fibre, load, percycle, ...keys })));
      showRace(app, race);
    } catch (cause) {
      race.close();
      complaint.show(cause);
    }
    starting = false;
  }

  watch([session.run, app.panel], () => {
    const [catalogue, run] = [session.catalogue.value, session.run.value];
    if (catalogue && run && app.panel.value === "lab") for (const lane of lanes) lane.follow(catalogue, run);
  });
  return toolForm(
    "lab-race",
    start,
    h("p", {}, "Watch two settings work on this network side by side, cycle for cycle."),
    ...lanes.map(({ element }) => element),
    h("div", { class: "lab-controls" }, h("button", { type: "submit", class: "primary" }, "Start the race")),
    complaint.element,
  );
}
