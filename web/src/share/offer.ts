import type { App } from "../app";
import type { FileRequest } from "../run/messages";
import type { Run } from "../run/session";
import { bookKey, viewKeys } from "../shell/address";
import { Signal } from "../signal";
import { EndOfRun } from "./end-of-run";
import { here, hereIsPrivate, readSite, recallSite } from "./site";

/** Copying waits this long for the check. Browsers allow it for about five seconds after a click. */
const patienceMillis = 2500;

/** What the Share dialog has to hand out, for as long as it is open. The run on show is paused meanwhile. */
export class Offer {
  readonly endOfRun: EndOfRun;
  /** Whether the link opens at the moment on show, and not at the start. */
  readonly fromHere: Signal<boolean>;
  /** Whether the link holds the teacher's lesson that is on show. Null if there is none. */
  readonly withBook: Signal<boolean | null>;
  /** The digest at the end of the run. It is empty while it is being worked out, and null if that failed. */
  readonly check: Signal<string | null>;
  /** Settles when the check is known, or is no longer worth waiting for. */
  readonly settled: Promise<unknown>;
  /** What the visitor gave as the page's public address. */
  readonly site = new Signal(hereIsPrivate ? recallSite() : "");
  /** Why the last file could not be made. The page's own error would be hidden behind the dialog. */
  readonly trouble = new Signal("");
  readonly recording = new Signal(false);
  private readonly closing = new AbortController();

  constructor(
    private readonly app: App,
    readonly run: Run,
    fromHere: boolean,
  ) {
    this.endOfRun = new EndOfRun(run);
    this.fromHere = new Signal(fromHere);
    this.withBook = new Signal<boolean | null>(app.book.value === null ? null : true);
    this.check = new Signal<string | null>(app.session.ending.value?.digest ?? "");
    const patience = new Promise((resolve) => setTimeout(resolve, patienceMillis));
    this.settled = Promise.race([this.check.value || this.findCheck(), patience]);
  }

  /** Whether someone on another computer could open the link. */
  get reachable(): boolean {
    return !hereIsPrivate || readSite(this.site.value) !== null;
  }

  get address(): string {
    const check = this.check.value ? `&check=${this.check.value}` : "";
    const view = viewKeys(this.app, this.fromHere.value);
    // Without its lesson, a chapter's number means nothing.
    const keys = this.withBook.value === false ? view.replace(/&lesson=[^&]*/, "") : view + bookKey(this.app);
    return `${readSite(this.site.value) ?? here}${this.run.link}${check}${keys}`;
  }

  /** The HTML of a compact player. */
  get snippet(): string {
    const source = `${this.address}&embed=1`.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
    const size = 'width="800" height="560" style="max-width: 100%; border: 0"';
    return `<iframe src="${source}" title="Antwave: ants route an optical network" ${size} loading="lazy"></iframe>`;
  }

  /** A file: of the whole run, or of a run that stops at the moment on show. */
  async file(kind: FileRequest["kind"], stopHere = this.fromHere.value): Promise<Uint8Array> {
    const { player, session } = this.app;
    if (stopHere || player.state.value === "done") return (await session.ask("file", { kind })).bytes;
    return this.endOfRun.file(kind);
  }

  /** Records a clip, which closing the dialog cancels. */
  async whileRecording(record: (cancel: AbortSignal) => Promise<Blob>): Promise<Blob> {
    this.recording.value = true;
    return record(this.closing.signal).finally(() => {
      this.recording.value = false;
    });
  }

  close(): void {
    this.closing.abort();
    this.endOfRun.worker.close();
  }

  private async findCheck(): Promise<void> {
    this.check.value = await this.endOfRun.digest().catch(() => null);
  }
}
