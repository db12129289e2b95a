// What the page needs to know of a run whose ants are calls: new ones in every cycle.
import type { RunEvent } from "../run/messages";
import type { Player } from "../run/player";
import type { Run, Session } from "../run/session";
import { count, linkName, nodeName, thousands } from "../words";

/** The stage adds this to an ant's number for each cycle that has begun since its own. */
const callsApart = 4096;

export function isLive(run: Run | null): boolean {
  return run?.algorithm.problem.length?.key === "calls";
}

/** The ants that can be followed just now. */
export function antsOf({ run, scene }: Session): Run["ants"] {
  return scene.value?.calls?.ants ?? run.value?.ants ?? [];
}

/** Follows an ant that was clicked. A call is soon over, so the run pauses where its ant sets off. */
export function followClicked(player: Player, ant: number | null): void {
  const scene = player.session.scene.value;
  if (ant === null || !scene?.calls) player.follow.value = ant;
  else {
    player.follow.value = ant % callsApart;
    player.seek(scene.cycle - Math.floor(ant / callsApart));
  }
}

/** The load, and the node of a rush, at a cycle. */
export function trafficAt({ events, values }: Run, cycle: number): { load: number; rush: number | null } {
  const last = (key: string) => events.findLast((event) => event.key === key && event.cycle <= cycle)?.what;
  const rush = last("rush") ?? "none";
  return { load: Number(last("newload") ?? values.load), rush: rush === "none" ? null : Number(rush) };
}

/** The algorithm that is charted beside the run, with its score on the calls so far. */
export function besideOf({ run, moment, beside }: Session): { name: string; score: number } | null {
  const [name, cycle] = [run.value?.algorithm.problem.beside?.toUpperCase(), moment.value?.cycle];
  return name && cycle && beside.cycles >= cycle ? { name, score: beside.at(cycle - 1) } : null;
}

/** How a run ended, counted in calls. Its score is the percentage that was blocked. */
export function outcomeOf(session: Session, score: number): string {
  const [calls, other] = [Number(session.run.value?.values.calls), besideOf(session)];
  const blocked = (percent: number): string => thousands(Math.round((percent * calls) / 100));
  const against = other ? ` ${other.name} blocks ${blocked(other.score)} of the same calls.` : "";
  return `${blocked(score)} of ${count(calls, "call")} blocked.${against}`;
}

export function newsOf({ network }: Run, { key, what }: RunEvent): string {
  if (key === "newload")
    return `The load is now ${thousands(Number(what))} Erlang: so many calls want to be up at once.`;
  if (key === "cut") return `${linkName(network, Number(what))} has been cut. Its calls set out again.`;
  if (key === "mend") return `${linkName(network, Number(what))} has been mended.`;
  if (what === "none") return "The rush is over.";
  return `A rush: three times as many calls are now bound for ${nodeName(network, Number(what))}.`;
}
