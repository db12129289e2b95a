// The Draw button, and the editor that it opens over the page.
import type { App } from "../app";
import { byId, h } from "../dom";
import { changeNetwork } from "../run/edits";
import { isOwn } from "../run/session";
import { watch } from "../signal";
import { inTurns } from "../turns";
import { sentence } from "../words";
import { Autosave } from "./autosave";
import { Details } from "./details";
import { rememberOpen, wasOpen } from "./draft";
import { blank, fromNetwork, toNetwork } from "./drawing";
import { keyHelp, sheetKeys } from "./keys";
import { Matrix } from "./matrix";
import { saveAs } from "./save";
import { EditorState } from "./state";
import { Surface } from "./surface";
import { statusLine, toolbar } from "./toolbar";
import { fillTraffic, obstacle, totalChannels } from "./traffic";
import "./editor.css";

export function mountEditor(app: App): void {
  let editor: Editor | undefined;
  const open = (resume: boolean) => {
    editor ??= new Editor(app);
    editor.open(resume);
  };
  byId("draw").onclick = () => open(false);
  app.keyboard.add({ keys: ["d"], label: "Draw a network", act: () => open(false) });
  if (wasOpen()) open(true);
}

const button = (text: string, onclick: () => unknown, attributes = {}) =>
  h("button", { type: "button", onclick, ...attributes }, text);

class Editor {
  private readonly state = new EditorState();
  private readonly autosave = new Autosave(this.state);
  private readonly dialog = h("dialog", { id: "editor", "aria-label": "Draw a network" });
  private readonly sheet = h("div", { class: "editor-sheet", role: "application", tabindex: 0, autofocus: true });
  private wasRunning = false;
  private finishing = false;

  constructor(private readonly app: App) {
    const { state, dialog, sheet } = this;
    document.body.append(dialog);
    dialog.append(sheet);
    const surface = new Surface(sheet, state);
    const details = new Details(state, surface);
    const help = keyHelp.flatMap(([keys, does]) => [
      h("dt", {}, ...keys.map((key) => h("kbd", {}, key))),
      h("dd", {}, does),
    ]);
    const keys = h("details", {}, h("summary", {}, "Keys on the sheet"), h("dl", { class: "shortcuts" }, ...help));
    dialog.append(
      this.header(),
      h("div", { class: "editor-main" }, toolbar(state), this.autosave.warning, sheet, statusLine(state)),
      h("div", { class: "editor-side" }, details.element, new Matrix(state).element, saveAs(state), keys),
    );
    sheet.setAttribute(
      "aria-label",
      "Sheet. N adds a node, full stop selects the next, L links, arrows move, Enter renames.",
    );
    sheet.onkeydown = sheetKeys(state, surface, () => details.focus());
    sheet.ondblclick = (event) => event.target === surface.board.sheet && state.selection.value && details.focus();
    details.element.onkeydown = (event) => {
      if (event.key === "Enter" && event.target instanceof HTMLInputElement) sheet.focus();
    };
    dialog.onkeydown = (event) => this.press(event);
    dialog.onclose = () => this.closed();
    watch([state.selection, state.drawing, state.tool], () => {
      const node = state.selection.value?.node;
      sheet.classList.toggle("empty", state.drawing.value.nodes.length === 0 && state.tool.value === "node");
      if (node !== undefined) surface.reveal(node);
    });
  }

  /** Carries on with a drawing that has not been run yet. Otherwise it starts from the network that is open. */
  open(resume: boolean): void {
    const { state, autosave, app } = this;
    const empty = state.drawing.value.nodes.length === 0 && state.past.length === 0;
    const outdated = autosave.net !== null && autosave.net !== app.session.run.value?.net;
    this.dialog.showModal();
    rememberOpen(true);
    if (app.session.run.value?.net && !resume && (empty || outdated)) void this.startFromOpen();
    else if (!empty && autosave.net === null) state.say("Your unfinished drawing is as you left it.");
    // Nobody can see the ants, so they should cost nothing.
    this.wasRunning = false;
    const stop = watch([app.player.state], () => {
      if (app.player.state.value !== "running" || this.finishing || !this.dialog.open) return;
      this.wasRunning = true;
      app.player.pause();
    });
    this.dialog.addEventListener("close", stop, { once: true });
  }

  private closed(): void {
    rememberOpen(false);
    if (this.wasRunning) queueMicrotask(() => this.app.player.play());
  }

  private header(): HTMLElement {
    const starts = h(
      "div",
      { class: "editor-starts", role: "group", "aria-label": "Start from" },
      h("span", { class: "hint", "aria-hidden": "true" }, "Start from"),
      button("Blank sheet", () => this.state.start(blank(false))),
      button("Blank map", () => this.state.start(blank(true))),
      button("Current run", () => this.startFromOpen(), { title: "The network that the ants are on" }),
    );
    return h(
      "div",
      { class: "editor-head" },
      h("h2", {}, "Draw"),
      starts,
      button("Run the ants", () => this.finish(), { class: "primary" }),
      button("✕", () => this.dialog.close(), {
        class: "quiet",
        "aria-label": "Close",
        title: "Close, and keep the drawing",
      }),
    );
  }

  private async startFromOpen(): Promise<void> {
    const run = this.app.session.run.value;
    if (!run?.net) return void this.state.say("No network is open yet.", true);
    const drawing = await inTurns(fromNetwork(run.network, run.places));
    // A built-in network's name and description would not be true of what is made from it.
    const copy = {
      name: `${drawing.name}, redrawn`,
      about: `Redrawn from “${drawing.name}”. ${drawing.about ?? ""}`.trim(),
    };
    this.state.start(isOwn(run) ? drawing : { ...drawing, ...copy });
    this.autosave.net = run.net;
  }

  private press(event: KeyboardEvent): void {
    const { state } = this;
    const key = event.key.toLowerCase();
    if (key === "escape" && (state.selection.value || state.linking.value !== null)) {
      state.select(null);
      state.say("");
    } else if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
    else if (key === "z" && !event.shiftKey) state.undo();
    else state.redo();
    event.preventDefault();
  }

  private async finish(): Promise<void> {
    const { state, app } = this;
    const problem = obstacle(state.drawing.value);
    if (problem) return state.say(problem, true);
    const idle = totalChannels(state.drawing.value) === 0;
    if (this.finishing || (idle && !state.edit((drawing) => fillTraffic(drawing, 1)))) return;
    this.finishing = true;
    try {
      const [drawing, network] = [state.drawing.value, toNetwork(state.drawing.value)];
      const run = await changeNetwork(app.player, network);
      if (drawing === state.drawing.value) this.autosave.net = run.net;
      this.wasRunning = false;
      this.dialog.close();
      app.notices.clearError();
      if (idle) app.notices.note("The drawing had no traffic, so every pair of nodes was given one channel each way.");
    } catch (cause) {
      state.say(sentence(cause), true);
    }
    this.finishing = false;
  }
}
