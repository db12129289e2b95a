// The traffic as a table of channels, from each row's node to each column's. A large one shows a block at a time.
import { h } from "../dom";
import { watch } from "../signal";
import { type Ends, nameOf } from "./drawing";
import { type Field, field } from "./field";
import type { EditorState } from "./state";
import { fillTraffic, parts, readChannels, setTraffic } from "./traffic";

const block = 20;
const steps: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  Enter: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

const keyOf = ({ source, target }: Ends) => `${source} ${target}`;

export class Matrix {
  readonly element: HTMLElement;
  private readonly table = h("table", { "aria-label": "Channels from each row's node to each column's" });
  private readonly rows = h("select", { "aria-label": "Rows shown" });
  private readonly columns = h("select", { "aria-label": "Columns shown" });
  private readonly pager = h("div", { class: "editor-row" }, "From", this.rows, "to", this.columns);
  private readonly bothWays = h("input", { type: "checkbox", checked: true });
  private readonly cells = new Map<string, Field & Ends>();
  private channels = new Map<string, number>();
  private readonly listed = new Map<HTMLSelectElement, string>();
  private built = "";

  constructor(private readonly state: EditorState) {
    const each = h("input", { value: "1", inputmode: "numeric", "aria-label": "Channels for every pair" });
    const fill = () =>
      state.edit(
        (drawing) => fillTraffic(drawing, readChannels(each.value)),
        "Set the traffic of every pair that has a route.",
      );
    const clear = () => state.edit((drawing) => fillTraffic(drawing, 0), "Removed all traffic.");
    this.rows.onchange = this.columns.onchange = () => this.show();
    this.element = h(
      "section",
      { class: "editor-traffic", "aria-label": "Traffic" },
      h("h3", {}, "Traffic"),
      h("p", { class: "hint" }, "Channels from the node of each row to the node of each column."),
      h(
        "div",
        { class: "editor-row editor-fill" },
        h("button", { type: "button", onclick: fill }, "Give every pair"),
        each,
        h("button", { type: "button", onclick: clear }, "Clear"),
        h("label", {}, this.bothWays, " Edit both ways"),
      ),
      this.pager,
      h("div", { class: "editor-matrix" }, this.table),
    );
    watch([state.drawing], () => this.show());
  }

  private show(): void {
    const drawing = this.state.drawing.value;
    const [sources, targets] = [this.page(this.rows), this.page(this.columns)];
    this.pager.hidden = drawing.nodes.length <= block;
    this.table.hidden = drawing.nodes.length < 2;
    const key = JSON.stringify(
      [sources, targets].map((nodes) => [nodes[0], nodes.map((node) => nameOf(drawing, node))]),
    );
    if (key !== this.built) this.build(sources, targets);
    this.built = key;
    this.channels = new Map();
    const [from, to, part] = [new Set(sources), new Set(targets), parts(drawing)];
    for (const demand of drawing.demands.filter(({ source, target }) => from.has(source) && to.has(target))) {
      this.channels.set(keyOf(demand), (this.channels.get(keyOf(demand)) ?? 0) + demand.channels);
    }
    for (const [key, { input, refresh, source, target }] of this.cells) {
      refresh();
      const stranded = Boolean(this.channels.get(key)) && part[source] !== part[target];
      input.classList.toggle("stranded", stranded);
      input.title = stranded ? "No route" : "";
    }
  }

  /** Lists the blocks in a select, and returns the nodes of the chosen one. */
  private page(select: HTMLSelectElement): number[] {
    const drawing = this.state.drawing.value;
    const { length } = drawing.nodes;
    const titles = Array.from({ length: Math.ceil(length / block) }, (_, page) => {
      return `${nameOf(drawing, page * block)} … ${nameOf(drawing, Math.min(length, (page + 1) * block) - 1)}`;
    });
    const page = Math.max(0, Math.min(select.selectedIndex, titles.length - 1));
    if (this.listed.get(select) !== titles.join("\n"))
      select.replaceChildren(...titles.map((title) => new Option(title)));
    this.listed.set(select, titles.join("\n"));
    select.selectedIndex = page;
    return Array.from({ length: Math.min(block, length - page * block) }, (_, i) => page * block + i);
  }

  private build(sources: number[], targets: number[]): void {
    const heading = (scope: string, node: number) => {
      const name = nameOf(this.state.drawing.value, node);
      return h("th", { scope, title: name }, h("span", { class: name.length > 3 && "long" }, name));
    };
    const row = (source: number) =>
      h(
        "tr",
        {},
        heading("row", source),
        ...targets.map((target) => h("td", {}, source !== target && this.cell({ source, target }))),
      );
    this.cells.clear();
    this.table.replaceChildren(
      h("thead", {}, h("tr", {}, h("td"), ...targets.map((target) => heading("col", target)))),
      h("tbody", {}, ...sources.map(row)),
    );
    this.table.querySelector("input")?.removeAttribute("tabindex");
  }

  /** The table is one stop for Tab, and the arrows move within it. */
  private cell(ends: Ends): HTMLInputElement {
    const drawing = this.state.drawing.value;
    const label = `${nameOf(drawing, ends.source)} to ${nameOf(drawing, ends.target)}`;
    const made = field(
      this.state,
      { inputmode: "numeric", tabindex: "-1", "aria-label": label },
      {
        read: () => String(this.channels.get(keyOf(ends)) || ""),
        write: (drawing, text) => setTraffic(drawing, ends, readChannels(text), this.bothWays.checked),
      },
    );
    made.input.onfocus = () => {
      for (const { input } of this.cells.values()) input.tabIndex = input === made.input ? 0 : -1;
      made.input.select();
    };
    made.input.onkeydown = (event) => {
      const [down, right] = steps[event.key] ?? [];
      if (down === undefined || right === undefined || event.altKey || event.shiftKey) return;
      event.preventDefault();
      const at = (far: number) =>
        this.cells.get(keyOf({ source: ends.source + far * down, target: ends.target + far * right }));
      (at(1) ?? at(2))?.input.focus();
    };
    this.cells.set(keyOf(ends), { ...made, ...ends });
    return made.input;
  }
}
