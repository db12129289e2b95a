import type { App } from "../app";
import { Refusal } from "../go-worker";
import { Signal, watch } from "../signal";
import { count } from "../words";
import type { Book } from "./book";
import { brokenScene, type Fault, faultWords } from "./fault";
import { type Lesson, render } from "./render";

/** Whether an address leaves it to the lesson to choose the run. */
const namesNoRun = (fragment: string): boolean => /^(#?((v|lesson|book)=[^&]*&?)*)$/.test(fragment);

/** Keeps the panel showing the teacher's lesson that the address names, and opens others. */
export class CustomLesson {
  /** Null while Antwave's own is on show. */
  readonly shown = new Signal<Lesson | null>(null);
  /** The text's faults, and then also its broken scenes. */
  readonly faults = new Signal<Fault[]>([]);
  readonly loading = new Signal<"" | "link" | "file" | "failed">("");
  /** Counts the returns to Antwave's lesson, which call off whatever is being rendered. */
  private returns = 0;

  constructor(
    private readonly app: App,
    private readonly book: Book,
  ) {
    watch([app.book], () => this.follow());
    app.lessonFile.subscribe(() => void this.openFile());
  }

  /** Shows a text, unless that is called off. The reader's place stays, as far as it can. */
  async showText(text: string): Promise<Lesson | null> {
    const lesson = await this.render({ text });
    if (!lesson) return null;
    this.app.lesson.value = String(Math.min(this.book.place + 1, lesson.chapters.length));
    void this.show(lesson);
    return lesson;
  }

  /** Goes to the start of Antwave's own lesson. The teacher's stays one step back in the history. */
  close(): void {
    this.leave(null);
    this.book.turnTo(0, false);
  }

  /** Goes back to a chapter of Antwave's own lesson, and leaves the run alone. */
  leave(chapter: string | null): void {
    [this.app.book.value, this.app.lesson.value] = [null, chapter];
    this.follow();
  }

  private follow(): void {
    const packed = this.app.book.value;
    if (packed === null) {
      this.returns++;
      [this.shown.value, this.faults.value, this.loading.value] = [null, [], ""];
      this.book.show();
    } else if (!this.book.ready) {
      void this.openLink(packed, namesNoRun(location.hash));
    }
  }

  private async openLink(packed: string, stage: boolean): Promise<void> {
    const { app, book } = this;
    this.loading.value = "link";
    app.lesson.value ??= "1";
    try {
      const lesson = await this.render({ book: packed });
      if (!lesson || app.book.value !== packed) return;
      const checked = this.show(lesson);
      if (stage) book.turnTo(book.place, false);
      this.report(lesson, await checked);
    } catch (cause) {
      if (app.book.value !== packed) return;
      if (cause instanceof Refusal) app.book.value = app.lesson.value = null;
      else this.loading.value = "failed";
      this.refuse("The lesson", cause, () => void this.openLink(packed, stage));
    }
  }

  private async openFile(): Promise<void> {
    const file = this.app.lessonFile.value;
    if (!file) return;
    this.loading.value = "file";
    try {
      const lesson = await this.render({ text: file.text });
      if (!lesson) return;
      this.app.lesson.value = "1";
      const checked = this.show(lesson);
      this.book.turnTo(0, false);
      this.report(lesson, await checked);
    } catch (cause) {
      this.loading.value = this.book.ready ? "" : "failed";
      this.refuse(file.name, cause, () => void this.openFile());
    }
  }

  private async render(from: Parameters<typeof render>[0]): Promise<Lesson | null> {
    const { returns } = this;
    const lesson = await render(from);
    return returns === this.returns ? lesson : null;
  }

  /** Shows a lesson at once, and returns its broken scenes when the solver has read them. */
  private async show(lesson: Lesson): Promise<Fault[]> {
    const { runs } = this.book;
    this.app.book.value = lesson.book;
    this.book.show(lesson.book, lesson.chapters);
    [this.shown.value, this.loading.value] = [lesson, ""];
    const scenes = lesson.chapters.flatMap(({ scenes }) => scenes);
    await runs.read(scenes);
    const broken = scenes.flatMap((scene) => (runs.faultOf(scene) ? [brokenScene(scene, runs.faultOf(scene))] : []));
    if (this.shown.value === lesson) this.faults.value = [...broken, ...lesson.faults].sort((a, b) => a.line - b.line);
    return broken;
  }

  private report(lesson: Lesson, broken: Fault[]): void {
    const [first, ...rest] = [...broken, ...lesson.faults];
    if (!first || this.shown.value !== lesson) return;
    const more = rest.length > 0 ? ` The pencil in the Learn panel lists ${count(rest.length, "more fault")}.` : "";
    this.app.notices[broken.length > 0 ? "error" : "note"](faultWords(first) + more);
  }

  private refuse(name: string, cause: unknown, again: () => void): void {
    const actions = { ...(!(cause instanceof Refusal) && { "Try again": again }), Dismiss: () => {} };
    this.app.notices.error(`${name} cannot be opened: ${cause instanceof Error ? cause.message : cause}`, actions);
  }
}
