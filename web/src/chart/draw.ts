// The paper's Figure 6: the NWR against the cycle. Everything is an attribute, so the SVG stands alone as a file.
import { colour, svg } from "../dom";
import type { History } from "../run/history";
import type { Rival, RunEvent } from "../run/messages";
import { thousands } from "../words";

export interface ChartData {
  history: History;
  /** The cycle at the right edge. */
  length: number;
  /** The cycle under the playhead. Later history is faded. */
  cursor: number;
  events: RunEvent[];
  /** What the score is. */
  title: string;
  /** Words for each line of the history. An empty one leaves that line out. */
  lines: string[];
  /** Without the details there is no legend and no axis: only the curve, with the score that it began at. */
  detailed: boolean;
  /** The scale runs evenly from 0, and is not logarithmic. */
  linear: boolean;
  /** The score of another run, cycle for cycle. */
  beside?: { history: History; label: string };
  rival?: Rival;
  bound?: number;
}

export interface Chart {
  picture: SVGSVGElement;
  /** The cycle at a distance in pixels from the picture's left edge. */
  cycleAt(x: number): number;
}

interface Line {
  label: string;
  stroke: string;
  width: number;
  dashes?: string;
}

interface Frame {
  x(cycle: number): number;
  y(score: number): number;
  left: number;
  right: number;
  top: number;
  bottom: number;
  font: number;
}

export function drawChart(data: ChartData, width: number, height: number, font = 12): Chart {
  const lines = lineStyles(data);
  const legend = data.detailed ? drawLegend(data.title, lines, width, font) : null;
  const [low, high] = range(data);
  const [left, right] = [
    font * (1 + 0.62 * (data.linear && high < 4 ? 4 : thousands(Math.floor(high)).length)),
    width - font,
  ];
  const [top, bottom] = legend ? [legend.height + font * 0.5, height - font * 1.6] : [font * 0.7, height - font * 0.9];
  // A logarithmic scale keeps the gap between 13 and 10 in view beside a first cycle of 200.
  const y = (score: number): number =>
    bottom -
    (bottom - top) * (data.linear ? score / high : Math.log(Math.max(score, low) / low) / Math.log(high / low));
  const x = (cycle: number): number => left + ((right - left) * cycle) / data.length;
  const frame = { x, y, left, right, top, bottom, font };
  const picture = svg(
    "svg",
    { width, height, viewBox: `0 0 ${width} ${height}`, "font-size": font, "font-family": "system-ui, sans-serif" },
    svg("rect", { width, height, fill: colour("--panel") }),
    ...(legend
      ? [drawAxes(frame, data.length, low, high), ...drawLevels(frame, data, lines)]
      : drawGround(frame, data)),
    ...drawBeside(frame, data, lines.at(-1)),
    ...lines
      .slice(0, data.history.cycles > 0 ? data.lines.length : 0)
      .map((line, index) => line && stroked(curve(frame, data, index), line)),
    ...drawCursor(frame, data),
    ...drawEvents(frame, data.events.slice(0, 200)),
    legend?.group,
  );
  const cycleAt = (at: number): number =>
    Math.round(Math.max(0, Math.min(1, (at - left) / (right - left))) * data.length);
  return { picture, cycleAt };
}

function lineStyles({ lines, rival, bound, beside }: ChartData): (Line | null)[] {
  const others = [
    { stroke: colour("--others"), width: 1.25 },
    { stroke: colour("--own"), width: 1.5, dashes: "4 2" },
  ];
  const score = { stroke: colour("--ink"), width: 2.5 };
  return [
    ...lines.map((label, index) =>
      label ? { label, ...(others[index === lines.length - 1 ? -1 : index] ?? score) } : null,
    ),
    rival ? { label: rival.label, stroke: colour("--muted"), width: 1.5, dashes: "8 5" } : null,
    bound === undefined ? null : { label: "Lower bound", stroke: colour("--accent"), width: 2, dashes: "1 4" },
    beside ? { label: beside.label, stroke: colour("--muted"), width: 1.5, dashes: "5 3" } : null,
  ];
}

function stroked(d: string, { stroke, width, dashes }: Omit<Line, "label">): SVGElement {
  const joins = { "stroke-linejoin": "round", "stroke-linecap": dashes?.startsWith("1 ") ? "round" : "butt" };
  return svg("path", { d, fill: "none", stroke, "stroke-width": width, "stroke-dasharray": dashes, ...joins });
}

function label(x: number, y: number, text: string, anchor = "start", fill = colour("--muted")): SVGElement {
  return svg("text", { x, y, fill, "text-anchor": anchor }, text);
}

function range({ history, lines, rival, bound, linear, beside }: ChartData): [number, number] {
  let [low, high] = [Math.min(rival?.score ?? Infinity, bound ?? Infinity), Math.max(rival?.score ?? 0, bound ?? 0)];
  const shown = lines.flatMap((label, line) => (label ? [line] : []));
  for (let cycle = 0; cycle < history.cycles; cycle++) {
    for (const line of shown) {
      const score = history.at(cycle, line);
      if (score < low) low = score;
      if (score > high) high = score;
    }
  }
  for (let cycle = 0; beside && cycle < beside.history.cycles; cycle++) high = Math.max(high, beside.history.at(cycle));
  if (linear) return [0, 1.04 * (high || 1)];
  low = Number.isFinite(low) ? Math.max(1, low) : 10;
  return [low * 0.88, Math.max(history.cycles > 0 ? high : low * 4, low * 1.3) * 1.04];
}

function drawLegend(measure: string, lines: (Line | null)[], width: number, font: number) {
  const group = svg("g", {}, label(font * 0.6, font * 1.3, measure, "start", colour("--ink")));
  let [x, y] = [font * (2 + 0.54 * measure.length), font * 1.3];
  for (const line of lines) {
    if (!line) continue;
    const span = font * (3 + 0.53 * line.label.length);
    if (x + span > width) [x, y] = [font * 0.6, y + font * 1.3];
    group.append(stroked(`M${x} ${y - font * 0.35}h${font * 1.6}`, line), label(x + font * 2, y, line.label));
    x += span;
  }
  return { group, height: y + font * 0.4 };
}

/** The least of 1, 2, 5, 10, 20, … that is at least the value. */
export function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, value)));
  return power * ([1, 2, 5].find((digit) => digit * power >= value) ?? 10);
}

function drawAxes({ x, y, left, right, bottom, font }: Frame, length: number, low: number, high: number): SVGElement {
  const group = svg("g");
  const rule = { stroke: colour("--line"), width: 1 };
  const even = low === 0 ? roundUp(250 * high) / 1000 : high / low < 4 ? roundUp((high - low) / 4) : 0;
  let free = Infinity;
  for (let score = even ? Math.ceil(low / even) * even : roundUp(low); score <= high; ) {
    if (y(score) < free) {
      group.append(stroked(`M${left} ${y(score)}H${right}`, rule));
      group.append(label(left - font * 0.4, y(score) + font * 0.35, thousands(score), "end"));
      free = y(score) - font * 1.1;
    }
    score = even ? score + even : roundUp(score + 1);
  }
  const every = roundUp((length * font * 7) / (right - left));
  for (let cycle = 0; cycle <= length; cycle += every) {
    const anchor = cycle === 0 ? "start" : x(cycle) > right - font * 2 ? "end" : "middle";
    group.append(label(x(cycle), bottom + font * 1.2, cycle === 0 ? "cycle 0" : thousands(cycle), anchor));
  }
  group.append(stroked(`M${left} ${bottom}H${right}`, rule));
  return group;
}

/** What the curve stands on when there are no axes: the track of the playhead, a wash, and the first score. */
function drawGround(frame: Frame, data: ChartData): SVGElement[] {
  const { x, y, left, right, bottom, font } = frame;
  const track = stroked(`M${left} ${bottom}H${right}`, { stroke: colour("--line"), width: 3 });
  if (data.history.cycles === 0) return [track];
  const d = `${curve(frame, data, data.history.lines - 1)}V${bottom}H${x(0)}Z`;
  const first = data.linear ? 0 : data.history.at(0);
  const start = label(left - font * 0.4, y(first) + font * 0.35, thousands(first), "end");
  return [svg("path", { d, fill: colour("--accent"), opacity: 0.16 }), track, start];
}

/** Without a legend, the line is named at its end. */
function drawBeside(frame: Frame, data: ChartData, line: Line | null | undefined): (SVGElement | false)[] {
  if (!data.beside || !line) return [];
  const { history } = data.beside;
  const [x, y] = [frame.x(history.cycles), frame.y(history.at(history.cycles - 1))];
  const name =
    x < frame.right - 3 * frame.font
      ? label(x + 6, Math.max(frame.top + 1.6 * frame.font, y), line.label) // below the names of events
      : label(x, Math.max(frame.font, y - 4), line.label, "end");
  return [stroked(curve(frame, { ...data, history }, 0), line), !data.detailed && name];
}

/** The rival's score and the bound hold only between the cuts and repairs on either side of the playhead. */
function drawLevels({ x, y }: Frame, data: ChartData, lines: (Line | null)[]): (SVGElement | null)[] {
  const from = data.events.findLast(({ cycle }) => cycle <= data.cursor)?.cycle ?? 0;
  const to = Math.min(data.length, data.events.find(({ cycle }) => cycle > data.cursor)?.cycle ?? data.length);
  return [data.rival?.score, data.bound].map((score, index) => {
    const line = lines[data.lines.length + index];
    return line && score !== undefined ? stroked(`M${x(from)} ${y(score)}H${x(to)}`, line) : null;
  });
}

/** Cycles that share a pixel are drawn as their highest and lowest. */
function curve({ x, y, left, right }: Frame, data: ChartData, index: number): string {
  const { cycles } = data.history;
  const together = Math.max(1, Math.floor(data.length / (right - left)));
  const points: string[] = [];
  let low = 0;
  for (let first = 0; first < cycles; first += together) {
    let high = 0;
    low = Infinity;
    for (let cycle = first; cycle < Math.min(cycles, first + together); cycle++) {
      const score = data.history.at(cycle, index);
      [low, high] = [Math.min(low, score), Math.max(high, score)];
    }
    for (const score of new Set([high, low])) points.push(`${x(first).toFixed(1)} ${y(score).toFixed(1)}`);
  }
  return `M${points.join("L")}H${x(cycles).toFixed(1)}`;
}

function drawCursor({ x, top, bottom }: Frame, { cursor, history, length }: ChartData): SVGElement[] {
  const [at, end] = [x(Math.min(cursor, length)), x(history.cycles)];
  const veil = { x: at, y: top, width: Math.max(0, end - at), height: Math.max(0, bottom - top) };
  return [
    svg("rect", { ...veil, fill: colour("--panel"), opacity: 0.65 }),
    stroked(`M${at} ${top}V${bottom}`, { stroke: colour("--accent"), width: 1.5 }),
    svg("circle", { cx: at, cy: bottom, r: 5, fill: colour("--accent") }),
  ];
}

/** An event is named unless the name would run into the next event. */
function drawEvents({ x, top, bottom, font }: Frame, events: RunEvent[]): SVGElement[] {
  const halo = { stroke: colour("--panel"), "stroke-width": 3, "paint-order": "stroke" };
  return events.map(({ cycle, key, what }, index) => {
    const [stroke, name] = [
      colour(key === "cut" ? "--danger" : "--accent"),
      what === "none" ? "calm" : key.replace("new", ""),
    ];
    const roomy = x(events[index + 1]?.cycle ?? Infinity) - x(cycle) > 4 + 0.6 * font * name.length;
    return svg(
      "g",
      {},
      stroked(`M${x(cycle)} ${top}V${bottom}`, { stroke, width: 1, dashes: "3 3" }),
      roomy && svg("text", { x: x(cycle) + 4, y: top + 0.5 * font, fill: stroke, ...halo }, name),
    );
  });
}
