/** Ticks on every frame while it runs. A hidden tab has no frames, so a timer stands in for them. */
export class Clock {
  private frame = 0;
  private timer?: ReturnType<typeof setTimeout>;
  private last: number | null = null;

  constructor(private readonly onTick: (seconds: number) => void) {}

  set running(on: boolean) {
    if (on === (this.last !== null)) return;
    this.last = on ? performance.now() : null;
    this.schedule();
  }

  private schedule(): void {
    cancelAnimationFrame(this.frame);
    clearTimeout(this.timer);
    if (this.last === null) return;
    this.frame = requestAnimationFrame(this.tick);
    this.timer = setTimeout(this.tick, 300);
  }

  private readonly tick = (): void => {
    const now = performance.now();
    const seconds = (now - (this.last ?? now)) / 1000;
    this.last = now;
    this.schedule();
    this.onTick(document.hidden ? seconds : Math.min(seconds, 0.35));
  };
}
