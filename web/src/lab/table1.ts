// The paper's experiment, run again beside its published numbers.
import type { App } from "../app";
import { h } from "../dom";
import type { Cell, StudyPlan } from "../run/messages";
import { toolForm } from "./form";
import { type Picture, StudyPanel } from "./study-panel";

const names: Record<string, string> = { nagatsu: "Nagatsu", lu: "LU", gud: "GU/D", guo: "GU/O", scout: "Scout" };

export function table1Tool(app: App): HTMLElement {
  const panel = new StudyPanel(app, "Reproduce Table 1", "antwave-table-1.csv");
  return toolForm(
    "lab-table1",
    () => panel.toggle(() => ({}), paintTable),
    h("p", {}, "Run the paper's experiment again: each algorithm on three networks, best of five seeds."),
    h(
      "p",
      { class: "hint" },
      "The paper's networks were never published. Ours are stand-ins with the same numbers of nodes, links and channels, so expect its pattern, not its very numbers.",
    ),
    panel.element,
  );
}

const size = (net: string): string => `${net.replace(/\D/g, "")} nodes`;

function paintTable({ axes, published }: StudyPlan, open: (run: number) => void): Picture {
  const [algorithms = [], networks = []] = axes.map(({ values }) => values);
  let latest: Cell[] = [];
  const buttons: HTMLButtonElement[] = [];
  const pair = (algo: string, net: string): HTMLElement[] => {
    const index = buttons.length;
    const button = h("button", { type: "button", onclick: () => open(latest[index]?.tallies[0]?.first ?? 0) });
    buttons.push(button);
    return [h("td", { class: "ours" }, button), h("td", {}, String(published[net]?.[algo] ?? "–"))];
  };
  const column = (text: string): HTMLElement => h("th", { scope: "col" }, text);
  const table = h(
    "table",
    { class: "table-1" },
    h("caption", {}, "Wavelengths needed"),
    h(
      "thead",
      {},
      h("tr", {}, h("td", { rowspan: 2 }), ...networks.map((net) => h("th", { colspan: 2 }, size(net)))),
      h("tr", {}, ...networks.flatMap(() => [column("here"), column("paper")])),
    ),
    h(
      "tbody",
      {},
      ...algorithms.map((algo) =>
        h("tr", {}, h("th", { scope: "row" }, names[algo] ?? algo), ...networks.flatMap((net) => pair(algo, net))),
      ),
    ),
  );
  const hint = h("p", { class: "hint" }, "Pick a number to open that run. Scout is Antwave's own colony.");
  return {
    element: h("div", {}, table, hint),
    show(cells) {
      latest = cells;
      buttons.forEach((button, index) => {
        const { values: [algo = "", net = ""] = [], spread } = cells[index] ?? {};
        button.disabled = !spread;
        button.textContent = String(spread?.best ?? "…");
        button.ariaLabel = `${spread?.best ?? "Not run"}: open ${names[algo]} on ${size(net)}`;
      });
    },
  };
}
