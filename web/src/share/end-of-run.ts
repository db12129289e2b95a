import type { FileRequest } from "../run/messages";
import type { Run } from "../run/session";
import { newSolver } from "../run/solver";
import { Signal } from "../signal";

/** One call works this long, so that a QR code need not wait for the whole run. */
const callMillis = 100;
/** A cycle beyond any run's end. */
const never = 2 ** 30;

/** Takes a run to its end in a worker of its own, and leaves the run on show where it is. */
export class EndOfRun {
  readonly worker = newSolver();
  /** The cycles run so far. */
  readonly reached = new Signal(0);
  private ending: Promise<string> | null = null;

  constructor(private readonly run: Run) {}

  /** The digest at the end of the run. */
  digest(): Promise<string> {
    this.ending ??= this.finish().catch(this.forget);
    return this.ending;
  }

  /** One of the files of the whole run. */
  async file(kind: FileRequest["kind"]): Promise<Uint8Array> {
    await this.digest();
    return (await this.worker.call("file", { kind }).catch(this.forget)).bytes;
  }

  /** A worker that was lost has lost the run too, so the next try starts again. */
  private readonly forget = (cause: unknown): never => {
    this.ending = null;
    throw cause;
  };

  private async finish(): Promise<string> {
    await this.worker.call("open", { link: this.run.link, net: this.run.net });
    for (;;) {
      const { value } = await this.worker.call("seek", { cycle: never, millis: callMillis, rows: never });
      if (value.digest) return value.digest;
      this.reached.value = value.cycle;
    }
  }
}
