import { Before } from "./run/before";
import { Player } from "./run/player";
import { Yardstick } from "./run/reference";
import { Keyboard } from "./shell/keyboard";
import { Notices } from "./shell/notices";
import { Signal } from "./signal";
import type { Highlight } from "./stage/stage";
import { sentence } from "./words";

export type Panel = "learn" | "ant" | "plan" | "lab" | "tune";

/** The page's state. Every part of the page reads it, and none knows of another part. */
export class App {
  readonly notices = new Notices();
  readonly keyboard = new Keyboard();
  readonly panel = new Signal<Panel>("learn");
  /** The chapter on show, or null for the first. */
  readonly lesson = new Signal<string | null>(null);
  /** A teacher's lesson as it is packed in a link, or null for Antwave's own. */
  readonly book = new Signal<string | null>(null);
  /** The lesson that was last opened as a file. */
  readonly lessonFile = new Signal<{ name: string; text: string } | null>(null);
  readonly theme = new Signal<"light" | "dark">("light");
  /** The share of the solver that has been downloaded. */
  readonly downloaded = new Signal(0);
  /** What the stage lights up, and the words for a strand that the pointer is on. */
  readonly spotlight = new Signal<Highlight | null>(null);
  readonly pointedAt = new Signal<string | null>(null);
  /** Whether the step buttons, the speed, the digest and all the chart's lines are unfolded. */
  readonly details = new Signal(false);
  /** Whether a click on the stage picks a link to cut. */
  readonly cutting = new Signal(false);
  /** The link last clicked on the stage. */
  readonly pickedLink = new Signal<number | null>(null);

  readonly player: Player = new Player({
    onProgress: (loaded, total) => {
      this.downloaded.value = loaded / total;
    },
    onRecovered: (why) => this.notices.note(`${why} It was started again, and the run goes on.`),
    onFailed: (cause) => {
      this.player.failed.value = true;
      this.notices.error(`The solver cannot go on. ${sentence(cause)}`, { "Try again": () => this.retry() });
    },
  });
  readonly session = this.player.session;
  readonly yardstick = new Yardstick(this.player);
  readonly before = new Before(this.player, this.yardstick);

  /** Shows the error of something that the visitor asked for, or clears the last error if it works. */
  async attempt(work: Promise<unknown>): Promise<boolean> {
    try {
      await work;
      this.notices.clearError();
      return true;
    } catch (cause) {
      if (!this.player.failed.value || !this.notices.errorText) this.notices.error(cause);
      return false;
    }
  }

  private retry(): void {
    this.player.failed.value = false;
    this.session.retry();
  }
}
