import { Signal, watch } from "../signal";
import type { Player } from "./player";
import type { Yardstick } from "./reference";
import { type Light, Session } from "./session";

/** The plain plan that a finished run's light can be swapped for, to see what the run has gained. */
export class Before {
  /** Whether there is one to offer. */
  readonly offered = new Signal(false);
  readonly wanted = new Signal(false);
  /** Its light, once it is wanted and has been worked out. */
  readonly light = new Signal<Light | null>(null);
  /** The wavelengths that it needs, or 0. */
  readonly score = new Signal(0);
  /** It gets a worker of its own when first wanted. */
  session: Session | null = null;

  constructor(player: Player, { reference }: Yardstick) {
    watch([reference, player.state, player.view, this.wanted], () => {
      const before = reference.value?.before;
      this.score.value = before?.score ?? 0;
      const other = before && before.algo !== player.session.run.value?.algorithm.name && before.score > 0;
      this.offered.value = Boolean(other) && player.state.value === "done" && player.view.value === "light";
      if (!this.offered.value) this.wanted.value = false;
      if (this.wanted.value && before) this.open(before.link);
      else this.light.value = null;
    });
  }

  private open(link: string): void {
    if (!this.session) {
      const session = new Session();
      const show = (): void => {
        this.light.value = this.wanted.value ? session.light.value : null;
      };
      session.light.subscribe(show);
      this.session = session;
    }
    if (this.session.run.value?.link === link) this.light.value = this.session.light.value;
    else
      this.session
        .open(
          () => link,
          () => ({ cycle: Infinity, scene: false, light: true }),
        )
        .catch(() => {});
  }
}
