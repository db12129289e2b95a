// A sweep of two settings: a table of means, each on a colour.
import { h, setText } from "../dom";
import type { Cell, StudyPlan } from "../run/messages";
import { leadWith, steer } from "./points";
import type { Picture } from "./study-panel";

/** From pale yellow to deep blue. Lightness falls all the way, so the order holds without colour vision too. */
const ramp = [
  [255, 240, 160],
  [160, 205, 170],
  [70, 135, 180],
  [25, 45, 105],
];

export function paintHeatMap(plan: StudyPlan, open: (run: number) => void, label: (key: string) => string): Picture {
  const [down = [], across = []] = plan.axes.map(({ values }) => values);
  const names = plan.axes.map(({ key }) => label(key));
  let latest: Cell[] = [];
  const buttons = Array.from({ length: down.length * across.length }, (_, index) => {
    const onclick = (): void => {
      const run = middleRun(latest[index]);
      if (run !== undefined) open(run);
    };
    return h("button", { type: "button", onclick });
  });
  const columns = across.map((_, column) => buttons.filter((_, index) => index % across.length === column));
  const rows = down.map((value, row) =>
    h("tr", {}, h("th", { scope: "row" }, value), ...columns.map((column) => h("td", {}, column[row]))),
  );
  const table = h(
    "table",
    { "aria-label": `Mean ${plan.measure.label}` },
    h(
      "thead",
      {},
      h("tr", {}, h("th", { rowspan: 2, class: "down" }, names[0]), h("th", { colspan: across.length }, names[1])),
      h("tr", {}, ...across.map((value) => h("th", { scope: "col" }, value))),
    ),
    h("tbody", {}, ...rows),
  );
  steer(table, () => columns);
  leadWith(buttons[0], columns);
  const [least, bar, most] = [h("span"), h("span", { class: "bar" }), h("span")];
  bar.style.background = `linear-gradient(90deg, ${ramp.map((stop) => `rgb(${stop})`)})`;

  return {
    element: h(
      "div",
      {},
      h("h2", {}, `Mean ${plan.measure.label}`),
      h("div", { class: "heat-map" }, table),
      h("p", { class: "hint heat-key" }, least, bar, most),
      h("p", { class: "hint" }, "The lowest mean is ringed. Pick a square to open its median run."),
    ),
    show(cells) {
      latest = cells;
      const means = cells.flatMap(({ spread }) => (spread ? [spread.mean] : []));
      const [low, high] = [Math.min(...means), Math.max(...means)];
      setText(least, means.length > 0 ? `better ${low.toFixed(1)}` : "better");
      setText(most, means.length > 0 ? `${high.toFixed(1)} worse` : "worse");
      for (const [index, cell] of cells.entries()) fill(buttons[index] as HTMLElement, cell, names, low, high);
    },
  };
}

function fill(
  button: HTMLElement,
  { values, spread, refusal }: Cell,
  names: string[],
  low: number,
  high: number,
): void {
  const where = names.map((name, index) => `${name} ${values[index]}`).join("; ");
  const figures = spread && `${spread.mean.toFixed(1)}, from ${spread.best} to ${spread.worst}`;
  const words = `${figures ?? (refusal ? "Refused" : "Not run")}, with ${where}`;
  setText(button, spread?.mean.toFixed(1) ?? (refusal ? "✕" : "…"));
  if (button.title !== words) button.title = button.ariaLabel = words;
  button.ariaDisabled = String(!spread);
  button.classList.toggle("lowest", spread?.mean === low && high > low);
  if (!spread) return;
  // On a logarithmic scale one very bad setting does not wash out the differences among the good ones.
  const ground = shade(high > low ? Math.log((1 + spread.mean) / (1 + low)) / Math.log((1 + high) / (1 + low)) : 0);
  button.style.background = `rgb(${ground})`;
  // Black and white contrast equally, at 4.6 to 1, with a ground of this luminance.
  button.style.color = luminance(ground) > 0.179 ? "#000" : "#fff";
}

function shade(share: number): number[] {
  const at = Math.min(share * (ramp.length - 1), ramp.length - 1.000001);
  const [from = [], to = []] = ramp.slice(Math.floor(at));
  return from.map((level, index) => Math.round(level + ((to[index] ?? 0) - level) * (at % 1)));
}

/** As WCAG defines it, for colours that are not nearly black. */
function luminance(colour: number[]): number {
  const [red = 0, green = 0, blue = 0] = colour.map((level) => ((level / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function middleRun(cell: Cell | undefined): number | undefined {
  let passed = 0;
  return cell?.tallies.find(({ runs }) => {
    passed += runs;
    return 2 * passed >= (cell.spread?.runs ?? 0);
  })?.first;
}
