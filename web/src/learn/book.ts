import type { App } from "../app";
import { isOwn } from "../run/session";
import type { Visit } from "../shell/address";
import { Signal, watch } from "../signal";
import { type Chapter, readChapter, type Scene } from "./chapter";
import { brokenScene, faultWords } from "./fault";
import { SceneRuns } from "./scene-runs";

/** The chapters, and the reader's place in them, which is also the address's `lesson`. */
export class Book {
  readonly chapters = new Signal<Chapter[]>([]);
  readonly chapter = new Signal<Chapter | undefined>(undefined);
  readonly runs: SceneRuns;
  place = 0;
  private readonly builtIn: Chapter[];
  /** The address's `book` that the chapters came from. */
  private source: string | null = null;

  constructor(
    private readonly app: App,
    private readonly visit: Visit,
    private readonly pages: HTMLElement,
  ) {
    this.runs = new SceneRuns(app.session);
    this.chapters.value = this.builtIn = [...pages.children].map((section) => readChapter(section as HTMLElement));
    watch([app.lesson, app.book, app.session.run], () => this.follow());
    watch([this.chapter, app.session.run], () => {
      if (app.session.run.value) void this.runs.read(this.chapter.value?.scenes ?? []);
    });
  }

  /** False while the lesson that the address names is yet to be shown. */
  get ready(): boolean {
    return this.source === this.app.book.value;
  }

  /** Puts a teacher's chapters in the panel. With no arguments it puts Antwave's own back. */
  show(source: string | null = null, chapters = this.builtIn): void {
    this.source = source;
    if (chapters !== this.chapters.value) this.pages.replaceChildren(...chapters.map(({ element }) => element));
    this.chapters.value = chapters;
    this.follow();
  }

  /** Shows a chapter, and sets its first scene unless the visitor's own network is on the stage. */
  turnTo(place: number, keepNetwork = this.ownNetwork): void {
    const chapter = this.chapters.value[place];
    if (!chapter || !this.ready) return;
    const [scene] = chapter.scenes;
    if (scene && !keepNetwork) void this.stage(scene);
    this.app.lesson.value = chapter.id;
    this.app.panel.value = "learn";
    this.follow();
  }

  turnBy(chapters: number): void {
    this.turnTo(this.place + chapters);
    queueMicrotask(() => this.focus());
  }

  async stage(scene: Scene): Promise<void> {
    const { app } = this;
    app.lesson.value ??= this.chapter.value?.id ?? null;
    await this.visit(scene.fragment).catch((cause: unknown) => {
      if (!app.player.failed.value) app.notices.error(faultWords(brokenScene(scene, cause)));
    });
  }

  /** Puts the focus on the title, so that a screen reader starts there and Space plays the scene. */
  focus(): void {
    const title = this.chapter.value?.element.querySelector("h2");
    title?.setAttribute("tabindex", "-1");
    title?.focus({ preventScroll: true });
  }

  /** A network that a scene brought with it belongs to the lesson. */
  private get ownNetwork(): boolean {
    const run = this.app.session.run.value;
    if (!run || !isOwn(run)) return false;
    return !this.chapters.value.some(({ scenes }) => scenes.some(({ fragment }) => fragment.includes(run.net)));
  }

  /** A reader who has not begun the lesson gets the chapter that introduces the problem on show, if it has one. */
  private explaining(): number {
    const { problem, scene } = this.app.session.run.value?.values ?? {};
    const introduces = ({ scenes: [first] }: Chapter): boolean => {
      const keys = new URLSearchParams(first?.fragment);
      return keys.get("problem") === problem && (!scene || keys.get("scene") === scene);
    };
    return this.chapters.value === this.builtIn ? this.builtIn.findIndex(introduces) : 0;
  }

  private follow(): void {
    const { lesson, notices } = this.app;
    const chapters = this.chapters.value;
    const place = chapters.findIndex(({ id }) => id === lesson.value);
    this.place = Math.max(0, lesson.value === null ? this.explaining() : place);
    this.chapter.value = chapters[this.place];
    if (!this.ready || place >= 0 || lesson.value === null) return;
    notices.note("The link names a chapter that this lesson does not have.");
    lesson.value = chapters[0]?.id ?? null;
  }
}
