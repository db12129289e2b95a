import { isLive } from "../live/calls";
import { Signal, watch } from "../signal";
import type { View } from "../stage/stage";
import { Clock } from "./clock";
import {
  callHaste,
  callRate,
  cycleRate,
  dwellSeconds,
  fieldRate,
  leastSeconds,
  prefersStillness,
  type Speed,
  stepRate,
} from "./pace";
import { type Routes, type Run, Session, type SessionEvents, type Wish } from "./session";
import type { Solver } from "./solver";

export type State = "loading" | "running" | "paused" | "done" | "error";

/** Where to go in a run that has just been opened. */
export interface Arrival {
  cycle: number;
  step: number;
  playing: boolean;
  follow: number | null;
}

/** A single step glides for this long, so that the eye can follow it. */
const glideSeconds = 0.35;

/**
 * Plays a run: it owns the playhead, and asks its session for whatever should be on show.
 * Within a cycle, time runs from 0 to the scene's steps while ants walk, and one more while the trails are updated.
 * At the quicker speeds it is a time-lapse: cycles pass faster than ants can walk, so the ants keep a clock of their own.
 */
export class Player {
  readonly session: Session;
  readonly state = new Signal<State>("loading");
  readonly time = new Signal(0);
  /** The seconds that the time-lapse has run since the last jump, or -1 while ants move in step. */
  readonly lapse = new Signal(0);
  /** The view that was asked for, if any, and the one on show. */
  readonly chosenView = new Signal<View | null>(null);
  readonly view = new Signal<View>("trails");
  readonly speed = new Signal<Speed>("auto");
  readonly follow = new Signal<number | null>(null);
  readonly routes = new Signal<Routes>("best");
  /** Set while something has gone so wrong that the run on show is not the one asked for. */
  readonly failed = new Signal(false);
  /** Cleared while there is no stage to watch, so that the first cycle is not missed. */
  readonly staged = new Signal(true);

  private readonly playing = new Signal(false);
  private readonly clock = new Clock((seconds) => this.tick(seconds));
  private glideTo: number | null = null;
  private dwelt = 0;
  /** Seconds of play since the start or the last event. */
  private watched = 0;
  /** In a time-lapse, the cycles that are due and the seconds that have passed since the one on show began. */
  private due = 0;
  private shownFor = 0;

  constructor(events: SessionEvents = {}, solver?: Solver) {
    const session = new Session(events, solver);
    this.session = session;
    watch([this.speed, this.follow], () => this.restartLapse(this.lapse.value < 0 && !this.playing.value));
    watch([session.run, session.moment, this.chosenView, this.speed, this.playing], () => this.chooseView());
    watch([this.speed, this.follow, this.routes, this.playing, this.view], () => this.wish());
    watch([session.moment, session.scene, this.playing, this.speed, this.failed, this.staged], () => this.settle());
  }

  /** Opens a link as it asks to be shown. */
  open(link: string): Promise<Run> {
    return this.load(
      () => link,
      ({ view }) => {
        this.speed.value = (view.speed as Speed | undefined) ?? "auto";
        this.routes.value = (view.routes as Routes | undefined) ?? "best";
        this.chosenView.value = (view.view as View | undefined) ?? null;
        return {
          cycle: Number(view.at ?? 0),
          step: Number(view.step ?? 0),
          playing: view.at === undefined && view.step === undefined && this.startsPlaying,
          follow: view.ant === undefined ? null : Number(view.ant),
        };
      },
    );
  }

  /** Opens a link at the present speed. If it fails, the present run goes on. */
  load(link: () => string, arrive: (run: Run) => Arrival): Promise<Run> {
    return this.session.open(link, (run) => {
      const { cycle, step, playing, follow } = arrive(run);
      this.follow.value = follow !== null && (follow < run.ants.length || isLive(run)) ? follow : null;
      this.playing.value = playing;
      this.failed.value = false;
      this.watched = 0;
      this.restartLapse(step > 0, run);
      this.place(step);
      return { ...this.wanted(), onward: false, cycle: this.racing && cycle === 0 ? Infinity : cycle };
    });
  }

  /** The cycle on show, or about to be. */
  get cycle(): number {
    const [moment, wanted] = [this.session.moment.value, this.session.wanted.cycle];
    if (wanted === Infinity) return moment?.cycle ?? 0;
    return Math.min(wanted, this.session.ending.value?.cycle ?? wanted);
  }

  /** Whether a new run should play. For a visitor who asks for less motion it does so only with no animation. */
  get startsPlaying(): boolean {
    return !prefersStillness() || this.speed.value === "max";
  }

  /** True while running, and also at the end of a run that was not paused. */
  get eager(): boolean {
    return this.playing.value;
  }

  play(): void {
    if (this.session.moment.value?.done && this.cycle === this.session.moment.value.cycle) this.restart();
    this.glideTo = null;
    this.failed.value = false;
    this.playing.value = true;
    if (this.lapse.value < 0) this.restartLapse(false);
    this.session.retry();
  }

  pause(): void {
    this.playing.value = false;
    this.glideTo = null;
    this.wish();
  }

  toggle(): void {
    if (this.state.value === "running") this.pause();
    else this.play();
  }

  restart(): void {
    this.watched = 0;
    this.restartLapse(false);
    this.go(0, 0);
  }

  /** Pauses at a cycle, and at a step within it. */
  seek(cycle: number, step = 0): void {
    this.pause();
    this.restartLapse(step > 0);
    this.go(Math.max(0, cycle), step);
  }

  /** Moves a paused player on through its time-lapse, for a caller that keeps the time. */
  leap(cycle: number): void {
    this.go(cycle, 0, true);
  }

  stepForward(): void {
    this.restartLapse(true);
    const from = this.glideTo ?? this.time.value;
    const steps = this.steps;
    this.pause();
    if (steps === null) return;
    if (from > steps) this.go(this.cycle + 1, 0);
    else if (prefersStillness()) this.advance(Math.floor(from) + 1, steps);
    else [this.time.value, this.glideTo] = [from, Math.floor(from) + 1];
    this.settle();
  }

  stepBack(): void {
    this.restartLapse(true);
    const from = this.glideTo ?? this.time.value;
    this.pause();
    if (from > 0 && from !== Infinity) this.go(this.cycle, Math.ceil(from) - 1);
    else if (this.cycle > 0) this.go(this.cycle - 1, Infinity);
  }

  close(): void {
    this.playing.value = this.clock.running = false;
    this.session.close();
  }

  private get racing(): boolean {
    return this.playing.value && this.speed.value === "max";
  }

  /** The steps in the cycle under the playhead, or null until its scene has come. */
  private get steps(): number | null {
    const scene = this.session.scene.value;
    return scene?.cycle === this.session.wanted.cycle ? scene.steps : null;
  }

  private wanted(): Omit<Wish, "cycle"> {
    const [routes, follow, view] = [this.routes.value, this.follow.value, this.view.value];
    return { routes, follow, scene: !this.racing, light: view === "light", remains: view === "trails" };
  }

  private chooseView(): void {
    const [problem, moment] = [this.session.run.value?.algorithm.problem, this.session.moment.value];
    const ended = moment?.done;
    const views = [this.chosenView.value, ended && problem?.endView, this.racing && "load", problem?.views[0]];
    this.view.value = views.find((view): view is View => problem?.views.includes(view as View) ?? false) ?? "trails";
  }

  /** Ants move in step while one is followed, at the slow speeds, on a field, and when the visitor is stepping. */
  private restartLapse(stepping: boolean, run = this.session.run.value): void {
    const quick = this.speed.value !== "think" && this.speed.value !== "slow" && !run?.algorithm.problem.field;
    const lapsing = quick && this.follow.value === null && !stepping;
    if (!lapsing && this.lapse.value > 0) this.place(0);
    this.lapse.value = lapsing ? 0 : -1;
    this.due = this.shownFor = 0;
  }

  private wish(): void {
    const racedFrom = this.session.wanted.cycle === Infinity;
    // A race sets off from the cycle on show, so one that is still on its way there must arrive first.
    const arrived = racedFrom || this.session.moment.value?.cycle === this.cycle;
    if (this.racing) this.place(0);
    this.session.want({ ...this.wanted(), cycle: this.racing && arrived ? Infinity : this.cycle });
  }

  private go(cycle: number, step: number, onward = false): void {
    this.place(step);
    this.session.want({ cycle, onward });
    this.settle();
  }

  private place(time: number): void {
    this.glideTo = null;
    this.dwelt = 0;
    this.time.value = time;
  }

  private settle(): void {
    const [moment, steps] = [this.session.moment.value, this.steps];
    if (this.racing && moment?.cycle === this.session.wanted.cycle && !moment.done) this.wish();
    if (steps !== null && this.time.value >= steps + 1) this.time.value = steps;
    this.state.value = this.describe();
    this.clock.running = this.glideTo !== null || (this.state.value === "running" && !this.racing);
  }

  private describe(): State {
    const moment = this.session.moment.value;
    if (this.failed.value) return "error";
    if (!moment || (!this.staged.value && !this.racing)) return "loading";
    if (moment.done && this.cycle === moment.cycle) return "done";
    if (this.playing.value) return "running";
    return this.state.value === "loading" && moment.cycle !== this.cycle ? "loading" : "paused";
  }

  private tick(seconds: number): void {
    const [steps, time, speed] = [this.steps, this.time.value, this.speed.value];
    if (this.glideTo === null) this.watched += seconds;
    if (this.lapse.value >= 0) {
      this.tickLapse(seconds, steps);
      return;
    }
    if (steps === null) return;
    if (this.glideTo !== null) {
      this.advance(Math.min(this.glideTo, time + seconds / glideSeconds), steps);
      if (this.time.value === this.glideTo) this.glideTo = null;
      this.settle();
      return;
    }
    if (this.session.run.value?.algorithm.problem.field) {
      const next = time + seconds * fieldRate(speed, this.follow.value !== null);
      if (next < steps + 1) this.time.value = next;
      else this.go(this.cycle + 1, Math.min(steps, next - steps - 1), true);
      return;
    }
    // Once the followed ant has arrived there is no more thinking to watch.
    const last = this.session.scene.value?.choices.at(-1);
    const pace = speed === "think" && last && time >= last.step + 1 ? "auto" : speed;
    const dwell = dwellSeconds(pace);
    this.dwelt = Number.isInteger(time) ? this.dwelt + seconds : 0;
    if (Number.isInteger(time) && this.dwelt < dwell) return;
    const next = time + seconds * stepRate(pace, steps);
    this.due += seconds * this.cycleRate;
    this.advance(dwell ? Math.min(next, Math.floor(time) + 1) : next, steps);
  }

  private get cycleRate(): number {
    const calls = this.session.scene.value?.calls;
    // Shown step by step, live traffic skips no cycle.
    if (isLive(this.session.run.value))
      return calls && this.lapse.value >= 0 ? callHaste(this.speed.value) * callRate(calls) : 0;
    const [run, ending] = [this.session.run.value, this.session.ending.value];
    return cycleRate(
      this.speed.value,
      ending?.cycle ?? run?.cycles ?? 1,
      this.watched,
      run?.algorithm.legend.settled ?? false,
    );
  }

  private tickLapse(seconds: number, steps: number | null): void {
    const [rate, least] = [this.cycleRate, leastSeconds(this.session.scene.value?.bytes.length ?? 0)];
    const scene = this.session.scene.value;
    if (scene) this.lapse.value += seconds * (scene.calls ? callHaste(this.speed.value) : 1);
    // A solver that cannot keep up is not asked for ever longer leaps.
    this.due = Math.min(this.due + seconds * rate, Math.max(1.5, rate * (least + 0.5)));
    this.shownFor += seconds;
    if (steps !== null) this.advance((steps + 1) * Math.min(this.due, this.shownFor / least), steps);
  }

  private advance(time: number, steps: number): void {
    if (time < steps + 1) {
      this.time.value = time;
      return;
    }
    const stride = this.playing.value ? Math.max(1, Math.floor(this.due)) : 1;
    let next = this.cycle + stride;
    [this.due, this.shownFor] = [Math.max(0, this.due - stride), 0];
    const event = this.session.run.value?.events.find(({ cycle }) => cycle > this.cycle && cycle <= next);
    if (event) [next, this.watched] = [event.cycle, 0]; // slow down to show what follows
    this.go(next, 0, true);
  }
}
