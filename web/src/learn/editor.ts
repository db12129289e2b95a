// The lesson's editor. It sits beside the Learn panel, which is its preview, and leaves the run in reach.
import "./editor.css";
import type { App } from "../app";
import { byId, download, fileStem, h, setText, svg } from "../dom";
import { runName, viewKeys } from "../shell/address";
import { throttled, watch } from "../signal";
import { sentence, thousands } from "../words";
import { appCopy } from "./app-copy";
import type { Book } from "./book";
import type { CustomLesson } from "./custom-lesson";
import { type Draft, loadDrafts, recallEditing, rememberEditing, saveDraft, titleOf } from "./drafts";
import { type Lesson, ourLesson } from "./render";
import { SourceField } from "./source-field";

const blank = "# My lesson\n\nWrite here, in Markdown. Each line that starts with # begins a chapter.\n";
const question = `> **Predict.** What will happen?
>
> - [x] The right choice
> - [ ] A wrong one

<details><summary>Answer</summary>

Say why.

</details>`;
const mostFaults = 50;

export function editButton(app: App, book: Book, custom: CustomLesson): HTMLElement {
  const pencil = svg("path", { d: "M4 20l1-5L16 4l4 4L9 19zM14 6l4 4" });
  const label = "Write or edit a lesson";
  const button = h(
    "button",
    { type: "button", id: "edit-lesson", class: "quiet", "aria-label": label, title: label, "aria-expanded": "false" },
    svg("svg", { class: "icon", viewBox: "0 0 24 24", "aria-hidden": "true" }, pencil),
  );
  let editor: Editor | undefined;
  const made = (): Editor => (editor ??= new Editor(app, book, custom, button));
  button.onclick = () => (made().isOpen ? made().close() : made().open());
  const editing = recallEditing();
  if (editing) void made().reopen(editing);
  return button;
}

class Editor {
  isOpen = false;
  private readonly field = new SourceField(() => this.edited());
  private readonly starts = h("select", { "aria-label": "Start from", onfocus: () => this.listStarts() });
  private readonly trouble = h("p", { role: "status" });
  private readonly faults = h("ul", { "aria-label": "Faults" });
  private readonly element: HTMLElement;
  private readonly saveSoon = throttled(400, () => this.save());
  private draftId = "";
  private unsaved = false;
  private stored = true;
  /** Why the text cannot be shown or saved, if it cannot. */
  private refusal = "";
  private previewing: Promise<void> | null = null;
  /** The lesson that this editor last put on show. Any other was opened by the visitor. */
  private previewed: Lesson | null = null;
  /** The chapter of Antwave's lesson that the editor was opened on. It comes back if nothing is written. */
  private before: string | null = null;

  constructor(
    private readonly app: App,
    private readonly book: Book,
    private readonly custom: CustomLesson,
    private readonly opener: HTMLElement,
  ) {
    const button = (label: string, onclick: () => void, title?: string): HTMLElement =>
      h("button", { type: "button", onclick, title }, label);
    this.element = h(
      "section",
      { id: "lesson-editor", "aria-label": "Lesson editor", hidden: true },
      h(
        "div",
        { class: "row" },
        h("h2", {}, "Your lesson"),
        this.starts,
        button("Done", () => this.close()),
      ),
      h(
        "div",
        { class: "row" },
        button("Add this moment", () => this.addMoment(), "Put in a scene for the run on show"),
        button("Add a question", () => this.field.insert(question, "What will happen?")),
      ),
      this.field.element,
      h("div", { class: "faults" }, this.trouble, this.faults),
      h(
        "div",
        { class: "row" },
        button("Save the text", () => this.download("md", new Blob([this.field.text], { type: "text/markdown" }))),
        button("Save as an app", () => void this.saveApp(), "One file that opens on this lesson, with no network"),
      ),
    );
    document.body.append(this.element);
    this.starts.onchange = () => void this.startFrom(this.starts.value);
    this.field.element.onclick = this.field.element.onkeyup = () => this.followCursor();
    watch([custom.faults], () => this.listFaults());
    watch([custom.shown], () => {
      const lesson = custom.shown.value;
      // After a reload the draft may be ahead of the address, so a lesson is not taken up while one is rendered.
      if (this.isOpen && lesson && lesson !== this.previewed && !this.previewing) this.take(draftOf(lesson.text));
    });
    window.addEventListener("pagehide", () => this.save());
    window.addEventListener("beforeunload", (event) => {
      this.save();
      if (!this.stored && this.field.text !== custom.shown.value?.text) event.preventDefault();
    });
  }

  open(draft?: Draft): void {
    const { app, custom } = this;
    const shown = custom.shown.value;
    // A text that could be neither stored nor shown is still in the field.
    const kept = this.stored ? null : { id: this.draftId, text: this.field.text };
    this.before = app.book.value === null ? app.lesson.value : null;
    this.toggle(true);
    this.take(draft ?? (shown ? draftOf(shown.text) : (kept ?? loadDrafts()[0] ?? draftOf(blank))));
    if (this.field.text === blank) this.field.goTo(4);
    else this.field.goTo(shown?.starts[this.book.place] ?? 1);
    if (draft || app.book.value === null) this.preview();
  }

  /** After a reload, goes back to a draft and to the chapter that the address names. */
  async reopen(draftId: string): Promise<void> {
    const place = Number(this.app.lesson.value) - 1;
    this.open(loadDrafts().find(({ id }) => id === draftId));
    await this.previewing;
    const start = this.previewed?.starts[place];
    if (!start || !this.isOpen || this.field.before.length > 1) return;
    this.field.goTo(start);
    this.followCursor();
  }

  close(): void {
    this.save();
    this.toggle(false);
    rememberEditing(null);
    if (this.field.text === blank) this.custom.leave(this.before);
    this.opener.focus();
  }

  private toggle(open: boolean): void {
    this.isOpen = open;
    this.element.hidden = !open;
    this.opener.setAttribute("aria-expanded", String(open));
    document.documentElement.toggleAttribute("data-writing", open);
  }

  private take({ id, text }: Draft): void {
    this.save();
    [this.draftId, this.field.text] = [id, text];
    rememberEditing(id);
    this.listStarts();
    this.complain("");
  }

  private listStarts(): void {
    const drafts = loadDrafts().filter(({ id }) => id !== this.draftId);
    this.starts.replaceChildren(
      h("option", { value: "", hidden: true }, "Start from…"),
      h("option", { value: "blank" }, "A blank lesson"),
      h("option", { value: "ours" }, "Antwave's lesson"),
      ...drafts.map(({ id, text }) => h("option", { value: id }, `Draft: ${titleOf(text)}`)),
    );
  }

  private async startFrom(start: string): Promise<void> {
    try {
      const text = start === "ours" ? (await ourLesson()).text : blank;
      this.take(loadDrafts().find(({ id }) => id === start) ?? draftOf(text));
      if (this.field.text === blank) this.field.goTo(4);
      this.edited(false);
    } catch (cause) {
      this.listStarts();
      this.complain(sentence(cause));
    }
  }

  private edited(typed = true): void {
    this.unsaved ||= typed;
    this.app.panel.value = "learn";
    this.saveSoon();
    this.preview();
  }

  private save(): void {
    if (!this.unsaved) return;
    this.unsaved = false;
    this.stored = saveDraft({ id: this.draftId, text: this.field.text });
    this.complain(this.refusal);
  }

  /** One text is rendered at a time, until the preview has caught up. */
  private preview(): void {
    const catchUp = async (): Promise<void> => {
      for (let text = null; text !== this.field.text; ) {
        text = this.field.text;
        try {
          this.previewed = await this.custom.showText(text);
          this.complain("");
          this.followCursor();
        } catch (cause) {
          this.complain(sentence(cause));
        }
      }
      this.previewing = null;
    };
    this.previewing ??= catchUp();
  }

  /** Turns the preview to where the cursor is, and leaves the run alone. */
  private followCursor(): void {
    const lesson = this.custom.shown.value;
    if (!lesson || !this.isOpen || document.activeElement !== this.field.element) return;
    const lines = this.field.before;
    const place = Math.max(
      0,
      lesson.starts.findLastIndex((start) => start <= lines.length),
    );
    const start = lesson.starts[place] ?? 1;
    const end = lesson.starts[place + 1] ?? lesson.text.split("\n").length + 1;
    this.app.lesson.value = String(place + 1);
    const answers = lines
      .slice(start - 1)
      .join("\n")
      .split("<details")
      .slice(1);
    const answer = lesson.chapters[place]?.element.querySelectorAll("details")[answers.length - 1];
    if (answer && !answers.at(-1)?.includes("</details>")) answer.open = true;
    const panel = byId("panel-learn");
    requestAnimationFrame(() => {
      const depth = ((lines.length - start) / (end - start)) * panel.scrollHeight;
      panel.scrollTop = depth - panel.clientHeight / 2;
      // On a phone it is the page that scrolls. A laptop's cannot.
      scrollBy(0, panel.getBoundingClientRect().top + depth - panel.scrollTop - innerHeight / 4);
    });
  }

  private addMoment(): void {
    const { app } = this;
    const run = app.session.run.value;
    if (!run) {
      this.complain("There is no run on show yet.");
      return;
    }
    const label = `${runName(run)}, cycle ${thousands(app.player.cycle)}`
      .replace(/[\\[\]<*_`$&~]/g, "\\$&")
      .replace(/\s+/g, " ");
    this.field.insert(`[${label}](${run.link}${viewKeys(app, true).replace(/&lesson=[^&]*/, "")})`, label);
  }

  private async saveApp(): Promise<void> {
    this.preview();
    await this.previewing;
    if (this.refusal || !this.previewed) return;
    this.element.ariaBusy = "true";
    try {
      this.download("html", await appCopy(this.previewed.book));
    } catch (cause) {
      this.complain(`The app could not be saved. ${sentence(cause)}`);
    }
    this.element.ariaBusy = null;
  }

  private download(extension: string, content: Blob): void {
    download(`${fileStem(titleOf(this.field.text)) || "lesson"}.${extension}`, content);
  }

  private complain(refusal: string): void {
    this.refusal = refusal;
    const storage = this.stored ? "" : "This browser's storage is blocked or full. Save the text to keep it.";
    setText(this.trouble, `${refusal} ${storage}`.trim());
  }

  private listFaults(): void {
    const items = this.custom.faults.value.slice(0, mostFaults).map(({ line, cause }) => {
      const go = h("button", { type: "button", onclick: () => this.field.goTo(line) }, `Line ${line}`);
      return h("li", {}, go, ` ${sentence(cause)}`);
    });
    this.faults.replaceChildren(...items);
  }
}

/** The stored draft that has this text, or else a new one, which is stored once it is edited. */
function draftOf(text: string): Draft {
  const id = `${Date.now()}-${crypto.getRandomValues(new Uint32Array(1))}`;
  return loadDrafts().find((draft) => draft.text === text) ?? { id, text };
}
