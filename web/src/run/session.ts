import { WorkerLost } from "../go-worker";
import type { Network } from "../network";
import { Signal } from "../signal";
import type { Payload } from "../worker-messages";
import { History } from "./history";
import type { Catalogue, Ending, Moment, Opened, Places, Recorded } from "./messages";
import { type Method, newSolver, type ReplyTo, type RequestOf, type Solver } from "./solver";

export interface Run extends Opened {
  network: Network;
  places: Places;
}

/** The key of the chart's line whose routes are on show. */
export type Routes = "best" | "probabilistic" | "deterministic";

/** Whether a run's network travels in its link, rather than being built in. */
export function isOwn({ net }: Pick<Run, "net">): boolean {
  return /^\d/.test(net);
}

export interface Scene extends Recorded {
  cycle: number;
  follow: number | null;
  bytes: Uint8Array;
}

/** The wavelengths in use on every fibre, as bytes for the stage. */
export interface Light {
  bytes: Uint8Array;
  highest: number;
}

/** What the page wants the worker to be showing. */
export interface Wish {
  /** Infinity races to the end. */
  cycle: number;
  routes: Routes;
  follow: number | null;
  /** Whether the ants' moves are wanted. */
  scene: boolean;
  /** Whether the cycle was reached by playing on, and not by a jump. */
  onward?: boolean;
  light: boolean;
  /** Whether the trails are wanted once the run is over. */
  remains: boolean;
}

export interface SessionEvents {
  onProgress?(loaded: number, total: number): void;
  /** The worker was lost and has been replaced. The run goes on. */
  onRecovered?(why: string): void;
  /** The solver cannot go on until `retry` is called. */
  onFailed?(cause: Error): void;
}

interface Job {
  work(): Promise<void>;
  fail(cause: Error): void;
}

/** One call works this long, so that a pause or a new wish is heard soon. */
const callMillis = 15;
/** A worker that has been in one call for longer is replaced, rather than waited for. */
const patienceMillis = 1000;
/** Looking ahead makes seeking quick, but should not drain a battery on a long run. */
const lookAheadMillis = 2500;
/** Ants × links, up to which running cycles twice costs little. */
const mostSmallLevels = 2_000_000;

/**
 * Keeps one worker's run where the page wishes it. Only `next` talks to the worker, one call at a time,
 * so replies never cross. The page holds all that is needed to rebuild a worker that is lost.
 */
export class Session {
  readonly catalogue = new Signal<Catalogue | null>(null);
  readonly run = new Signal<Run | null>(null);
  readonly moment = new Signal<Moment | null>(null);
  readonly scene = new Signal<Scene | null>(null);
  /** The trails at the end of the run, where there is no scene. */
  readonly remains = new Signal<Scene | null>(null);
  readonly light = new Signal<Light | null>(null);
  readonly ending = new Signal<Ending | null>(null);
  /** Every cycle up to the furthest visited. It changes with `moment`. */
  history = new History(1);
  /** The score of the run that it is charted beside, for the same cycles, if there is one. */
  beside = new History(1);

  private wish: Wish = { cycle: 0, routes: "best", follow: null, scene: true, light: false, remains: false };
  /** On a field ants never rest, so the next cycle's scene is kept ready. */
  private upcoming: Scene | null = null;
  /** A scene that stays on show, though the run has been amended under it. */
  private outdated: Scene | null = null;
  private holdsRun = false;
  private placed: { cycle: number; done: boolean; routes: Routes; light: boolean } | null = null;
  private openings: Job[] = [];
  private questions: Job[] = [];
  private busySince: number | null = null;
  private lookedAhead = 0;
  private losses = 0;
  private replacing = false;
  private halted = false;

  constructor(
    private readonly events: SessionEvents = {},
    private readonly worker: Solver = newSolver({ onProgress: events.onProgress, stateful: true }),
  ) {}

  get wanted(): Wish {
    return this.wish;
  }

  want(change: Partial<Wish>): void {
    this.wish = { ...this.wish, ...change };
    if (this.wish.onward && this.upcoming?.cycle === this.wish.cycle) this.scene.value = this.upcoming;
    void this.pump();
  }

  /**
   * Opens a link, which is made only when its turn comes, so that it can build on the links before it.
   * `adopt` says where to go in the new run. A link that fails leaves the present run as it was.
   */
  open(link: () => string, adopt: (run: Run) => Partial<Wish>): Promise<Run> {
    if (this.run.value && this.busySince !== null && performance.now() - this.busySince > patienceMillis) {
      this.replacing = true;
      this.worker.close();
    }
    return this.enqueue(this.openings, async () => {
      const old = this.run.value;
      const { value } = await this.worker.call("open", { link: link(), net: old?.net });
      const run = { network: old?.network, places: old?.places, ...standIns(value), ...value } as Run;
      this.holdsRun = true;
      this.placed =
        this.upcoming =
        this.moment.value =
        this.scene.value =
        this.remains.value =
        this.light.value =
        this.ending.value =
          null;
      this.history = new History(run.algorithm.problem.lines.length);
      this.beside = new History(1);
      this.lookedAhead = 0;
      this.wish = { ...this.wish, ...adopt(run) };
      this.run.value = run;
      return run;
    });
  }

  /** Opens a link that differs from the present one only from some cycle on, with no break in what is on show. */
  amend(link: (run: Run) => string, from: number): Promise<void> {
    const amended = this.run.value?.values.scene;
    return this.enqueue(this.openings, async () => {
      const old = this.run.value;
      if (!old || old.values.scene !== amended) return;
      const { value } = await this.worker.call("open", { link: link(old), net: old.net });
      [this.holdsRun, this.outdated, this.lookedAhead] = [true, this.scene.value, 0];
      this.placed = this.upcoming = this.remains.value = this.ending.value = null;
      this.history.cut(from);
      this.beside.cut(from);
      this.run.value = { ...old, ...value };
    });
  }

  /** Calls the worker once it has reached the wished cycle, or at once while it races. */
  ask<M extends Method>(method: M, request: RequestOf<M>, payload?: Payload): Promise<ReplyTo<M>> {
    return this.enqueue(this.questions, () => this.worker.call(method, request, payload));
  }

  retry(): void {
    this.halted = false;
    this.losses = 0;
    void this.pump();
  }

  close(): void {
    this.halted = this.replacing = true;
    this.worker.close();
  }

  private get small(): boolean {
    const run = this.run.value;
    return run !== null && run.ants.length * run.network.links.length <= mostSmallLevels;
  }

  private enqueue<T>(queue: Job[], work: () => Promise<T>): Promise<T> {
    return new Promise((resolve, fail) => {
      queue.push({ work: async () => resolve(await work()), fail });
      this.retry();
    });
  }

  private async pump(): Promise<void> {
    if (this.busySince !== null) return;
    for (let work = this.next(); work && !this.halted; work = this.next()) {
      this.busySince = performance.now();
      await work().catch((cause: Error) => this.recover(cause));
    }
    this.busySince = null;
  }

  private next(): (() => Promise<void>) | null {
    const [run, placed, scene, wish] = [this.run.value, this.placed, this.scene.value, this.wish];
    if (!this.catalogue.value) return () => this.fetchCatalogue();
    if (this.openings.length > 0) return () => this.perform(this.openings);
    if (run && !this.holdsRun) return () => this.reopen(run);
    const arrived = placed?.routes === wish.routes && (placed.light || !wish.light) && reaches(placed, wish.cycle);
    const racing = placed && wish.cycle === Infinity;
    if (this.questions.length > 0 && (arrived || racing || !run)) return () => this.perform(this.questions);
    if (!run) return null;
    if (!placed || !arrived) return () => this.seek();
    if (placed.done) return wish.remains && !this.remains.value ? () => this.record(placed.cycle, this.remains) : null;
    const lacks = (held: Scene | null, cycle: number): boolean =>
      wish.scene && (held?.cycle !== cycle || held.follow !== wish.follow || held === this.outdated);
    if (lacks(scene, placed.cycle)) return () => this.record(placed.cycle, this.scene);
    const next = placed.cycle + 1;
    if (run.algorithm.problem.field && next < run.cycles && lacks(this.upcoming, next)) return () => this.prepare(next);
    return this.small && !this.ending.value && this.lookedAhead < lookAheadMillis ? () => this.lookAhead() : null;
  }

  /** A job stays in its queue while the worker is replaced, and so is tried again. */
  private async perform(queue: Job[]): Promise<void> {
    const job = queue[0];
    try {
      await job?.work();
    } catch (cause) {
      if (cause instanceof WorkerLost) throw cause;
      job?.fail(cause as Error);
    }
    queue.shift();
  }

  private async fetchCatalogue(): Promise<void> {
    this.catalogue.value = (await this.worker.call("catalogue", {})).value;
  }

  private async reopen(run: Run): Promise<void> {
    await this.worker.call("open", { link: run.link, net: run.net });
    this.holdsRun = true;
  }

  private async seek(): Promise<void> {
    const { cycle, routes, light } = this.wish;
    const request = {
      cycle: Math.min(cycle, 2 ** 30),
      line: routes,
      light,
      millis: callMillis,
      rows: this.history.cycles,
    };
    const { value: moment, bytes } = await this.worker.call("seek", request);
    this.history.add(moment.history);
    this.beside.add(moment.beside ?? []);
    this.placed = { cycle: moment.cycle, done: moment.done, routes, light };
    if (cycle === Infinity && this.wish.cycle === this.moment.value?.cycle && moment.cycle > this.wish.cycle) {
      // The race was paused during this call. A small run goes back to the cycle on show; a large one would take long.
      if (this.small) return;
      this.wish = { ...this.wish, cycle: moment.cycle };
    }
    // On the way back from a checkpoint the run passes through cycles that nobody asked to see.
    const furthest = moment.cycle >= this.history.cycles && moment.cycle >= (this.moment.value?.cycle ?? 0);
    if (!furthest && !reaches(moment, cycle)) return;
    if (furthest) this.losses = 0;
    if (moment.digest) this.ending.value = { cycle: moment.cycle, digest: moment.digest };
    // A time-lapse keeps its last scene while the solver works towards the next, so that its ants walk on.
    if (moment.done || !this.wish.scene || (!reaches(moment, cycle) && !this.wish.onward)) this.scene.value = null;
    if (!moment.done) this.remains.value = null;
    if (bytes.length > 0 || !light) this.light.value = light ? { bytes, highest: moment.highest ?? 0 } : null;
    this.moment.value = moment;
  }

  private async record(cycle: number, into: Signal<Scene | null>): Promise<void> {
    const follow = into === this.scene ? this.wish.follow : null;
    const { value, bytes } = await this.worker.call("record", { follow: follow ?? -1 });
    into.value = { ...value, cycle, follow, bytes };
  }

  private async prepare(cycle: number): Promise<void> {
    const { follow } = this.wish;
    const { value, bytes } = await this.worker.call("record", { follow: follow ?? -1, next: true });
    this.upcoming = { ...value, cycle, follow, bytes };
    this.want({});
  }

  private async lookAhead(): Promise<void> {
    const began = performance.now();
    this.ending.value = (await this.worker.call("lookAhead", { millis: callMillis })).value;
    this.lookedAhead += performance.now() - began;
  }

  private recover(cause: Error): void {
    this.holdsRun = false;
    this.placed = null;
    if (this.replacing) {
      this.replacing = false;
    } else if (cause instanceof WorkerLost && this.catalogue.value && ++this.losses <= 2) {
      this.events.onRecovered?.(cause.message);
    } else {
      this.halted = true;
      if (this.run.value) for (const job of this.openings.splice(0)) job.fail(cause);
      for (const job of this.questions.splice(0)) job.fail(cause);
      this.events.onFailed?.(cause);
    }
  }
}

/** A run on a field has an empty network, which bears the name of its scene. */
function standIns({ algorithm, values }: Opened): Partial<Run> {
  const { field } = algorithm.problem;
  if (!field) return {};
  const name = field.scenes.find(({ name }) => name === values.scene)?.title ?? "Your own ground";
  return {
    network: { name, fibre: "shared", channelGbps: 1, nodes: [], links: [], demands: [] },
    places: { points: [], geographic: false, colours: [] },
  };
}

function reaches(place: { cycle: number; done: boolean }, cycle: number): boolean {
  return place.cycle === cycle || (place.done && place.cycle < cycle);
}
