import { byId, h } from "../dom";
import { sentence } from "../words";

const noteSeconds = 15;
const mostNotes = 3;

/** The page's one error, and its passing notes. */
export class Notices {
  private readonly box = byId("error");
  private readonly message = byId("error-message");
  private readonly actions = byId("error-actions");
  private readonly notes = byId("notes");

  private readonly shownNotes = new Map<string, HTMLElement>();
  /** The error on show, or "". */
  errorText = "";

  /** Shows an error, with a button for each action. One with no action can be dismissed. */
  error(cause: unknown, actions: Record<string, () => void> = { Dismiss: () => {} }): void {
    this.box.hidden = false;
    this.message.textContent = this.errorText = sentence(cause);
    this.actions.replaceChildren(
      ...Object.entries(actions).map(([label, act]) => {
        const onclick = (): void => {
          this.clearError();
          act();
        };
        return h("button", { type: "button", onclick }, label);
      }),
    );
  }

  clearError(): void {
    this.box.hidden = true;
    this.message.textContent = this.errorText = "";
  }

  note(text: string): void {
    this.dismiss(text);
    const dismiss = (): void => void (this.shownNotes.get(text) === note && this.dismiss(text));
    const close = h("button", { type: "button", class: "quiet", "aria-label": "Dismiss", onclick: dismiss }, "✕");
    const note = h("div", { class: "card note" }, h("p", {}, text), close);
    this.notes.append(note);
    this.shownNotes.set(text, note);
    for (const old of [...this.shownNotes.keys()].slice(0, -mostNotes)) this.dismiss(old);
    setTimeout(dismiss, noteSeconds * 1000);
  }

  private dismiss(text: string): void {
    this.shownNotes.get(text)?.remove();
    this.shownNotes.delete(text);
  }
}
