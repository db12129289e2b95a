// The Open dialog: files, pasted cells, the generator, and saving.
import { changeNetwork } from "../run/edits";
import "./open.css";
import type { App } from "../app";
import { byId, dialog, h } from "../dom";
import { watch } from "../signal";
import { cellsAsFile, listenForFiles } from "./drop";
import { generatorForm } from "./generator";
import { Opener } from "./opener";
import { generateNetwork, type SaveFormat, saveFormats, saveNetwork } from "./reader";
import { mountSummary } from "./summary";

const example = "From\tTo\tkm\nLyon\tParis\t390\nLyon\tTurin\t230";

export function mountOpen(app: App): void {
  const opener = new Opener(app);
  const summaryWanted = mountSummary(app, opener);
  /** The dialog makes way first, because errors and the run itself show behind it. */
  const open = (files: File[]): void => {
    box.close();
    opener.openFiles(files);
  };
  const attempt = (work: Promise<unknown>): void => {
    box.close();
    void app.attempt(work);
  };
  const review = h("button", { type: "button", hidden: true }, "What was assumed");
  review.onclick = () => {
    box.close();
    summaryWanted.value = true;
  };
  const box = dialog(
    "Open a network",
    filePicker(open),
    cellsForm(open),
    h("h3", {}, "Or generate one"),
    generatorForm((recipe) => attempt(generateNetwork(recipe).then((network) => changeNetwork(app.player, network)))),
    h("h3", {}, "Save the open network as"),
    h("div", { class: "row" }, ...saveButtons(app, attempt), review),
  );
  box.id = "open-dialog";

  const show = (): void => {
    review.hidden = summaryWanted.value || opener.opening.value?.net !== app.session.run.value?.net;
    box.showModal();
  };
  byId("open").onclick = show;
  app.keyboard.add({ keys: ["o"], label: "Open, generate or save a network", act: show });
  mountProgress(opener);
  listenForFiles(open);
}

function filePicker(open: (files: File[]) => void): HTMLElement {
  const input = h("input", { type: "file", multiple: true, hidden: true, "aria-label": "Network files" });
  input.onchange = () => {
    open([...(input.files ?? [])]);
    input.value = ""; // so that the same file can be picked again once it is mended
  };
  return h(
    "div",
    { class: "drop" },
    input,
    h(
      "p",
      {},
      h("button", { type: "button", class: "primary", autofocus: true, onclick: () => input.click() }, "Choose files…"),
      "or drop them here",
    ),
    h(
      "p",
      { class: "hint" },
      "Links, nodes and traffic as lists or matrices (text, Excel), or as JSON, XML, GML, DOT, SNDlib and more. " +
        "A lesson in Markdown opens too. Nothing is uploaded.",
    ),
  );
}

function cellsForm(open: (files: File[]) => void): HTMLFormElement {
  const cells = h("textarea", { id: "cells", rows: 3, placeholder: example, required: true, spellcheck: "false" });
  const onsubmit = (event: Event): void => {
    event.preventDefault();
    open([cellsAsFile(cells.value)]);
  };
  return h(
    "form",
    { onsubmit },
    h("h3", {}, h("label", { for: cells.id }, "Or paste cells from a spreadsheet")),
    h("div", { class: "row" }, cells, h("button", { type: "submit" }, "Use cells")),
  );
}

function saveButtons(app: App, attempt: (work: Promise<unknown>) => void): HTMLElement[] {
  return Object.entries(saveFormats).map(([format, { label }]) => {
    const onclick = (): void => {
      const run = app.session.run.value;
      if (run) attempt(saveNetwork(run.network, format as SaveFormat));
    };
    return h("button", { type: "button", onclick }, label);
  });
}

/** The first file waits for the readers to download, and a large one to be read. */
function mountProgress(opener: Opener): void {
  const text = h("span");
  const card = h("label", { class: "card", hidden: true }, text, h("progress"));
  byId("cards").append(card);
  watch([opener.reading], () => {
    text.textContent = `Opening ${opener.reading.value.join(", ")}`;
    card.hidden = opener.reading.value.length === 0;
  });
}
