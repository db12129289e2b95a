// Saves the drawing after every edit, brings it back after a reload, and warns when the browser will not keep it.
import { h, setText } from "../dom";
import { throttled } from "../signal";
import { atOnce, inTurns, nextTurn, type Steps } from "../turns";
import { sentence } from "../words";
import { type Lifetime, loadDraft, saveDraft } from "./draft";
import type { Drawing } from "./drawing";
import type { EditorState } from "./state";

const warnings: Record<Lifetime, string> = {
  "for good": "",
  "in this tab":
    "This browser's storage is blocked or full, so the drawing lasts only as long as this tab. Save it as a file to keep it.",
  "not at all":
    "This browser's storage is blocked or full, so a reload would lose the drawing. Save it as a file, or run the ants: the address then holds it.",
};

export class Autosave {
  readonly warning = h("p", { class: "editor-warning", role: "status" });
  /** The drawing that is a network with a link of its own, and so is safe, and the link's name for it. */
  private known: { drawing: Drawing; net: string } | null = null;
  /** Why the last draft could not be brought back. */
  private unread = "";
  private edits = 0;
  private savedEdits = 0;
  private saves = 0;
  private atRisk = false;
  private readonly saveSoon = throttled(400, () => nextTurn().then(() => inTurns(this.save())));

  constructor(private readonly state: EditorState) {
    this.restore();
    state.drawing.subscribe(() => {
      this.edits++;
      this.saveSoon();
    });
    document.addEventListener("visibilitychange", () => atOnce(this.save()));
    window.addEventListener("pagehide", () => atOnce(this.save()));
    window.addEventListener("beforeunload", (event) => {
      atOnce(this.save());
      if (this.atRisk && this.net === null) event.preventDefault();
    });
  }

  /** The link's name for the drawing, or null if it has changed since it was opened or run. */
  get net(): string | null {
    return this.known?.drawing === this.state.drawing.value ? this.known.net : null;
  }

  set net(net: string) {
    this.known = { drawing: this.state.drawing.value, net };
    this.edits++;
    this.saveSoon();
  }

  private restore(): void {
    try {
      const draft = loadDraft();
      if (!draft) return;
      this.state.start(draft.drawing);
      Object.assign(this.state, { past: draft.past, future: draft.future });
      if (draft.net) this.known = { drawing: draft.drawing, net: draft.net };
    } catch (cause) {
      this.unread = `${sentence(cause)} `;
      setText(this.warning, this.unread);
    }
  }

  /** A save that is overtaken by a later one gives up, so that it cannot write over it. */
  private *save(): Steps<void> {
    if (this.savedEdits === this.edits) return;
    const [edits, save] = [this.edits, ++this.saves];
    const { drawing, past, future } = this.state;
    const steps = saveDraft({ drawing: drawing.value, past, future, net: this.net });
    let step = steps.next();
    for (; !step.done; step = steps.next()) {
      yield;
      if (save !== this.saves) return;
    }
    [this.savedEdits, this.atRisk] = [edits, step.value === "not at all"];
    setText(this.warning, this.unread + warnings[step.value]);
  }
}
