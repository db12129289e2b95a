// The Draw button, and the editor that it opens over the page.
import type { App } from "../app";
import { byId, h } from "../dom";
import { changeNetwork } from "../run/edits";
import { isOwn } from "../run/session";
import { watch } from "../signal";
import { sentence } from "../words";
import { Desk } from "./desk";
import { Details } from "./details";
import { rememberOpen, wasOpen } from "./draft";
import { blank, fromNetwork, toNetwork } from "./drawing";
import { Keeper } from "./keeper";
import { keyHelp, sheetKeys } from "./keys";
import { Matrix } from "./matrix";
import { saveAs } from "./save";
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
  private readonly desk = new Desk();
  private readonly keeper = new Keeper(this.desk);
  private readonly dialog = h("dialog", { id: "editor", "aria-label": "Draw a network" });
  private readonly sheet = h("div", { class: "editor-sheet", role: "application", tabindex: 0, autofocus: true });
  private wasRunning = false;
  private finishing = false;

  constructor(private readonly app: App) {
    const { desk, dialog, sheet } = this;
    document.body.append(dialog);
    dialog.append(sheet);
    const surface = new Surface(sheet, desk);
    const details = new Details(desk, surface);
    const help = keyHelp.flatMap(([keys, does]) => [
      h("dt", {}, ...keys.map((key) => h("kbd", {}, key))),
      h("dd", {}, does),
    ]);
    const keys = h("details", {}, h("summary", {}, "Keys on the sheet"), h("dl", { class: "shortcuts" }, ...help));
    dialog.append(
      this.header(),
      h("div", { class: "editor-main" }, toolbar(desk), this.keeper.warning, sheet, statusLine(desk)),
      h("div", { class: "editor-side" }, details.element, new Matrix(desk).element, saveAs(desk), keys),
    );
    sheet.setAttribute(
      "aria-label",
      "Sheet. N adds a node, full stop selects the next, L links, arrows move, Enter renames.",
    );
    sheet.onkeydown = sheetKeys(desk, surface, () => details.focus());
    sheet.ondblclick = (event) => event.target === surface.board.sheet && desk.selection.value && details.focus();
    details.element.onkeydown = (event) => {
      if (event.key === "Enter" && event.target instanceof HTMLInputElement) sheet.focus();
    };
    dialog.onkeydown = (event) => this.press(event);
    dialog.onclose = () => this.closed();
    watch([desk.selection, desk.drawing, desk.tool], () => {
      const node = desk.selection.value?.node;
      sheet.classList.toggle("empty", desk.drawing.value.nodes.length === 0 && desk.tool.value === "node");
      if (node !== undefined) surface.reveal(node);
    });
  }

  /** Carries on with a drawing that has not been run yet. Otherwise it starts from the network that is open. */
  open(resume: boolean): void {
    const { desk, keeper, app } = this;
    const empty = desk.drawing.value.nodes.length === 0 && desk.past.length === 0;
    const outdated = keeper.net !== null && keeper.net !== app.session.run.value?.net;
    this.dialog.showModal();
    rememberOpen(true);
    if (app.session.run.value?.net && !resume && (empty || outdated)) this.startFromOpen();
    else if (!empty && keeper.net === null) desk.say("Your unfinished drawing is as you left it.");
    // Nobody can see the ants, so they should cost nothing.
    this.wasRunning = false;
    const stop = watch([app.player.state], () => {
      if (app.player.state.value !== "running" || this.finishing) return;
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
      button("Blank sheet", () => this.desk.start(blank(false))),
      button("Blank map", () => this.desk.start(blank(true))),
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

  private startFromOpen(): void {
    const run = this.app.session.run.value;
    if (!run?.net) return void this.desk.say("No network is open yet.", true);
    const drawing = fromNetwork(run.network, run.places);
    // A built-in network's name and description would not be true of what is made from it.
    const copy = {
      name: `${drawing.name}, redrawn`,
      about: `Redrawn from “${drawing.name}”. ${drawing.about ?? ""}`.trim(),
    };
    this.desk.start(isOwn(run) ? drawing : { ...drawing, ...copy });
    this.keeper.net = run.net;
  }

  private press(event: KeyboardEvent): void {
    const { desk } = this;
    const key = event.key.toLowerCase();
    if (key === "escape" && (desk.selection.value || desk.linking.value !== null)) {
      desk.select(null);
      desk.say("");
    } else if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
    else if (key === "z" && !event.shiftKey) desk.undo();
    else desk.redo();
    event.preventDefault();
  }

  private async finish(): Promise<void> {
    const { desk, app } = this;
    const problem = obstacle(desk.drawing.value);
    if (problem) return desk.say(problem, true);
    const idle = totalChannels(desk.drawing.value) === 0;
    if (this.finishing || (idle && !desk.edit((drawing) => fillTraffic(drawing, 1)))) return;
    this.finishing = true;
    try {
      const [drawing, network] = [desk.drawing.value, toNetwork(desk.drawing.value)];
      const run = await changeNetwork(app.player, network);
      if (drawing === desk.drawing.value) this.keeper.net = run.net;
      this.wasRunning = false;
      this.dialog.close();
      app.notices.clearError();
      if (idle) app.notices.note("The drawing had no traffic, so every pair of nodes was given one channel each way.");
    } catch (cause) {
      desk.say(sentence(cause), true);
    }
    this.finishing = false;
  }
}
