// A sweep of one setting: a dot for each score that its runs reached, their range, and a line through the means.
import { h, svg } from "../dom";
import type { Cell, StudyPlan } from "../run/messages";
import { count, thousands } from "../words";
import { type Box, scoreAxis, scoreMargin, through } from "./axis";
import { leadWith, steer } from "./points";
import type { Picture } from "./study-panel";

interface Dot {
  element: SVGElement;
  /** Stays the same while more runs come in. */
  name: string;
  run: number;
  x: number;
  y: number;
}

/** A press this near a dot picks it, so that a finger need not be exact. */
const reachPixels = 24;
/** Beyond so many dots in a column they would only hide each other. */
const mostDots = 40;

export function paintPlot(plan: StudyPlan, open: (run: number) => void, label: (key: string) => string): Picture {
  const name = label(plan.axes[0]?.key ?? "");
  const host = h("div", {
    class: "plot",
    role: "group",
    "aria-label": `Plot of ${plan.measure.label} against ${name}`,
  });
  const numbers = h("tbody");
  let cells: Cell[] = [];
  let columns: Dot[][] = [];
  const points = (): SVGElement[][] => columns.map((dots) => dots.map(({ element }) => element));
  const dotOf = (element: unknown): Dot | undefined => columns.flat().find((dot) => dot.element === element);

  function draw(): void {
    if (host.clientWidth === 0) return;
    const focused = dotOf(document.activeElement)?.name;
    const drawn = drawPlot(cells, name, host);
    columns = drawn.columns;
    host.replaceChildren(drawn.picture);
    const again = columns.flat().find((dot) => dot.name === focused);
    leadWith((again ?? columns.flat()[0])?.element, points());
    again?.element.focus({ preventScroll: true });
  }

  steer(host, points);
  host.addEventListener("keydown", (event) => {
    const dot = dotOf(event.target);
    if (!dot || (event.key !== "Enter" && event.key !== " ")) return;
    event.preventDefault();
    open(dot.run);
  });
  host.onclick = ({ target, clientX, clientY }) => {
    const { left, top } = host.getBoundingClientRect();
    const away = ({ x, y }: Dot): number => Math.hypot(left + x - clientX, top + y - clientY);
    const near = columns.flat().filter((dot) => away(dot) <= reachPixels);
    const dot = dotOf(target) ?? near.sort((a, b) => away(a) - away(b))[0];
    dot?.element.focus();
    if (dot) open(dot.run);
  };
  new ResizeObserver(draw).observe(host);

  const headings = [name, "Best", "Mean", "Worst", "S.d."].map((text) => h("th", { scope: "col" }, text));
  return {
    element: h(
      "div",
      {},
      h("h2", {}, `${plan.measure.label[0]?.toUpperCase()}${plan.measure.label.slice(1)}`),
      host,
      h("p", { class: "hint" }, "The line is the mean. A larger dot is more runs; pick one to open it."),
      h(
        "details",
        {},
        h("summary", {}, "The numbers"),
        h("table", {}, h("thead", {}, h("tr", {}, ...headings)), numbers),
      ),
    ),
    show(latest) {
      cells = latest;
      draw();
      numbers.replaceChildren(...cells.map(numberRow));
    },
  };
}

function numberRow({ values, spread, refusal }: Cell): HTMLElement {
  const figures = spread && [spread.best, spread.mean.toFixed(1), spread.worst, spread.deviation.toFixed(1)];
  const cells = figures?.map((figure) => h("td", {}, String(figure)));
  const none = h("td", { colspan: 4 }, refusal ? "refused" : "not run");
  return h("tr", {}, h("th", { scope: "row" }, values[0]), ...(cells ?? [none]));
}

/** The values are evenly spaced whatever they are, so that 0.05, 0.5, 5 and 50 can all be read. */
function drawPlot(cells: Cell[], name: string, host: HTMLElement) {
  const [width, height, font] = [
    host.clientWidth,
    host.clientHeight,
    Number.parseFloat(getComputedStyle(host).fontSize),
  ];
  const scores = cells.flatMap(({ spread }) => (spread ? [spread.best, spread.worst] : []));
  const [low, high] = scores.length > 0 ? [Math.min(...scores), Math.max(...scores)] : [0, 0];
  const values = cells.map((cell) => cell.values[0] ?? "");
  const left = scoreMargin(high, font);
  const pitch = (width - left) / cells.length;
  const longest = font * 0.54 * Math.max(...values.map((value) => value.length));
  const upright = longest > pitch;
  const box = {
    left,
    right: width,
    top: 4,
    bottom: height - font * 2 - (upright ? Math.min(longest, height / 3) : font),
  };
  const { y, rules } = scoreAxis(low, high, box, font);
  const x = (index: number): number => left + pitch * (index + 0.5);

  const columns = cells.map((cell, index) => drawDots(cell, name, x(index), y, Math.min(8, pitch / 2)));
  const picture = svg(
    "svg",
    { width, height },
    scores.length > 0 && rules,
    drawValues(values, name, box, x, upright ? Math.ceil((font * 1.1) / pitch) : 0, height),
    ...drawSpread(cells, x, y, Math.min(14, pitch / 3)),
    ...columns.flat().map(({ element }) => element),
  );
  return { picture, columns };
}

/** A band for the range and a line for the mean. Choices have no order, so theirs are not joined. */
function drawSpread(cells: Cell[], x: (index: number) => number, y: (score: number) => number, reach: number) {
  const known = cells.flatMap(({ spread }, index) => (spread ? [{ spread, at: x(index) }] : []));
  const joined = cells.length > 1 && cells.every(({ values }) => Number.isFinite(Number(values[0])));
  const apart = known.map(({ spread, at }) => [-reach, reach].map((side) => ({ spread, at: at + side })));
  return (joined ? [known] : apart).flatMap((stretch) => {
    const line = (score: "best" | "mean" | "worst") =>
      stretch.map(({ spread, at }): [number, number] => [at, y(spread[score])]);
    return [
      svg("path", { class: "range", d: through([...line("best"), ...line("worst").reverse()]) }),
      svg("path", { class: "mean", d: through(line("mean")) }),
    ];
  });
}

/** With `every` above 0, the labels stand on end and only so many are drawn. */
function drawValues(
  values: string[],
  name: string,
  box: Box,
  x: (index: number) => number,
  every: number,
  height: number,
) {
  const labels = values.map((value, index) => {
    const level = { x: x(index), y: box.bottom, dy: "1.2em", "text-anchor": "middle" };
    const onEnd = {
      transform: `translate(${x(index)} ${box.bottom + 4}) rotate(-90)`,
      dy: "0.35em",
      "text-anchor": "end",
    };
    return index % (every || 1) === 0 && svg("text", every ? onEnd : level, value);
  });
  const title = svg("text", { x: (box.left + box.right) / 2, y: height, dy: "-0.3em", "text-anchor": "middle" }, name);
  return svg("g", { "aria-hidden": "true" }, ...labels, title);
}

/** From the top of the plot down. */
function drawDots(cell: Cell, name: string, x: number, y: (score: number) => number, largest: number): Dot[] {
  const every = Math.ceil(cell.tallies.length / mostDots);
  const shown = cell.tallies.filter((_, index) => index % every === 0 || index === cell.tallies.length - 1);
  const all = cell.spread?.runs ?? 1;
  return shown.reverse().map(({ score, runs, first }) => {
    const words = `${thousands(score)} in ${thousands(runs)} of ${count(all, "run")}, with ${name} ${cell.values[0]}`;
    const r = Math.max(2.5, largest * Math.sqrt(runs / all));
    const element = svg(
      "circle",
      { cx: x, cy: y(score), r, role: "button", "aria-label": words },
      svg("title", {}, words),
    );
    return { element, name: `${cell.values[0]} ${score}`, run: first, x, y: y(score) };
  });
}
