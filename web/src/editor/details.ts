// The forms for the network, and for the selected node or link. All that a pointer can do can be done here too.
import { h } from "../dom";
import { watch } from "../signal";
import { distance, linkName, measureLink, moveNode, nameOf, renameNode, touches } from "./drawing";
import { type Binding, type Field, field, readNumber } from "./field";
import { NodeChooser } from "./node-chooser";
import type { EditorState } from "./state";
import type { Surface } from "./surface";

const mostLinksListed = 40;

export class Details {
  readonly element: HTMLElement;
  private readonly chooser = new NodeChooser("None selected", { id: "editor-node" });
  private readonly form = h("div", { class: "editor-form" });
  private readonly linkList = h("ul", { class: "editor-links", "aria-label": "Its links" });
  private readonly partner = new NodeChooser("Choose a node", { "aria-label": "Node to link to" });
  private fields: Field[] = [];
  /** Bring the rest of the form up to date. */
  private extras: (() => unknown)[] = [];
  private shownSelection = "?";

  constructor(
    private readonly state: EditorState,
    surface: Surface,
  ) {
    const add = () => {
      state.addNode(surface.freePlace());
      queueMicrotask(() => this.focus());
    };
    const { element: chooser } = this.chooser;
    chooser.onchange = () => state.select(this.chooser.node === null ? null : { node: this.chooser.node });
    const row = h("div", { class: "editor-row" }, h("label", { for: chooser.id }, "Node"), chooser);
    row.append(h("button", { type: "button", onclick: add }, "Add a node"));
    this.element = h("section", { "aria-label": "Nodes and links" }, row, this.form);
    watch([state.drawing, state.selection], () => this.show());
  }

  /** Puts the focus in the first box. */
  focus(): void {
    this.fields[0]?.input.focus();
    this.fields[0]?.input.select();
  }

  private show(): void {
    const [drawing, selection] = [this.state.drawing.value, this.state.selection.value];
    const hadFocus = this.form.contains(document.activeElement);
    this.chooser.show(drawing, selection?.node ?? null);
    this.partner.show(drawing, this.partner.node);
    if (JSON.stringify(selection) !== this.shownSelection) {
      this.shownSelection = JSON.stringify(selection);
      this.fields = [];
      if (!selection) this.form.replaceChildren(...this.networkForm());
      else
        this.form.replaceChildren(
          ...(selection.node === undefined ? this.linkForm(selection.link) : this.nodeForm(selection.node)),
        );
    }
    for (const each of this.fields) each.refresh();
    for (const refresh of this.extras) refresh();
    if (hadFocus && !this.form.contains(document.activeElement))
      (this.fields[0]?.input ?? this.chooser.element).focus();
  }

  private box(label: string, binding: Binding, attributes: Record<string, string> = {}): HTMLElement {
    const made = field(this.state, attributes, binding);
    this.fields.push(made);
    return h("label", { class: "editor-box" }, h("span", { class: "hint" }, label), made.input);
  }

  private deleteButton(text: string): HTMLElement {
    return h("button", { type: "button", onclick: () => this.state.delete(this.state.selection.value) }, text);
  }

  private networkForm(): HTMLElement[] {
    const { state } = this;
    const name = this.box("Network's name", {
      read: () => state.drawing.value.name ?? "",
      write: (drawing, text) => ({ ...drawing, name: text.trim() }),
    });
    const fibre = h(
      "select",
      {},
      new Option("One for both directions", "shared"),
      new Option("One for each direction", "pair"),
    );
    fibre.onchange = () => state.edit((drawing) => ({ ...drawing, fibre: fibre.value === "pair" ? "pair" : "shared" }));
    this.extras = [() => Object.assign(fibre, { value: state.drawing.value.fibre })];
    const fibres = h("label", { class: "editor-box" }, h("span", { class: "hint" }, "Fibres in a link"), fibre);
    return [h("div", { class: "editor-row" }, name, fibres)];
  }

  private nodeForm(node: number): HTMLElement[] {
    const { state, partner } = this;
    const name = this.box("Name", {
      read: () => nameOf(state.drawing.value, node),
      write: (drawing, text) => renameNode(drawing, node, text),
    });
    const axes = (state.drawing.value.geographic ? ["Longitude", "Latitude"] : ["x", "y"]).map((label, axis) =>
      this.box(label, {
        read: () => String(Number(state.drawing.value.nodes[node]?.place[axis]?.toPrecision(10))),
        write: (drawing, text) => {
          const [x = 0, y = 0] = drawing.nodes[node]?.place.with(axis, readNumber(text)) ?? [];
          return moveNode(drawing, node, [x, y]);
        },
      }),
    );
    const link = () =>
      partner.node !== null ? state.addLink(node, partner.node) : state.say("Choose the node to link to.", true);
    this.extras = [() => this.listLinks(node)];
    return [
      h("div", { class: "editor-row editor-node" }, name, ...axes),
      h(
        "div",
        { class: "editor-row" },
        partner.element,
        h("button", { type: "button", onclick: link }, "Add a link"),
        this.deleteButton("Delete node"),
      ),
      this.linkList,
    ];
  }

  private listLinks(node: number): void {
    const drawing = this.state.drawing.value;
    const own = [...drawing.links.entries()].filter(([, link]) => touches(link, node)).slice(0, mostLinksListed);
    const items = own.map(([link]) => {
      const onclick = () => this.state.select({ link });
      return h("li", {}, h("button", { type: "button", value: link, onclick }, linkName(drawing, link)));
    });
    const same = (item: Element, i: number) => item.isEqualNode(this.linkList.children[i] ?? null);
    if (items.length !== this.linkList.children.length || !items.every(same)) this.linkList.replaceChildren(...items);
  }

  private linkForm(link: number): HTMLElement[] {
    const { state } = this;
    const length = this.box("Length in km", {
      read: () => String(state.drawing.value.links[link]?.km ?? ""),
      write: (drawing, text) => measureLink(drawing, link, text.trim() ? readNumber(text) : undefined),
    });
    const ends = state.drawing.value.links[link] ?? { source: 0, target: 0 };
    const drawn = Number(distance(state.drawing.value, ends).toPrecision(3));
    length.querySelector("input")?.setAttribute("placeholder", `${drawn}, as drawn`);
    this.extras = [];
    return [
      h("p", { class: "editor-title" }, `Link ${linkName(state.drawing.value, link)}`),
      h("div", { class: "editor-row" }, length, this.deleteButton("Delete link")),
    ];
  }
}
