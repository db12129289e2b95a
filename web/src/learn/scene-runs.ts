import type { Spelt } from "../run/messages";
import type { Session } from "../run/session";
import { Signal } from "../signal";
import type { Scene } from "./chapter";

/** The solver reads this many scenes at a time, so that the run on show is not held up. */
const batch = 25;

/** Which run each scene is, or why it is broken. Only the solver can tell, because it knows the defaults. */
export class SceneRuns {
  readonly changed = new Signal(0);
  private readonly known = new Map<string, Spelt>();

  constructor(private readonly session: Session) {}

  /** The link that the scene's run has once it is open. */
  of(scene: Scene): string | undefined {
    return this.known.get(scene.fragment)?.link;
  }

  faultOf(scene: Scene): string | undefined {
    return this.known.get(scene.fragment)?.fault;
  }

  /** Scenes stay unknown if the solver fails, which the page reports by itself. */
  async read(scenes: Scene[]): Promise<void> {
    const unknown = [...new Set(scenes.map(({ fragment }) => fragment))].filter((link) => !this.known.has(link));
    for (let from = 0; from < unknown.length; from += batch) {
      const links = unknown.slice(from, from + batch);
      const reply = await this.session.ask("spell", { links }).catch(() => null);
      if (!reply) break;
      for (const [index, spelt] of reply.value.entries()) this.known.set(links[index] ?? "", spelt);
    }
    if (unknown.length > 0) this.changed.value++;
  }
}
