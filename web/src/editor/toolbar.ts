// The tools above the sheet, and the line under it that says what is going on.
import { h, setText } from "../dom";
import { watch } from "../signal";
import { count } from "../words";
import type { EditorState, Tool } from "./state";
import { obstacle, totalChannels } from "./traffic";

const tools: Record<Tool, { title: string; hint: string }> = {
  select: { title: "Move", hint: "Drag a node to move it. Pick a node or a link to change it." },
  node: { title: "Add nodes", hint: "Click or tap an empty place to add a node." },
  link: { title: "Add links", hint: "Drag from one node to another, or pick one and then the other." },
  delete: { title: "Delete", hint: "Click or tap a node or a link to delete it." },
};

export function toolbar(state: EditorState): HTMLElement {
  const radios = (Object.keys(tools) as Tool[]).map((tool) => {
    const onchange = () => {
      state.tool.value = tool;
      state.linking.value = null;
      state.say("");
    };
    return h("input", { type: "radio", name: "editor-tool", value: tool, onchange });
  });
  const undo = h("button", { type: "button", title: "Undo (Ctrl+Z)", onclick: () => state.undo() }, "Undo");
  const redo = h("button", { type: "button", title: "Redo (Ctrl+Y)", onclick: () => state.redo() }, "Redo");
  watch([state.tool, state.drawing], () => {
    for (const radio of radios) radio.checked = radio.value === state.tool.value;
    // A disabled button would drop the focus of whoever has just pressed it.
    undo.setAttribute("aria-disabled", String(state.past.length === 0));
    redo.setAttribute("aria-disabled", String(state.future.length === 0));
  });
  const labels = radios.map((radio) => h("label", {}, radio, tools[radio.value as Tool].title));
  const group = h("div", { class: "segments", role: "radiogroup", "aria-label": "Tool" }, ...labels);
  return h("div", { class: "editor-tools" }, group, undo, redo);
}

export function statusLine(state: EditorState): HTMLElement {
  const [said, hint, totals] = [
    h("span", { role: "status" }),
    h("span", { class: "hint" }),
    h("span", { class: "hint editor-totals" }),
  ];
  watch([state.message, state.tool], () => {
    const { text, fault } = state.message.value;
    setText(said, text && `${text} `);
    said.classList.toggle("fault", fault);
    hint.textContent = fault || state.linking.value !== null ? "" : tools[state.tool.value].hint;
  });
  watch([state.drawing], () => {
    const drawing = state.drawing.value;
    const stranded = drawing.demands.length > 0 && obstacle(drawing) !== null;
    const counts = [
      count(drawing.nodes.length, "node"),
      count(drawing.links.length, "link"),
      count(totalChannels(drawing), "channel"),
    ];
    totals.textContent = counts.join(", ") + (stranded ? ", some with no route" : "");
    totals.classList.toggle("fault", stranded);
  });
  return h("div", { class: "editor-status" }, h("p", {}, said, hint), totals);
}
