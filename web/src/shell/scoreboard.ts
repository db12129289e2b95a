// The run's state in figures and in words.
import type { App } from "../app";
import { byId, setText } from "../dom";
import { besideOf } from "../live/calls";
import { throttled, watch } from "../signal";
import { figure, scoreWords, thousands, unitOf } from "../words";

/** A screen reader hears of a running colony this often. */
const narrationMillis = 10_000;

export function mountScoreboard(app: App): void {
  const { player, session, yardstick } = app;
  const signals = [player.state, session.run, session.moment, yardstick.reference, yardstick.proof];
  watch(signals, () => {
    const [run, moment, done] = [session.run.value, session.moment.value, player.state.value === "done"];
    const [best, rival] = [moment?.score ?? null, yardstick.rival];
    setText(byId("cycle"), String(moment?.cycle ?? 0));
    setText(byId("best-nwr"), best === null || !run ? "" : best.toFixed(run.algorithm.problem.measure.decimals));
    setText(byId("unit"), run ? unitOf(run.algorithm.problem.measure, best) : "");
    setText(byId("bound"), boundWords(app));
    setText(byId("rival"), rival ? `${rival.label}: ${thousands(rival.score)}` : "");
    setText(byId("blocked"), moment?.caveat.words ?? "");
    setText(byId("digest"), (done && moment?.digest) || "");
    byId("score").classList.toggle("optimal", best === yardstick.proof.value?.value && !moment?.caveat.words);
    byId("digest-line").hidden = !done;
    document.body.dataset.state = player.state.value;
  });
  watch([app.downloaded, session.catalogue, player.state], () => {
    byId("loading").hidden = session.catalogue.value !== null || player.state.value === "error";
    byId<HTMLProgressElement>("download").value = app.downloaded.value;
  });

  const narrate = (): void => setText(byId("narration"), narration(app));
  watch([player.state], narrate);
  const narrateSeldom = throttled(narrationMillis, narrate);
  watch([session.moment, yardstick.proof], () => (player.state.value === "running" ? narrateSeldom() : narrate()));
}

function boundWords({ session, yardstick }: App): string {
  const [moment, bound] = [session.moment.value, yardstick.proof.value?.value];
  const [other, measure] = [besideOf(session), session.run.value?.algorithm.problem.measure];
  if (other && measure) return `${other.name} on the same calls: ${figure(measure, other.score)}%`;
  if (bound === undefined) return "";
  if (moment?.score !== bound) return `at least ${thousands(bound)} ${bound === 1 ? "is" : "are"} needed`;
  return moment.caveat.blocked > 0 ? "the fewest for what has a route" : "proven optimal";
}

function narration(app: App): string {
  const [run, moment, state] = [app.session.run.value, app.session.moment.value, app.player.state.value];
  if (!run || !moment || state === "loading" || state === "error") return "";
  const score =
    moment.score === null ? "No score yet" : `So far: ${scoreWords(run.algorithm.problem.measure, moment.score)}`;
  return [
    `${{ running: "Running", paused: "Paused", done: "Finished" }[state]} at cycle ${moment.cycle}`,
    score,
    boundWords(app),
    moment.caveat.words,
    state === "done" &&
      run.check &&
      (run.check === moment.digest ? "It matches the link's check" : "It fails the link's check"),
  ]
    .filter(Boolean)
    .join("; ");
}
