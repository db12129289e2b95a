// A race fills the window: two stages, their scores, and one chart.
import "./race.css";
import type { App } from "../app";
import { dialog, h, setText } from "../dom";
import { isLive } from "../live/calls";
import type { Player } from "../run/player";
import type { Run } from "../run/session";
import { showOn } from "../run/show";
import { Signal, watch } from "../signal";
import { Stage } from "../stage/stage";
import { count, figure, scoreWords, sentence, thousands } from "../words";
import { letter, type Race } from "./race";
import { drawRaceChart } from "./race-chart";
import { visit } from "./visit";

/** Shows a race whose lanes are open. The page's own run waits until it is closed. */
export function showRace(app: App, race: Race): void {
  const runs = race.lanes.map(({ session }) => session.run.value as Run);
  // The page's bound is for its own run's cuts, which a race leaves out.
  const bound = app.session.run.value?.events.length ? undefined : app.yardstick.proof.value?.value;
  let resume = app.player.state.value === "running";
  app.player.pause();

  const lanes = race.lanes.map((player, index) =>
    laneView(race, player, index, runs, () => {
      resume = false;
      box.close();
      void visit(app, runs[index]?.link ?? "", race.cyclesRun(player));
    }),
  );
  const cycle = h("p", { class: "race-cycle" });
  const verdict = h("p", { class: "race-verdict", role: "status" });
  const play = h("button", { type: "button", class: "primary", autofocus: true, onclick: () => race.toggle() });
  const skip = h("button", { type: "button", onclick: () => race.hurry() }, "Skip to the finish");
  const chart = h("div", { class: "race-chart", role: "img", "aria-label": "Both lanes' scores against the cycle" });
  const box = dialog(
    `Race on ${runs[0]?.network.name || "your network"}`,
    h("div", { class: "lanes" }, ...lanes.map(({ element }) => element)),
    h("div", { class: "race-controls" }, play, skip, cycle, verdict),
    chart,
  );
  box.id = "race";
  box.showModal();
  // Both lanes' light is drawn to one scale.
  const widest = new Signal(0);
  const stages = lanes.map((lane) => lane.stage(widest));

  const draw = (): void => chart.replaceChildren(drawRaceChart(race, chart, bound));
  const sizes = new ResizeObserver(draw);
  sizes.observe(chart);
  watch([race.cycle, race.state, race.failure, ...race.lanes.map(({ session }) => session.ending)], () => {
    const state = race.state.value;
    const [winner, words] = state === "done" ? judge(race, runs) : [-1, ""];
    box.dataset.race = state;
    widest.value = Math.max(...race.lanes.map(({ session }) => session.moment.value?.score ?? 0));
    setText(play, { running: "Pause", paused: "Play", done: "Race again" }[state]);
    skip.ariaDisabled = String(state === "done");
    setText(cycle, `Cycle ${thousands(race.cycle.value)}`);
    setText(verdict, race.failure.value ? `The race cannot go on. ${sentence(race.failure.value)}` : words);
    for (const [index, lane] of lanes.entries()) lane.show(index === winner);
    if (box.open) draw();
  });
  box.onclose = () => {
    sizes.disconnect();
    race.close();
    for (const stage of stages) stage.close();
    box.remove();
    if (resume) app.player.play();
  };
}

function laneView(race: Race, player: Player, index: number, runs: Run[], open: () => void) {
  const run = runs[index] as Run;
  const [score, unit, host] = [
    h("span", { class: "lane-score" }),
    h("span", { class: "hint" }),
    h("div", { class: "lane-stage" }),
  ];
  const opener = { type: "button", "aria-label": `Open ${letter(index)} on the main stage`, onclick: open };
  const element = h(
    "section",
    { class: `lane lane-${index}`, "aria-label": `Lane ${letter(index)}` },
    h(
      "div",
      { class: "lane-head" },
      h("span", { class: "badge" }, letter(index)),
      h(
        "div",
        { class: "lane-name" },
        h("h3", {}, run.algorithm.title),
        h("span", { class: "hint" }, particulars(run, runs)),
      ),
      h("p", { class: "lane-result" }, score, unit),
      h("button", opener, "Open"),
    ),
    host,
  );
  return {
    element,
    stage(widest: Signal<number>): Stage {
      const stage = new Stage(host, {}, `race-stage-${index}`);
      showOn(stage, player, { widest });
      return stage;
    },
    show(won: boolean): void {
      const [cycles, { measure }] = [race.cyclesRun(player), run.algorithm.problem];
      const caveat = player.session.moment.value?.caveat.words;
      setText(score, cycles > 0 ? figure(measure, race.scores(player, "best")(cycles - 1)) : "–");
      const status = race.ended(player)
        ? `after all ${count(cycles, "cycle")}`
        : isLive(run)
          ? "so far"
          : "best so far";
      setText(unit, `${measure.many}\n${caveat || status}`);
      element.classList.toggle("won", won);
    },
  };
}

/** What sets a lane apart: its seed, what is not a default, and where it differs from a rival of the same algorithm. */
function particulars({ values, algorithm }: Run, runs: Run[]): string {
  const differs = (key: string): boolean =>
    values[key] !== algorithm.defaults[key] ||
    runs.some((other) => other.algorithm.name === algorithm.name && other.values[key] !== values[key]);
  const keys = Object.keys(algorithm.defaults).filter(
    (key) => key !== "seed" && algorithm.defaults[key] && differs(key),
  );
  return [...keys, "seed"].map((key) => `${key} ${values[key]}`).join(" · ");
}

/** The better score wins. Equal scores are a draw, which says who got there first. */
function judge(race: Race, runs: Run[]): [winner: number, words: string] {
  const [a, b] = race.lanes.map((lane) => {
    const best = race.scores(lane, "best");
    let found = race.cyclesRun(lane) - 1;
    const score = best(found);
    while (found > 0 && best(found - 1) === score) found--;
    return { score, found };
  });
  const measure = runs[0]?.algorithm.problem.measure;
  if (!a || !b || !measure) return [-1, ""];
  const amount = (score: number): string => scoreWords(measure, score);
  if (a.score === b.score) {
    const first = `${letter(a.found < b.found ? 0 : 1)} got there first, in cycle ${thousands(Math.min(a.found, b.found))}.`;
    return [-1, `A draw, at ${amount(a.score)}. ${a.found === b.found || isLive(runs[0] ?? null) ? "" : first}`.trim()];
  }
  const winner = a.score < b.score === measure.rising ? 1 : 0;
  const [won, lost] = winner === 0 ? [a.score, b.score] : [b.score, a.score];
  return [winner, `${letter(winner)} wins, with ${amount(won)} against ${figure(measure, lost)}.`];
}
