import { Signal, watch } from "../signal";
import type { Proof, Reference, Rival } from "./messages";
import type { Player } from "./player";
import { newSolver } from "./solver";

/** Finds the rival's score and the lower bound for the network on show, in a worker that no run waits for. */
export class Yardstick {
  readonly reference = new Signal<Reference | null>(null);
  /** The better of the reference's proof and the solver's own. */
  readonly proof = new Signal<Proof | null>(null);

  private readonly worker = newSolver();
  private readonly known = new Map<string, Reference>();
  private net = "";
  private problem = "";
  private working = false;

  constructor(private readonly player: Player) {
    const { run, moment } = player.session;
    watch([run, moment, player.state], () => this.update());
    watch([moment, this.reference], () => {
      const [own, other] = [moment.value?.proof, this.reference.value?.proof];
      const better = own && own.value > (other?.value ?? -1) ? own : other;
      this.proof.value = better?.value ? better : null;
    });
  }

  /** The rival's score, unless the run is the rival's own. */
  get rival(): Rival | undefined {
    const rival = this.reference.value?.rival;
    return rival?.algo === this.player.session.run.value?.algorithm.name || !rival?.score ? undefined : rival;
  }

  close(): void {
    this.worker.close();
  }

  private update(): void {
    const [run, moment] = [this.player.session.run.value, this.player.session.moment.value];
    if (run && run.net !== this.net) {
      this.net = run.net;
      this.known.clear();
      this.problem = "";
    }
    if (!run || !moment || !run.algorithm.referenced || this.player.state.value === "loading") {
      this.problem = "";
      this.reference.value = null;
      return;
    }
    const cuts = moment.cut?.flatMap((cut, link) => (cut ? [link] : []));
    const problem = [run.values.fibre, run.values.conversion, cuts].join();
    if (problem === this.problem) return;
    this.problem = problem;
    this.reference.value = this.known.get(problem) ?? null;
    if (!this.reference.value) void this.measure(run.link, moment.cycle, problem);
  }

  private async measure(link: string, cycle: number, problem: string): Promise<void> {
    if (this.working) this.worker.close();
    this.working = true;
    const net = this.net;
    // Without a reference the page shows the run alone, so a lost worker is not worth an error.
    const reply = await this.worker.call("reference", { link, cycle }).catch(() => null);
    if (!reply || net !== this.net) return;
    this.working = false;
    this.known.set(problem, reply.value);
    if (problem === this.problem) this.reference.value = reply.value;
  }
}
