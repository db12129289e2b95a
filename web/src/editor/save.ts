import { h } from "../dom";
import { type SaveFormat, saveFormats, saveNetwork } from "../open/reader";
import { sentence } from "../words";
import { toNetwork } from "./drawing";
import type { EditorState } from "./state";

/** A button for each format that the drawing can be saved in. */
export function saveAs(state: EditorState): HTMLElement {
  async function save(format: SaveFormat): Promise<void> {
    state.say("Saving…");
    try {
      await saveNetwork(toNetwork(state.drawing.value), format);
      state.say("Saved.");
    } catch (cause) {
      state.say(`Not saved. ${sentence(cause)}`, true);
    }
  }
  const buttons = (Object.keys(saveFormats) as SaveFormat[]).map((format) =>
    h("button", { type: "button", onclick: () => save(format) }, saveFormats[format].label),
  );
  return h("section", { class: "editor-row editor-save", "aria-label": "Save as" }, h("h3", {}, "Save as"), ...buttons);
}
