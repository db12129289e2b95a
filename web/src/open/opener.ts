// Opens files and runs their network. Whatever fails leaves the open network and its run as they were.
import type { App } from "../app";
import { WorkerLost } from "../go-worker";
import type { Network } from "../network";
import { changeNetwork } from "../run/edits";
import { Signal } from "../signal";
import { isLesson, lessonText } from "./lesson-file";
import type { Opened } from "./messages";
import { Question, readNetwork, type Source } from "./reader";

/** A byte more than the reader accepts: it words the refusal, and no more of a huge file is read. */
const mostBytes = 20 * 2 ** 20 + 1;
const mostAnswers = 5;

/** What was last opened, and how. */
export interface Opening extends Opened {
  sources: Source[];
  base: Network | undefined;
  /** The visitor's own choices, by key. */
  chosen: Record<string, string>;
  /** The run's network key, which tells whether this is still the network on show. */
  net: string;
}

export class Opener {
  readonly opening = new Signal<Opening | null>(null);
  /** The names of the files being read. */
  readonly reading = new Signal<string[]>([]);
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly app: App) {}

  openFiles(files: File[]): void {
    const read = async (file: File): Promise<Source> => {
      const data = await file
        .slice(0, mostBytes)
        .arrayBuffer()
        .catch(() =>
          Promise.reject(new Error(`${file.name} could not be read. If it is a folder, open the files in it`)),
        );
      return { name: file.name, data: new Uint8Array(data) };
    };
    if (files.length === 0) return;
    this.enqueue(files, async () => {
      const sources = await Promise.all(files.map(read));
      const lesson = sources.find(isLesson);
      if (lesson) this.app.lessonFile.value = { name: lesson.name, text: await lessonText(lesson) };
      else await this.open(sources, await this.base(), {});
    });
  }

  /** Reads the same files again with one choice changed. */
  choose(key: string, value: string): void {
    this.enqueue([], async () => {
      const last = this.opening.value;
      if (!last) return;
      // A table read the other way has other choices to make.
      const rereads = ["table", "shape", "layer"].includes(key);
      const kept = rereads ? pick(last.chosen, ["encoding", "decimal", "shape", "first-line"]) : last.chosen;
      try {
        await this.open(last.sources, last.base, { ...kept, [key]: value });
      } catch (cause) {
        this.opening.value = { ...last }; // which puts the control back
        throw cause;
      }
    });
  }

  /** Files opened in quick succession each build on the one before. */
  private enqueue(files: { name: string }[], work: () => Promise<void>): void {
    this.queue = this.queue.then(async () => {
      this.reading.value = files.map(({ name }) => name);
      try {
        await work();
        this.app.notices.clearError();
      } catch (cause) {
        this.refuse(cause);
      }
      this.reading.value = [];
    });
  }

  private async base(): Promise<Network | undefined> {
    const { session, player } = this.app;
    if (!session.run.value && !player.failed.value) {
      await new Promise<void>((resolve) => {
        const stops = [session.run, player.failed].map((signal) =>
          signal.subscribe(() => {
            for (const stop of stops) stop();
            resolve();
          }),
        );
      });
    }
    return session.run.value?.network;
  }

  private async open(sources: Source[], base: Network | undefined, chosen: Record<string, string>): Promise<void> {
    const opened = await readNetwork(sources, chosen, base).catch((cause: unknown) => {
      const again = (more: Record<string, string>): void =>
        this.enqueue(sources, () => this.open(sources, base, { ...chosen, ...more }));
      throw new Refusal(cause, again);
    });
    const net = opened.link
      ? await this.replay(opened.link, sources)
      : (await changeNetwork(this.app.player, opened.network)).net;
    this.opening.value = opened.link ? null : { ...opened, sources, base, chosen, net };
  }

  /** A result file shows its run as it ended, and the page then says whether it came out the same. */
  private async replay(link: string, sources: Source[]): Promise<string> {
    try {
      return (await this.app.player.open(link.includes("&speed=") ? link : `${link}&speed=max`)).net;
    } catch (cause) {
      throw new Error(`${sources[0]?.name}: ${cause instanceof Error ? cause.message : cause}`);
    }
  }

  private refuse(refusal: unknown): void {
    const cause = refusal instanceof Refusal ? refusal.reason : refusal;
    const actions: Record<string, () => void> = {};
    if (refusal instanceof Refusal && cause instanceof WorkerLost) actions["Try again"] = () => refusal.again({});
    if (refusal instanceof Refusal && cause instanceof Question) {
      for (const { value, label } of cause.choice.alternatives?.slice(0, mostAnswers) ?? []) {
        actions[label[0]?.toUpperCase() + label.slice(1)] = () => refusal.again({ [cause.choice.key]: value });
      }
    }
    this.app.notices.error(cause, { ...actions, Dismiss: () => {} });
  }
}

/** The reader's error, with the way to try the same files again. */
class Refusal extends Error {
  constructor(
    readonly reason: unknown,
    readonly again: (choices: Record<string, string>) => void,
  ) {
    super();
  }
}

function pick(values: Record<string, string>, keys: string[]): Record<string, string> {
  return Object.fromEntries(Object.entries(values).filter(([key]) => keys.includes(key)));
}
