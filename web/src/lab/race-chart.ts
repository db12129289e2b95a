// Both lanes on one chart: each one's best plan as a thick line, and the routes just walked as a thin one.
import { roundUp } from "../chart/draw";
import { svg } from "../dom";
import { isLive } from "../live/calls";
import type { Player } from "../run/player";
import { thousands } from "../words";
import { scoreAxis, scoreMargin, through } from "./axis";
import { letter, type Race } from "./race";

/** A longer run is drawn from this many of its cycles. */
const mostPoints = 600;

type Samples = [cycle: number, score: number][];

export function drawRaceChart(race: Race, host: HTMLElement, bound?: number): SVGElement {
  const [width, height, font] = [
    host.clientWidth,
    host.clientHeight,
    Number.parseFloat(getComputedStyle(host).fontSize),
  ];
  const length = Math.max(1, ...race.lanes.map((lane) => race.length(lane)));
  const curves = race.lanes.map((lane) => ({ best: sample(race, lane, "best"), walked: sample(race, lane, "walked") }));
  const scores = curves.flatMap(({ best, walked }) => [...best, ...walked].map(([, score]) => score));
  if (bound !== undefined) scores.push(bound);
  const [low, high] = scores.length > 0 ? [Math.min(...scores), Math.max(...scores)] : [0, 1];
  const box = {
    left: scoreMargin(high, font),
    right: width - font * 1.5,
    top: font * 1.6,
    bottom: height - font * 1.5,
  };
  const { y, rules } = scoreAxis(low, high, box, font);
  const x = (cycle: number): number => box.left + ((box.right - box.left) * cycle) / length;
  const path = (name: string, samples: Samples): SVGElement =>
    svg("path", { class: name, d: through(samples.map(([cycle, score]) => [x(cycle), y(score)])) });

  const live = isLive(race.lanes[0]?.session.run.value ?? null);
  const key = `${live ? "Thick: since the start. Thin: lately." : "Thick: best. Thin: walked."}${bound === undefined ? "" : " Dotted: bound."}`;
  const picture = svg("svg", { width, height }, rules, svg("text", { x: box.left, y: font }, key));
  const every = roundUp((length * font * 7) / Math.max(1, box.right - box.left));
  for (let cycle = 0; cycle <= length; cycle += every) {
    const place = { x: x(cycle), y: height - font * 0.3, "text-anchor": cycle ? "middle" : "start" };
    picture.append(svg("text", place, cycle ? thousands(cycle) : "cycle 0"));
  }
  if (bound !== undefined) picture.append(svg("path", { class: "bound", d: `M${box.left} ${y(bound)}H${box.right}` }));
  for (const [index, { best, walked }] of curves.entries()) {
    const [cycle, score] = best.at(-1) ?? [];
    if (cycle === undefined || score === undefined) continue;
    // One letter sits above its line's end and the other below, so that they never meet.
    const rival = curves[1 - index]?.best.at(-1)?.[1] ?? 0;
    const above = score > rival || (score === rival && index === 0);
    const name = svg("text", { x: x(cycle) + 3, y: y(score) + font * (above ? -0.1 : 0.75) }, letter(index));
    picture.append(svg("g", { class: `lane-${index}` }, path("walked", walked), path("best", best), name));
  }
  return picture;
}

/** The last score is repeated at the end of its cycle, so that even one cycle is a line. */
function sample(race: Race, lane: Player, which: "walked" | "best"): Samples {
  const [cycles, score] = [race.cyclesRun(lane), race.scores(lane, which)];
  const samples: Samples = [];
  for (let cycle = 0; cycle < cycles; cycle += Math.ceil(cycles / mostPoints)) samples.push([cycle, score(cycle)]);
  return cycles > 0 ? [...samples, [cycles, score(cycles - 1)]] : [];
}
