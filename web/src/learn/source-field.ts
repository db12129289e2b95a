import { h } from "../dom";

/** The field in which a lesson's Markdown is typed. */
export class SourceField {
  readonly element = h("textarea", { id: "lesson-text", "aria-label": "The lesson, in Markdown", spellcheck: "false" });

  constructor(private readonly edited: () => void) {
    this.element.oninput = edited;
  }

  get text(): string {
    return this.element.value;
  }

  set text(text: string) {
    this.element.value = text;
    this.element.setSelectionRange(0, 0);
    this.element.scrollTop = 0;
  }

  /** The lines up to the cursor. */
  get before(): string[] {
    return this.text.slice(0, this.element.selectionEnd).split("\n");
  }

  /** Puts a paragraph after the cursor's line, and selects the words in it that are to be typed over. */
  insert(paragraph: string, words: string): void {
    const { element, text } = this;
    const lineEnd = `${text}\n`.indexOf("\n", element.selectionEnd);
    const gap = (breaks: RegExpExecArray | null): string => "\n".repeat(2 - (breaks?.[0].length ?? 0));
    const lead = lineEnd === 0 ? "" : gap(/\n{0,2}$/.exec(text.slice(Math.max(0, lineEnd - 2), lineEnd)));
    const addition = lead + paragraph + gap(/^\n{0,2}/.exec(text.slice(lineEnd)));
    element.focus();
    element.setSelectionRange(lineEnd, lineEnd);
    // Only the old command keeps Undo working.
    if (!document.execCommand("insertText", false, addition)) element.setRangeText(addition);
    const start = lineEnd + addition.indexOf(words);
    element.setSelectionRange(start, start + words.length);
    this.edited();
  }

  /** Moves the cursor to the end of a line, counted from 1. */
  goTo(line: number): void {
    const { element } = this;
    const end = this.text.split("\n", line).join("\n").length;
    element.setSelectionRange(end, end);
    // A browser scrolls to the cursor when the field gains the focus.
    element.blur();
    element.focus();
  }
}
