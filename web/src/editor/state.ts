// The editor's state: the drawing with its undo history, what is selected, and the last thing said.
import { Signal } from "../signal";
import { sentence } from "../words";
import { addLink, addNode, blank, type Drawing, deleteLink, deleteNode, linkName, nameOf, type Place } from "./drawing";

export type Tool = "select" | "node" | "link" | "delete";
export type Selection = { node: number; link?: undefined } | { link: number; node?: undefined } | null;

const mostUndos = 200;

export class EditorState {
  readonly drawing = new Signal<Drawing>(blank(false));
  readonly selection = new Signal<Selection>(null);
  readonly tool = new Signal<Tool>("select");
  /** The node at which a new link starts, until its other end is chosen. */
  readonly linking = new Signal<number | null>(null);
  readonly message = new Signal({ text: "", fault: false });
  /** Changes when the drawing is replaced by another, which needs a view of its own. */
  readonly sheet = new Signal(0);
  past: Drawing[] = [];
  future: Drawing[] = [];
  /** The drawings that began a sheet. */
  private readonly starts = new WeakSet<Drawing>();
  private gesture = "";

  /**
   * Makes an edit and says what it did, or says why it cannot be made.
   * Edits in a row with the same gesture, such as the letters of a name, are undone together.
   */
  edit(change: (drawing: Drawing) => Drawing, did = "", gesture = ""): boolean {
    const before = this.drawing.value;
    try {
      const after = change(before);
      if (after !== before) {
        if (!gesture || gesture !== this.gesture) this.past = [...this.past.slice(1 - mostUndos), before];
        [this.future, this.gesture, this.drawing.value] = [[], gesture, after];
      }
      this.say(did);
      return true;
    } catch (cause) {
      this.say(sentence(cause), true);
      return false;
    }
  }

  /** Drops a gesture's edits, and leaves nothing to redo. */
  takeBack(gesture: string): void {
    if (gesture === this.gesture) this.drawing.value = this.past.pop() ?? this.drawing.value;
    this.endGesture();
  }

  endGesture(): void {
    this.gesture = "";
  }

  say(text: string, fault = false): void {
    this.message.value = { text, fault };
  }

  /** Starts on another drawing. Undo brings the old one back. */
  start(drawing: Drawing): void {
    const replaced = this.drawing.value.nodes.length > 0;
    if (replaced || this.past.length > 0)
      this.edit(() => drawing, replaced ? "Undo brings back the drawing that was here." : "");
    else this.drawing.value = drawing;
    this.starts.add(drawing);
    this.select(null);
    this.tool.value = drawing.nodes.length ? "select" : "node";
    this.sheet.value++;
  }

  undo(): void {
    this.travel(this.past, this.future, "Undone.");
  }

  redo(): void {
    this.travel(this.future, this.past, "Redone.");
  }

  select(selection: Selection): void {
    this.selection.value = selection;
    this.linking.value = null;
  }

  addNode(place: Place): void {
    if (!this.edit((drawing) => addNode(drawing, place))) return;
    const node = this.drawing.value.nodes.length - 1;
    this.select({ node });
    this.say(`Added ${nameOf(this.drawing.value, node)}.`);
  }

  addLink(source: number, target: number): void {
    if (!this.edit((drawing) => addLink(drawing, source, target))) return;
    this.linking.value = null;
    this.say(`Added ${linkName(this.drawing.value, this.drawing.value.links.length - 1)}.`);
  }

  /** Chooses one end of a link: the first call starts it, and a call with another node finishes it. */
  linkAt(node: number): void {
    const from = this.linking.value;
    this.select({ node });
    if (from === null) {
      this.linking.value = node;
      this.say(`Now choose the node to link to ${nameOf(this.drawing.value, node)}.`);
    } else if (from === node) this.say("");
    else this.addLink(from, node);
  }

  delete(what: Selection): void {
    if (!what) return;
    const drawing = this.drawing.value;
    if (what.node === undefined)
      this.edit(() => deleteLink(drawing, what.link), `Deleted ${linkName(drawing, what.link)}.`);
    else
      this.edit(
        () => deleteNode(drawing, what.node),
        `Deleted ${nameOf(drawing, what.node)}, with its links and traffic.`,
      );
    this.select(null);
  }

  private travel(from: Drawing[], to: Drawing[], did: string): void {
    const [left, reached] = [this.drawing.value, from.pop()];
    if (!reached) return;
    to.push(left);
    this.endGesture();
    this.drawing.value = reached;
    const [moreNodes, moreLinks] = [reached.nodes.length - left.nodes.length, reached.links.length - left.links.length];
    const otherSheet =
      this.starts.has(from === this.past ? left : reached) ||
      Math.abs(moreNodes) > 1 ||
      left.geographic !== reached.geographic;
    if (otherSheet) this.sheet.value++;
    // Numbers name other things once a node or a link has come or gone.
    this.select(otherSheet || moreNodes || moreLinks ? null : this.selection.value);
    this.say(did);
  }
}
