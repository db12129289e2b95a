import { Clock } from "../run/clock";
import { callHaste, callRate, cycleRate, leastSeconds, prefersStillness } from "../run/pace";
import { Player } from "../run/player";
import { Signal } from "../signal";

/** Plays two runs level, cycle for cycle. Both players stay paused, and one clock moves their playheads. */
export class Race {
  readonly lanes: Player[];
  /** The cycle that both have reached, unless one ended before it. */
  readonly cycle = new Signal(0);
  readonly state = new Signal<"running" | "paused" | "done">("paused");
  readonly failure = new Signal<Error | null>(null);

  private readonly clock = new Clock((seconds) => this.tick(seconds));
  private target = 0;
  /** The seconds that the race has run, and those since the cycle on show began. */
  private watched = 0;
  private shownFor = 0;
  private hurrying = false;

  constructor() {
    this.lanes = [this.newLane(), this.newLane()];
  }

  /** Fails with the first lane's error, which is marked with the lane's letter. */
  async open(links: string[]): Promise<void> {
    const start = { cycle: 0, step: 0, playing: false, follow: null };
    const lost = new Promise((_, fail) => this.failure.subscribe(() => fail(this.failure.value)));
    const openings = this.lanes.map((lane, index) =>
      lane
        .load(
          () => links[index] ?? "",
          () => start,
        )
        .catch((cause: Error) => {
          throw new Error(`Lane ${letter(index)}: ${cause.message}`);
        }),
    );
    await Promise.race([Promise.all(openings), lost]);
    if (!prefersStillness()) this.toggle();
  }

  toggle(): void {
    if (this.state.value === "running") this.enter("paused");
    else this.play(false);
  }

  /** Goes to the finish without showing the ants walk. */
  hurry(): void {
    if (this.state.value !== "done") this.play(true);
  }

  close(): void {
    this.enter("paused");
    for (const lane of this.lanes) lane.close();
  }

  /** The cycle at which a lane ends, or may end. */
  length({ session }: Player): number {
    return session.ending.value?.cycle ?? session.run.value?.cycles ?? 1;
  }

  /** Whether a lane has ended by the cycle on show. */
  ended({ session }: Player): boolean {
    return (session.ending.value?.cycle ?? Infinity) <= this.cycle.value;
  }

  /** One of a lane's scores for each cycle so far: of the routes walked, or of the best plan. */
  scores({ session }: Player, which: "walked" | "best"): (cycle: number) => number {
    return (cycle) => session.history.at(cycle, which === "best" ? undefined : 0);
  }

  /** The cycles that a lane has run by the cycle on show. */
  cyclesRun({ session }: Player): number {
    return Math.min(this.cycle.value, session.history.cycles);
  }

  private newLane(): Player {
    return new Player({
      onFailed: (cause) => {
        this.failure.value = cause;
        this.enter("paused");
      },
    });
  }

  private play(hurrying: boolean): void {
    if (this.state.value === "done") {
      this.cycle.value = this.watched = this.target = 0;
      for (const lane of this.lanes) lane.seek(0);
    }
    this.hurrying = hurrying;
    this.failure.value = null;
    for (const lane of this.lanes) lane.session.retry();
    this.enter("running");
  }

  private enter(state: "running" | "paused" | "done"): void {
    this.state.value = state;
    this.clock.running = state === "running";
  }

  private go(cycle: number): void {
    this.target = cycle;
    this.shownFor = 0;
    for (const lane of this.lanes) lane.leap(cycle);
  }

  private arrived({ session, staged }: Player): boolean {
    const moment = session.moment.value;
    if (!moment || !(staged.value || this.hurrying)) return false;
    return moment.done ? moment.cycle <= this.target : session.scene.value?.cycle === this.target;
  }

  private tick(seconds: number): void {
    for (const { staged, session, lapse } of this.lanes) {
      if (staged.value && session.scene.value)
        lapse.value += seconds * (session.scene.value.calls ? callHaste("fast") : 1);
    }
    if (!this.lanes.every((lane) => this.arrived(lane))) return;
    this.cycle.value = Math.max(...this.lanes.map(({ session }) => session.moment.value?.cycle ?? 0));
    const running = this.lanes.filter((lane) => !this.ended(lane));
    if (running.length === 0) {
      this.enter("done");
      return;
    }
    // The pace suits the nearer end, and never passes it, so that each lane is seen to finish.
    const end = Math.min(...running.map((lane) => this.length(lane)));
    const endsEarly = running.some(({ session }) => session.run.value?.algorithm.legend.settled);
    const calls = running[0]?.session.scene.value?.calls;
    const rate = calls ? callHaste("fast") * callRate(calls) : cycleRate("auto", end, this.watched, endsEarly);
    const least = leastSeconds(Math.max(...running.map(({ session }) => session.scene.value?.bytes.length ?? 0)));
    this.watched += seconds;
    this.shownFor += seconds;
    const phase = this.hurrying ? 1 : this.shownFor / Math.max(least, 1 / rate);
    const stride = this.hurrying ? Math.ceil(end / 4) : Math.max(1, Math.round(this.shownFor * rate));
    if (phase >= 1) this.go(Math.min(end, this.target + stride));
    else for (const lane of running) lane.time.value = phase * ((lane.session.scene.value?.steps ?? 0) + 1);
  }
}

export function letter(lane: number): string {
  return lane === 0 ? "A" : "B";
}
