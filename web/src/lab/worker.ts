import { WorkerLost } from "../go-worker";
import type { Design, Outcome } from "../run/messages";
import { type Method, newSolver, type ReplyTo, type RequestOf } from "../run/solver";

type Errand = Extract<Method, `study${string}`>;
type About = Pick<RequestOf<Errand>, "run" | "width">;

/** A worker that is lost this often over one errand is given up. */
const mostLosses = 3;

/** A worker that holds a study. One that is lost is started again and brought up to date, unnoticed. */
export class StudyWorker {
  private readonly worker = newSolver({ stateful: true });
  private last: Promise<unknown> = Promise.resolve();
  private planned = false;
  private told = 0;
  private closed = false;

  /** `outcomes` is a list that only grows. The worker is told of what is new with each errand. */
  constructor(
    private readonly design: Design,
    private readonly outcomes: readonly Outcome[] = [],
  ) {}

  ask<M extends Errand>(errand: M, run = 0, width?: number): Promise<ReplyTo<M>> {
    const reply = this.last.then(() => this.persist(errand, { run, width }));
    this.last = reply.catch(() => {});
    return reply;
  }

  /** Stops it for good, even in the middle of a run. */
  close(): void {
    this.closed = true;
    this.worker.close();
  }

  private async persist<M extends Errand>(errand: M, about: About): Promise<ReplyTo<M>> {
    for (let losses = 1; !this.closed; losses++) {
      try {
        return await this.send(errand, about);
      } catch (cause) {
        this.planned = false;
        this.told = 0;
        if (!(cause instanceof WorkerLost) || losses === mostLosses) throw cause;
      }
    }
    throw new WorkerLost("The worker was closed.");
  }

  private async send<M extends Errand>(errand: M, about: About): Promise<ReplyTo<M>> {
    const outcomes = this.outcomes.slice(this.told);
    const request = { ...about, outcomes, design: this.planned ? null : this.design };
    const reply = await this.worker.call(errand, request as RequestOf<M>);
    this.planned = true;
    this.told += outcomes.length;
    return reply;
  }
}
