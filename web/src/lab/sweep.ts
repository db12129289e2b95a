// Varies one or two settings of the run on show, over many seeds.
import type { App } from "../app";
import { h, setText } from "../dom";
import { isLive } from "../live/calls";
import { paintCurves } from "../live/curves";
import { eventKeys, keysOf, linkOf, rivalsOf } from "../run/edits";
import type { Design } from "../run/messages";
import { watch } from "../signal";
import { count } from "../words";
import { field, setOptions, toolForm } from "./form";
import { paintHeatMap } from "./heat-map";
import { paintPlot } from "./plot";
import { type Painter, StudyPanel } from "./study-panel";

/** The choice of a setting, and of its values. */
class AxisFields {
  readonly key = h("select", { onchange: () => this.suggest() });
  readonly values = h("input", { spellcheck: "false", autocapitalize: "off", "aria-describedby": "lab-values-help" });
  readonly rows: [HTMLElement, HTMLElement];
  private usual: Record<string, string> = {};

  constructor(keyName: string, valuesName: string) {
    this.rows = [field(keyName, this.key), field(valuesName, this.values)];
  }

  offer(options: [string, string][], otherwise: string, usual: Record<string, string>): void {
    const before = this.key.value;
    const untouched = this.values.value === this.usual[before];
    this.usual = usual;
    setOptions(this.key, options, otherwise);
    if (this.key.value !== before || untouched || !this.values.value) this.suggest();
  }

  private suggest(): void {
    this.values.value = this.usual[this.key.value] ?? "";
    this.rows[1].hidden = !this.key.value;
  }
}

export function sweepTool(app: App): HTMLElement {
  const { session } = app;
  const panel = new StudyPanel(app, "Sweep", "antwave-sweep.csv");
  const [first, second] = [new AxisFields("Vary", "Values"), new AxisFields("Against", "Its values")];
  const seeds = h("input", { inputmode: "numeric", value: "10" });
  const calls = h("input", { inputmode: "numeric", value: "10000" });
  const callsRow = field("Calls", calls);
  const subject = h("p");
  let problem = "";

  async function offer(): Promise<void> {
    if (app.panel.value !== "lab" || !session.run.value) return;
    // The fields work without suggestions, and a solver that cannot answer has its own error.
    const usual = (await session.ask("usual", {}).catch(() => null))?.value ?? {};
    const { values, algorithm, network } = session.run.value;
    const varies = (key: string): boolean =>
      key in values && key !== "seed" && (key !== "rev" || algorithm.revision > 1);
    const read = session.catalogue.value?.parameters.filter(({ key }) => varies(key)) ?? [];
    const options = read.map(({ key, label }): [string, string] => [key, label]);
    if (rivalsOf(session.catalogue.value, algorithm).length > 1) options.push(["algo", "Algorithm"]);
    if (problem !== algorithm.problem.key) for (const { key } of [first, second]) key.replaceChildren();
    problem = algorithm.problem.key;
    const { curve } = algorithm.problem;
    callsRow.hidden = !isLive(session.run.value);
    const likeliest = curve ?? ["epsilon", "omit", "hops", "rho"].find((key) => key in values) ?? "algo";
    first.offer(options, likeliest, usual);
    second.offer([["", "Nothing"], ...options], curve ? "algo" : "", usual);
    const name = algorithm.title.replace(/:.*/, "");
    const aim = curve
      ? "Draw the share of calls that each router blocks"
      : `See how a setting changes what ${name} finds`;
    setText(subject, `${aim} on ${network.name || "this network"}.`);
  }

  function design(): Design {
    if (!session.run.value) throw new Error("There is no run to vary yet.");
    if (!/^\s*\d{1,9}\s*$/.test(seeds.value)) throw new Error("Seeds must be a whole number, such as 10.");
    const axes = [first, second].flatMap(({ key, values }) =>
      key.value ? [{ key: key.value, values: values.value }] : [],
    );
    const run = session.run.value;
    // An interval needs a steady state, and more calls than anyone would watch.
    const warmup = String(Math.max(Number(run.values.warmup), Number(run.algorithm.defaults.warmup)));
    const steady = { ...eventKeys(run, []), calls: calls.value.replace(/[\s,]/g, ""), warmup, percycle: undefined };
    return {
      link: callsRow.hidden ? run.link : linkOf({ ...keysOf(run), ...steady }),
      axes,
      seeds: Number(seeds.value),
    };
  }

  function start(): void {
    const name = session.run.value?.network.name;
    const label = (key: string): string =>
      session.catalogue.value?.parameters.find((parameter) => parameter.key === key)?.label ?? "Algorithm";
    const paint: Painter = (plan, open, study) => {
      if (plan.figure) return paintCurves(plan, open, study);
      const picture = (plan.axes.length === 1 ? paintPlot : paintHeatMap)(plan, open, label);
      const about = [name, count(plan.seeds, "seed"), ...plan.shared].filter(Boolean).join(" · ");
      picture.element.append(h("p", { class: "hint" }, about));
      return picture;
    };
    void panel.toggle(design, paint);
  }

  watch([session.run, app.panel], offer);
  const help = "Give a list, or from:to:step. The other settings are as in Tune.";
  return toolForm(
    "lab-sweep",
    start,
    subject,
    ...first.rows,
    ...second.rows,
    field("Seeds", seeds),
    callsRow,
    h("p", { class: "hint", id: "lab-values-help" }, help),
    panel.element,
  );
}
