// The chart under the stage, which is also the run's scrub bar.
import type { App } from "../app";
import { byId } from "../dom";
import { isLive } from "../live/calls";
import type { Player } from "../run/player";
import type { Yardstick } from "../run/reference";
import { throttled, watch } from "../signal";
import { type Chart, type ChartData, drawChart, roundUp } from "./draw";

/** What there is to plot of a player's run. */
export function chartData(player: Player, yardstick: Yardstick, detailed: boolean): ChartData {
  const { run, ending, history, beside } = player.session;
  const [algorithm, cycles] = [run.value?.algorithm, run.value?.cycles ?? 250];
  // A run that may end early, and whose end is not yet known, grows its axis as it goes.
  const guess = algorithm?.legend.settled ? roundUp(Math.max(20, history.cycles + 1, player.cycle)) : cycles;
  return {
    history,
    length: Math.max(1, ending.value?.cycle ?? Math.min(cycles, guess)),
    cursor: player.cycle,
    events: run.value?.events ?? [],
    title: [algorithm?.problem.measure.label, player.session.moment.value?.caveat.words].filter(Boolean).join("; "),
    lines:
      algorithm?.problem.lines.map(({ label }, line) => (detailed || line === history.lines - 1 ? label : "")) ?? [],
    detailed,
    linear: isLive(run.value),
    beside: beside.cycles > 0 ? { history: beside, label: algorithm?.problem.beside?.toUpperCase() ?? "" } : undefined,
    rival: detailed ? yardstick.rival : undefined,
    bound: yardstick.proof.value?.value,
  };
}

export function mountChart({ player, session, yardstick, theme, details }: App): void {
  const host = byId("chart");
  let chart: Chart | null = null;
  let length = 1;

  const draw = throttled(120, () => {
    if (host.clientWidth === 0) return;
    const data = chartData(player, yardstick, details.value);
    chart = drawChart(data, host.clientWidth, host.clientHeight, Number.parseFloat(getComputedStyle(host).fontSize));
    length = data.length;
    chart.picture.setAttribute("aria-hidden", "true");
    host.replaceChildren(chart.picture);
    host.setAttribute("aria-valuemax", String(length));
    host.setAttribute("aria-valuenow", String(Math.min(data.cursor, length)));
  });
  watch([session.run, session.moment, session.ending, yardstick.reference, yardstick.proof, theme, details], draw);
  new ResizeObserver(draw).observe(host);

  function seek(cycle: number): void {
    if (!session.run.value) return;
    player.seek(Math.min(cycle, length));
    draw();
  }

  const seekTo = (event: PointerEvent): void =>
    seek(chart?.cycleAt(event.clientX - host.getBoundingClientRect().left) ?? 0);
  // A finger may be starting to scroll the page, so it seeks only once it has moved sideways or lifted.
  host.onpointerdown = (event) => {
    if (event.button !== 0) return;
    host.setPointerCapture(event.pointerId);
    if (event.pointerType !== "touch") seekTo(event);
  };
  host.onpointermove = host.onpointerup = (event) => {
    const scrolling = event.type === "pointermove" && Math.abs(event.movementY) > Math.abs(event.movementX);
    if (host.hasPointerCapture(event.pointerId) && !(scrolling && event.pointerType === "touch")) seekTo(event);
  };
  host.onkeydown = (event) => {
    const leap = Math.ceil(length / 10);
    const moves = { ArrowLeft: -1, ArrowRight: 1, ArrowDown: -leap, ArrowUp: leap, Home: -length, End: length };
    const move = moves[event.key as keyof typeof moves] as number | undefined;
    if (move === undefined) return;
    event.preventDefault();
    seek(player.cycle + move);
  };
}
