import { h } from "../dom";
import type { Drawing } from "./drawing";
import type { EditorState } from "./state";

/** A box that shows part of the drawing and edits it. */
export interface Field {
  input: HTMLInputElement;
  /** Shows the drawing's value, unless the visitor is in the middle of typing another. */
  refresh(): void;
}

export interface Binding {
  read(): string;
  write(drawing: Drawing, text: string): Drawing;
}

let made = 0;

/** Every keystroke that makes sense is an edit, so that a reload loses none. One visit to the box is one undo. */
export function field(state: EditorState, attributes: Record<string, string>, { read, write }: Binding): Field {
  const gesture = `field ${made++}`;
  const input = h("input", { autocomplete: "off", spellcheck: "false", ...attributes });
  /** The drawing as the visitor's typing found it, and as it left it. */
  let typing: { from: Drawing; to: Drawing } | null = null;
  const refresh = () => {
    if (typing?.to === state.drawing.value) return;
    typing = null;
    input.removeAttribute("aria-invalid");
    if (input.value !== read()) input.value = read();
  };
  input.oninput = () => {
    const from = typing?.from ?? state.drawing.value;
    const taken = state.edit(() => write(from, input.value), "", gesture);
    // What was typed on the way to a bad value was never meant.
    if (!taken) state.takeBack(gesture);
    input.setAttribute("aria-invalid", String(!taken));
    typing = { from, to: state.drawing.value };
  };
  input.onblur = () => {
    typing = null;
    state.endGesture();
    refresh();
  };
  return { input, refresh };
}

/** A number with a point or a comma for its decimals, or NaN. */
export function readNumber(text: string): number {
  return text.trim() ? Number(text.replace(",", ".").replace("−", "-")) : Number.NaN;
}
