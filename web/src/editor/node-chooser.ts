// A list from which to choose one of a drawing's nodes.
import { h } from "../dom";
import type { Drawing } from "./drawing";

/** A longer list is slow to make, so it holds only the chosen node until it is used. */
const mostListedAtOnce = 500;

export class NodeChooser {
  readonly element: HTMLSelectElement;
  private nodes: Drawing["nodes"] = [];
  private listed: Drawing["nodes"] = [];

  constructor(
    private readonly none: string,
    attributes: Record<string, string>,
  ) {
    this.element = h("select", attributes, new Option(none, ""));
    this.element.onfocus = this.element.onpointerdown = () => this.listAll(this.node);
  }

  get node(): number | null {
    return this.element.value ? Number(this.element.value) : null;
  }

  show({ nodes }: Drawing, chosen: number | null): void {
    this.nodes = nodes;
    if (nodes.length <= mostListedAtOnce || this.element === document.activeElement) this.listAll(chosen);
    else this.list(chosen !== null && chosen < nodes.length ? [chosen] : [], chosen);
  }

  private listAll(chosen: number | null): void {
    const { nodes, listed } = this;
    if (
      listed.length === 0 ||
      nodes.length !== listed.length ||
      nodes.some(({ id }, node) => id !== listed[node]?.id)
    ) {
      this.list([...nodes.keys()], chosen);
    } else this.choose(chosen);
  }

  private list(nodes: number[], chosen: number | null): void {
    const options = nodes.map((node) => new Option(this.nodes[node]?.id, String(node)));
    this.element.replaceChildren(new Option(this.none, ""), ...options);
    this.listed = nodes.length === this.nodes.length ? this.nodes : [];
    this.choose(chosen);
  }

  private choose(node: number | null): void {
    this.element.value = String(node !== null && node < this.nodes.length ? node : "");
  }
}
