// The visitor's edits. Each makes a new link from the present run, and opens it.
import { Refusal } from "../go-worker";
import { isLive } from "../live/calls";
import type { Network } from "../network";
import type { Algorithm, Catalogue, RunEvent } from "./messages";
import { prefersStillness } from "./pace";
import type { Arrival, Player } from "./player";
import type { Run, Session } from "./session";

/** Link keys and their values. An undefined value takes its default. */
export type Keys = Record<string, string | undefined>;

/** A link with no rev runs revision 1, so the keys of a new run come with their algorithm's newest. */
export function linkOf(keys: Keys): string {
  const pairs = Object.entries(keys).flatMap(([key, value]) => (value ? [`&${key}=${encodeURIComponent(value)}`] : []));
  return `#v=${keys.problem ? 2 : 1}${pairs.join("")}`;
}

export function keysOf(run: Run | null): Keys {
  return { net: run?.net, ...run?.values };
}

function edit(
  player: Player,
  change: (run: Run | null) => Keys,
  arrival: Partial<Arrival> = {},
  note = "",
): Promise<Run> {
  const { session } = player;
  return player.load(
    () => linkOf({ ...keysOf(session.run.value), ...change(session.run.value) }),
    (run) => {
      if (note) run.notes.push(note);
      const old = session.run.value;
      const sameAnts = old?.net === run.net && old.ants.length === run.ants.length;
      const playing = old ? player.eager : !prefersStillness();
      return { cycle: 0, step: 0, playing, follow: sameAnts ? player.follow.value : null, ...arrival };
    },
  );
}

/** Starts the run again with other values. */
export function changeSettings(player: Player, values: Keys): Promise<Run> {
  return edit(player, () => values);
}

/** The algorithms whose scores can be compared with one's, itself among them. */
export function rivalsOf(catalogue: Catalogue | null, { problem }: Algorithm): Algorithm[] {
  return catalogue?.algorithms.filter((other) => other.problem.name === problem.name) ?? [];
}

/** The algorithm that a link has when it names no problem and no algorithm. */
export function usualAlgorithm(catalogue: Catalogue | null): Algorithm | undefined {
  return catalogue?.algorithms.find(({ usual }) => usual);
}

/** What to change in a run's keys to give it another algorithm. It keeps the values whose defaults are the same. */
function algorithmKeys(run: Run | null, algorithm: Algorithm | undefined): Keys {
  const keys: Keys = {};
  for (const [key, value] of Object.entries(run?.algorithm.defaults ?? {})) {
    if (algorithm?.defaults[key] !== value) keys[key] = undefined;
  }
  for (const key of run?.algorithm.events ?? []) {
    if (algorithm?.problem.key !== run?.algorithm.problem.key) keys[key] = undefined;
  }
  const problem = algorithm && algorithm.problem.linkVersion > 1 ? algorithm.problem.key : undefined;
  return { ...keys, problem, algo: algorithm?.name, rev: algorithm?.defaults.rev };
}

export function changeAlgorithm(player: Player, algorithm: Algorithm | undefined): Promise<Run> {
  return edit(player, (run) => algorithmKeys(run, algorithm));
}

/** Gives the network on show to another problem's usual algorithm, with settings that are easy to watch. */
export function changeProblem(player: Player, key: string): Promise<Run> {
  const algorithm = player.session.catalogue.value?.algorithms.find(
    ({ usual, problem }) => usual && problem.key === key,
  );
  const arrival = { playing: player.startsPlaying, follow: null };
  player.chosenView.value = null;
  return withFitting(
    player,
    () => algorithm,
    (run, fitting) => ({ ...algorithmKeys(run, fitting), ...fitting?.problem.watchable }),
    arrival,
  );
}

/** Runs the present settings on a built-in network or the visitor's own, with another algorithm if need be. */
export async function changeNetwork(player: Player, network: string | Network): Promise<Run> {
  const { session } = player;
  const net = typeof network === "string" ? network : (await session.ask("pack", {}, { json: network })).value;
  const keys = (run: Run | null, algorithm: Algorithm | undefined): Keys => {
    return { ...algorithmKeys(run, algorithm), net, fibre: undefined, load: undefined, ...eventKeys(run, []) };
  };
  const fitting = (run: Run | null): Algorithm | undefined =>
    run?.algorithm.problem.anyNetwork ? run.algorithm : usualAlgorithm(session.catalogue.value);
  const arrival = { playing: player.startsPlaying };
  return withFitting(player, fitting, keys, arrival);
}

/** Opens the keys for an algorithm, or for the one that the solver suggests if that refuses the network. */
async function withFitting(
  player: Player,
  fitting: (run: Run | null) => Algorithm | undefined,
  keys: (run: Run | null, algorithm: Algorithm | undefined) => Keys,
  arrival: Partial<Arrival>,
): Promise<Run> {
  const { session } = player;
  try {
    return await edit(player, (run) => keys(run, fitting(run)), arrival);
  } catch (cause) {
    const refused = fitting(session.run.value);
    const hint = cause instanceof Refusal ? cause.hint : undefined;
    const instead = refused && rivalsOf(session.catalogue.value, refused).find(({ name }) => name === hint);
    if (!instead) throw cause;
    const note = `This network is too large for the paper's ants, so ${instead.name} is routing it.`;
    return edit(player, (run) => keys(run, instead), arrival, note);
  }
}

/**
 * Changes the run's events as the present cycle begins. The change is made in its turn, so quick edits build on
 * each other. A run that is nearly over is made longer, to show what follows. Live traffic that is playing moves on
 * to its next cycle for the change, so that its ants walk on.
 */
export function changeEvents(player: Player, change: (run: Run, cycle: number) => RunEvent[]): Promise<unknown> {
  const { session } = player;
  const flowing = isLive(session.run.value) && player.state.value === "running" && player.speed.value !== "max";
  // Just after an edit there is no moment yet, but the player knows where it is going.
  const cycle = flowing ? player.cycle + 1 : (session.moment.value?.cycle ?? player.cycle);
  const keys = (run: Run | null): Keys => {
    if (!run) return {};
    const { defaults, problem } = run.algorithm;
    const [length, per] = [problem.length?.key ?? "cycles", Number(run.values[problem.length?.per ?? ""] ?? 1)];
    const usual = Math.ceil(Number(problem.watchable?.[length] ?? defaults[length]) / per);
    const longer = run.cycles - cycle <= Math.min(run.cycles, usual) / 4;
    const added = longer ? per * (Math.min(mostCycles(session), cycle + usual) - run.cycles) : 0;
    return { ...eventKeys(run, change(run, cycle)), [length]: String(Number(run.values[length]) + added) };
  };
  if (!flowing) return edit(player, keys, { cycle });
  const amended = session.amend((run) => linkOf({ ...keysOf(run), ...keys(run) }), cycle);
  player.leap(cycle);
  return amended;
}

function mostCycles({ catalogue }: Session): number {
  return catalogue.value?.parameters.find(({ key }) => key === "cycles")?.max ?? Infinity;
}

/** Adds events while the run goes on, and makes it last for at least so many cycles. */
export function amendRun(player: Player, events: RunEvent[], cycles: number): Promise<void> {
  const { session, cycle } = player;
  // A run that is over may have been asked for a later cycle than its last, which would now be there to go to.
  if (player.state.value === "done") player.leap(cycle);
  return session.amend((run) => {
    const length = String(Math.min(mostCycles(session), Math.max(run.cycles, cycles)));
    return linkOf({ ...keysOf(run), ...eventKeys(run, [...run.events, ...events]), cycles: length });
  }, cycle);
}

/** Opens one of a field's scenes, with the present settings if the run is on that field already. */
export function changeScene(player: Player, algorithm: Algorithm, scene: string): Promise<Run> {
  const arrival = { playing: player.startsPlaying, follow: null };
  const keys = (run: Run | null): Keys => {
    return { ...algorithmKeys(run, algorithm), ...eventKeys(run, []), net: undefined, cycles: undefined, scene };
  };
  return edit(player, keys, arrival);
}

/** Cuts a link, or mends it. Doing so twice in one cycle undoes it. */
export function toggleLink(player: Player, link: number): Promise<unknown> {
  const what = String(link);
  const touches = (event: RunEvent): boolean => event.what === what && (event.key === "cut" || event.key === "mend");
  return changeEvents(player, ({ events, network }, cycle) => {
    const kept = events.filter((event) => !touches(event) || event.cycle < cycle);
    if (events.some((event) => touches(event) && event.cycle === cycle)) return kept;
    const last = kept.findLast(touches);
    const isCut = last ? last.key === "cut" : network.links[link]?.cut;
    return [...kept, { cycle, key: isCut ? "mend" : "cut", what }];
  });
}

export function eventKeys(run: Run | null, events: RunEvent[]): Keys {
  const list = (key: string): string =>
    events.flatMap((event) => (event.key === key ? [`${event.what}@${event.cycle}`] : [])).join(",");
  return Object.fromEntries(run?.algorithm.events.map((key) => [key, list(key)]) ?? []);
}

/** Ends the run here, with the best plan so far and a link that replays it. */
export async function stopHere(player: Player): Promise<Run> {
  const playing = player.eager;
  player.pause();
  const { value: link } = await player.session.ask("stop", {});
  return player.load(
    () => link,
    (run) => ({ cycle: run.cycles, step: 0, playing, follow: player.follow.value }),
  );
}
