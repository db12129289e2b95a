import { csvFile } from "../dom";
import type { Design, Outcome, StudyPlan, StudySum } from "../run/messages";
import { Signal, throttled } from "../signal";
import { StudyWorker } from "./worker";

const mostWorkers = 8;
/** The memory that the runs under way may need between them. */
const poolBytes = 1 << 30;
const summaryMillis = 300;

/** Many runs, shared among a pool of workers. One more worker, the clerk, plans them and sums them up. */
export class Study {
  /** The cells as last summed up, and how many runs that covers. */
  readonly summary = new Signal<StudySum & { runs: number }>({ cells: [], caveats: [], runs: 0 });

  private readonly outcomes: Outcome[] = [];
  private readonly clerk: StudyWorker;
  private pool: StudyWorker[] = [];
  private waiting: number[] = [];
  private summing = false;
  private cancelled = false;

  constructor(private readonly design: Design) {
    this.clerk = new StudyWorker(design, this.outcomes);
  }

  /** Checks the design. */
  async plan(): Promise<StudyPlan> {
    const { value } = await this.clerk.ask("study");
    await this.sum();
    return value;
  }

  /** Settles once every run is done or the study is cancelled, and fails if no worker can go on. */
  async run({ runs, bytes }: StudyPlan): Promise<void> {
    const width = Math.min(navigator.hardwareConcurrency || 2, mostWorkers, runs, Math.floor(poolBytes / bytes));
    this.waiting = Array.from({ length: runs }, (_, index) => runs - 1 - index);
    this.pool = Array.from({ length: Math.max(1, width) }, () => new StudyWorker(this.design));
    let trouble: unknown;
    // A worker that keeps being lost, perhaps for want of memory, leaves its run to the others.
    while (this.waiting.length > 0 && this.pool.length > 0) {
      const ends = await Promise.allSettled(this.pool.map((worker) => this.work(worker, runs)));
      trouble = ends.find((end) => end.status === "rejected")?.reason;
    }
    this.dismiss();
    await this.sum();
    if (this.outcomes.length < runs && !this.cancelled) throw trouble;
  }

  /** Stops every run under way. Those that have finished are kept. */
  cancel(): void {
    this.cancelled = true;
    this.dismiss();
  }

  close(): void {
    this.cancel();
    this.clerk.close();
  }

  /** A finished run's link, and its last cycle. */
  async find(run: number): Promise<{ link: string; cycles: number }> {
    const { value: link } = await this.clerk.ask("studyLink", run);
    return { link, cycles: this.outcomes.find((outcome) => outcome.run === run)?.cycles ?? 0 };
  }

  /** A row for every finished run. The links are left out where a large network would make the file too large. */
  async csv(): Promise<{ file: Blob; links: boolean }> {
    const { value: links, bytes } = await this.clerk.ask("studyCsv");
    return { file: csvFile(bytes), links };
  }

  /** The curves as an SVG file of so many pixels across. */
  async figure(width: number): Promise<Uint8Array> {
    return (await this.clerk.ask("studyFigure", 0, width)).bytes;
  }

  /** The figure's numbers as a CSV file. */
  async points(): Promise<Uint8Array> {
    return (await this.clerk.ask("studyPoints")).bytes;
  }

  private async work(worker: StudyWorker, runs: number): Promise<void> {
    let run: number | undefined;
    try {
      // It takes no run until it has started, so one that is slow to start, or never does, holds nobody up.
      await worker.ask("study");
      for (run = this.waiting.pop(); run !== undefined; run = this.waiting.pop()) {
        this.outcomes.push((await worker.ask("studyRun", run)).value);
        this.sumSoon();
      }
      if (this.outcomes.length === runs) this.dismiss();
    } catch (cause) {
      worker.close();
      this.pool = this.pool.filter((other) => other !== worker);
      if (run !== undefined) this.waiting.push(run);
      throw cause;
    }
  }

  private dismiss(): void {
    for (const worker of this.pool.splice(0)) worker.close();
  }

  private async sum(): Promise<void> {
    const runs = this.outcomes.length;
    this.summary.value = { runs, ...(await this.clerk.ask("studySum")).value };
  }

  private readonly sumSoon = throttled(summaryMillis, async () => {
    if (this.summing) return this.sumSoon();
    if (this.pool.length === 0) return;
    this.summing = true;
    await this.sum().catch(() => {}); // if the clerk is gone for good, the last summing up says so
    this.summing = false;
  });
}
