// Drawing by keyboard, while the sheet has the focus.

import { linkName, nameOf, touches } from "./drawing";
import type { EditorState } from "./state";
import type { Surface } from "./surface";

export const keyHelp: [keys: string[], does: string][] = [
  [["N"], "Add a node"],
  [[",", "."], "Select the previous or the next node"],
  [["K"], "Select each of its links in turn"],
  [["←", "↑", "→", "↓"], "Move the node, further with Shift; with none selected, pan"],
  [["L"], "Start a link at the node, or finish it there"],
  [["Enter"], "Rename the node, or set the link's length"],
  [["Delete"], "Delete what is selected"],
  [["+", "−", "0"], "Zoom in, zoom out, fit"],
  [["Ctrl+Z", "Ctrl+Y"], "Undo, redo"],
];

const arrows: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Returns the sheet's keydown listener. Edit puts the focus in the selection's first field. */
export function sheetKeys(state: EditorState, surface: Surface, edit: () => void): (event: KeyboardEvent) => void {
  /** The node whose links are being gone through. */
  let hub = -1;

  function stepNode(by: number): void {
    const { length } = state.drawing.value.nodes;
    if (length === 0) return;
    const node = ((state.selection.value?.node ?? (by > 0 ? -1 : 0)) + by + length) % length;
    state.selection.value = { node };
    state.say(`${nameOf(state.drawing.value, node)}, node ${node + 1} of ${length}.`);
  }

  function stepLink(): void {
    const [drawing, selection] = [state.drawing.value, state.selection.value];
    hub = selection?.node ?? hub;
    const own = [...drawing.links.entries()].filter(([, link]) => touches(link, hub)).map(([link]) => link);
    const link = own.find((link) => link > (selection?.link ?? -1)) ?? own[0];
    if (link === undefined) return;
    state.select({ link });
    state.say(`Link ${linkName(drawing, link)}.`);
  }

  function move([dx, dy]: [number, number], pixels: number): void {
    const node = state.selection.value?.node;
    if (node === undefined) surface.board.pan(-4 * dx * pixels, -4 * dy * pixels);
    else surface.nudge(node, dx * pixels, dy * pixels);
  }

  const acts: Record<string, () => void> = {
    n: () => state.addNode(surface.freePlace()),
    ",": () => stepNode(-1),
    ".": () => stepNode(1),
    k: stepLink,
    l: () => state.selection.value?.node !== undefined && state.linkAt(state.selection.value.node),
    enter: edit,
    f2: edit,
    delete: () => state.delete(state.selection.value),
    backspace: () => state.delete(state.selection.value),
    "+": () => surface.board.zoom(1.4),
    "=": () => surface.board.zoom(1.4),
    "-": () => surface.board.zoom(1 / 1.4),
    "0": () => surface.board.fit(),
  };

  return (event) => {
    const [arrow, act] = [arrows[event.key], acts[event.key.toLowerCase()]];
    if (event.target !== event.currentTarget || event.ctrlKey || event.metaKey || event.altKey || !(arrow || act))
      return;
    event.preventDefault();
    if (arrow) move(arrow, event.shiftKey ? 40 : 10);
    else act?.();
  };
}
