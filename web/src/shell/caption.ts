// The line of plain words over the stage, which says what is happening now.
import type { App } from "../app";
import { byId, setText } from "../dom";
import { forages } from "../field/paths";
import { antsOf, isLive, newsOf, outcomeOf } from "../live/calls";
import { throttled, watch } from "../signal";
import { count, linkName, pairName, scoreWords, sentence, thousands } from "../words";

/** A sentence about a running colony stays long enough to be read. */
const readingMillis = 1500;
/** A cut or a repair is told of for this share of the run. */
const newsShare = 0.06;

export function mountCaption(app: App): void {
  const { player, session, before } = app;
  const show = (): void => setText(byId("doing"), captionWords(app));
  const showSeldom = throttled(readingMillis, show);
  watch([session.run, player.state, player.view, player.follow, before.score, before.light, app.pointedAt], show);
  watch([player.time], () => session.scene.value?.senses && show());
  watch([session.scene], () =>
    player.state.value === "running" && player.follow.value === null ? showSeldom() : show(),
  );

  watch([session.run, session.moment, player.state, app.pointedAt, before.light], () => {
    const [check, digest] = [session.run.value?.check, session.moment.value?.digest];
    const differs = Boolean(check) && check !== digest;
    const [same, other] = [
      "Reproduced exactly.",
      `The result differs from the link's check, ${check}: the link was edited or damaged.`,
    ];
    setText(byId("verdict"), differs ? other : check ? same : "Finished.");
    byId("verdict").classList.toggle("differs", differs);
    byId("verdict").hidden =
      player.state.value !== "done" || app.pointedAt.value !== null || before.light.value !== null;
  });
}

export function captionWords(app: App): string {
  const { player, session } = app;
  const [run, scene] = [session.run.value, session.scene.value];
  if (app.pointedAt.value) return app.pointedAt.value;
  if (!run) return "Ants are about to route traffic through an optical network.";
  if (player.state.value === "done") return endWords(app);
  const ant = antsOf(session)[player.follow.value ?? -1];
  if (run.algorithm.problem.field) {
    const [sense, caveat] = [scene?.senses?.[Math.floor(player.time.value)], session.moment.value?.caveat.words];
    if (sense)
      return `Following one ant. It ${sense.laden ? "has a crumb, and feels for the scent of home" : "is searching, and feels for the scent of food"}.`;
    if (caveat) return sentence(caveat);
  } else if (ant) return `Following one ant: ${pairName(run.network, ant)}.`;
  const news = run.events.findLast(({ cycle }) => cycle > 0 && cycle <= player.cycle);
  if (news && player.cycle - news.cycle < Math.max(2, Math.min(newsShare * run.cycles, isLive(run) ? 10 : Infinity))) {
    if (isLive(run)) return newsOf(run, news);
    if (forages(run)) return news.key === "cut" ? "A path has been blocked." : "A path has been opened.";
    const link = linkName(run.network, Number(news.what));
    if (news.key === "cut") return `${link} has been cut. Its ants must find a way round.`;
    if (news.key === "mend") return `${link} has been mended, and is there to be found again.`;
  }
  return scene?.caption || run.algorithm.doing;
}

function endWords({ session, before, yardstick, player }: App): string {
  const [run, moment, plain] = [session.run.value, session.moment.value, yardstick.reference.value?.before];
  if (!run || moment?.score == null) return "";
  if (isLive(run)) return outcomeOf(session, moment.score);
  const { problem, name } = run.algorithm;
  if (moment.caveat.words) return `${scoreWords(problem.measure, moment.score)}, but ${moment.caveat.words}.`;
  if (!problem.before) return `${scoreWords(problem.measure, moment.score)}.`;
  if (before.light.value)
    return `${plain?.label} pile up on a few links, and need ${count(before.score.value, "colour")} of light.`;
  const against = plain && plain.algo !== name ? ` ${plain.label} need ${thousands(plain.score)}.` : "";
  const colours =
    player.view.value === "light"
      ? `${count(moment.score, "colour")} of light`
      : scoreWords(problem.measure, moment.score);
  return `All the traffic fits in ${colours}.${against}`;
}
