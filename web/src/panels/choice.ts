// One choice of the followed ant, as a table and a draw.
import { h } from "../dom";
import { isLive } from "../live/calls";
import type { Choice, Option } from "../run/messages";
import type { Run } from "../run/session";
import { nodeName } from "../words";

interface Column {
  heading: string;
  meaning: string;
  value(option: Option): number;
  /** The class of its bar, for a value between 0 and 1. */
  bar?: string;
}

/** About so many letters fit across the panel. */
const stripLetters = 32;

const barredWords = {
  "on-route": "already on its route",
  "dead-end": "a dead end that it has left",
  cut: "the link is cut",
  full: "no wavelength would stay free",
  detour: "too far out of its way",
};

function draws(choice: Choice): boolean {
  return (choice.options ?? []).some(({ gamma }) => gamma > 0);
}

function figure(value: number): string {
  if (Number.isInteger(value) || (value >= 100 && value < 1e6)) return value.toFixed(0);
  return value < 0.001 || value >= 1e6 ? value.toExponential(0) : value.toFixed(value < 1 ? 3 : value < 10 ? 2 : 1);
}

export function explainChoice(run: Run, choice: Choice): HTMLElement[] {
  const [here, next] = [nodeName(run.network, choice.node), nodeName(run.network, choice.to)];
  const parts: HTMLElement[] = [h("h2", {}, `At ${here}`), table(run, choice, columnsOf(run, choice))];
  if (choice.link < 0) return [...parts, h("p", {}, "It gives up here.")];
  if (choice.back) return [...parts, h("p", {}, `Every link is barred, so it backs out to ${next}.`)];
  if (!draws(choice)) return [...parts, h("p", {}, `It goes on to ${next}.`)];
  const how = choice.noise ? "Noise made it ignore what it smells, and give each link an even share. " : "";
  return [...parts, strip(run, choice), h("p", {}, `${how}It drew ${choice.draw.toFixed(3)}, which falls on ${next}.`)];
}

/** What each column of the table means. */
export function explainColumns(run: Run, choice: Choice): HTMLElement[] {
  const terms = columnsOf(run, choice).flatMap(({ heading, meaning }) => [h("dt", {}, heading), h("dd", {}, meaning)]);
  return terms.length > 0 ? [h("dl", { class: "hint columns" }, ...terms)] : [];
}

function columnsOf(run: Run, choice: Choice): Column[] {
  if (choice.options?.every(({ barred }) => barred) || choice.back) return [];
  if (isLive(run)) return callColumns(run, choice);
  return draws(choice) ? drawingColumns(run, choice) : searchingColumns;
}

function drawingColumns({ values, algorithm }: Run, { options }: Choice): Column[] {
  const repelled = options?.some(({ beta }) => beta > 0);
  const sighted = options?.some(({ barred, sight }) => !barred && sight !== 1 && sight !== 0);
  const repellent =
    values.repel === "load"
      ? "the load in earlier cycles"
      : algorithm.legend.repellent
        ? "how many ants have crossed lately"
        : "the other ants' pheromone";
  const rule = `the chance${repelled ? `, from α ÷ β to the power ${values.epsilon}` : ""}`;
  const columns: (Column | false | undefined)[] = [
    { heading: "Own", meaning: "the pheromone that draws it", value: (o) => o.own },
    repelled && { heading: "Others", meaning: repellent, value: (o) => o.others },
    { heading: "α", meaning: "attraction, the link's share of Own", value: (o) => o.alpha, bar: "own" },
    repelled && { heading: "β", meaning: "repulsion, its share of Others", value: (o) => o.beta, bar: "others" },
    sighted && { heading: "Sight", meaning: "a factor for what it sees ahead", value: (o) => o.sight },
    { heading: "γ", meaning: rule, value: (o) => o.gamma, bar: "chance" },
  ];
  return columns.filter((column): column is Column => Boolean(column));
}

function callColumns({ values, algorithm }: Run, choice: Choice): Column[] {
  const free: Column = { heading: "Free", meaning: "wavelengths that it could still use", value: (o) => o.free };
  if (!draws(choice)) return algorithm.legend.repellent ? [free, ...searchingColumns.slice(1)] : [free];
  return [
    { heading: "Trail", meaning: "pheromone towards its goal", value: (o) => o.own },
    free,
    { heading: "α", meaning: "attraction, the link's share of Trail²", value: (o) => o.alpha, bar: "own" },
    { heading: "β", meaning: "repulsion, its share of 1 ÷ Free", value: (o) => o.beta, bar: "others" },
    {
      heading: "γ",
      meaning: `the chance, from α ÷ β to the power ${values.epsilon}`,
      value: (o) => o.gamma,
      bar: "chance",
    },
  ];
}

const searchingColumns: Column[] = [
  { heading: "Load", meaning: "other channels there", value: (o) => o.load },
  { heading: "Repel", meaning: "the repellent on the link", value: (o) => o.others },
  { heading: "Cost", meaning: "of crossing it", value: (o) => o.cost },
  { heading: "Sight", meaning: "the cost that it sees beyond", value: (o) => o.sight },
];

function table({ network }: Run, choice: Choice, columns: Column[]): HTMLElement {
  const rows = (choice.options ?? []).map((option) => {
    const taken = option.link === choice.link && !choice.back;
    const cells = option.barred
      ? [h("td", { colspan: Math.max(1, columns.length), class: "why" }, `barred: ${barredWords[option.barred]}`)]
      : columns.map((column) => cell(column, option));
    const name = h(
      "th",
      { scope: "row" },
      nodeName(network, option.to),
      taken && h("span", { role: "img", "aria-label": "taken" }, " ✓"),
    );
    return h("tr", { class: taken ? "taken" : option.barred && "barred" }, name, ...cells);
  });
  const headings = columns.length > 0 ? columns.map(({ heading }) => heading) : ["Why not"];
  const to = h("th", { scope: "col", class: "unseen" }, "To");
  const head = h("thead", {}, h("tr", {}, to, ...headings.map((heading) => h("th", { scope: "col" }, heading))));
  return h("table", { class: "choice", "aria-label": "The links that it sees" }, head, h("tbody", {}, ...rows));
}

function cell({ value, bar }: Column, option: Option): HTMLElement {
  const fill = bar && h("span", { class: bar });
  if (fill) fill.style.width = `${100 * value(option)}%`;
  return h("td", { title: String(value(option)) }, figure(value(option)), fill && h("span", { class: "bar" }, fill));
}

/** The probabilities laid end to end, and where the draw fell among them. */
function strip({ network }: Run, choice: Choice): HTMLElement {
  const allowed = choice.options?.filter(({ barred }) => !barred) ?? [];
  const shares = allowed.map(({ link, to, gamma }) => {
    const [name, chance] = [nodeName(network, to), choice.noise ? 1 / allowed.length : gamma];
    // A name is written whole or not at all.
    const share = h("span", { class: link === choice.link && "taken" }, name.length < stripLetters * chance && name);
    share.style.width = `${100 * chance}%`;
    return share;
  });
  const needle = h("b");
  needle.style.left = `${100 * choice.draw}%`;
  return h("div", { class: "draw", "aria-hidden": "true" }, h("div", {}, ...shares), needle);
}
