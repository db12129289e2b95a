// What was assumed about the files just opened, with the choices that can be changed.
import type { App } from "../app";
import { byId, h } from "../dom";
import { Signal, watch } from "../signal";
import { count } from "../words";
import type { Choice } from "./messages";
import type { Opener, Opening } from "./opener";

/** Returns whether the summary is on show, which the caller may set to bring it back. */
export function mountSummary(app: App, opener: Opener): Signal<boolean> {
  const wanted = new Signal(true);
  const counts = h("p", { class: "hint", role: "status" });
  const body = h("div", { class: "assumed" });
  const title = h("h2", { id: "opened-title" });
  const hide = (): void => {
    wanted.value = false;
    byId("open").focus({ preventScroll: true });
  };
  const close = h("button", { type: "button", class: "quiet", "aria-label": "Close the summary", onclick: hide }, "✕");
  const heading = h("div", { class: "title" }, h("div", {}, title, counts), close);
  const box = h("section", { id: "opened", "aria-labelledby": title.id, hidden: true }, heading, body);
  byId("side").prepend(box);

  function fill(opening: Opening): void {
    const { network, sources, choices, notes } = opening;
    const channels = network.demands.reduce((total, demand) => total + demand.channels, 0);
    const focused = box.contains(document.activeElement) ? document.activeElement?.id : undefined;
    title.textContent = `Opened ${sources.map(({ name }) => name).join(", ")}`;
    counts.textContent = `${count(network.nodes.length, "node")}, ${count(network.links.length, "link")} and ${count(channels, "channel")}.${choices.length > 0 ? " Change anything that was assumed wrongly." : ""}`;
    body.replaceChildren(
      h("ul", { hidden: notes.length === 0 }, ...notes.map((note) => h("li", {}, note))),
      h("div", { class: "fields" }, ...choices.flatMap((choice) => field(choice, opener))),
    );
    if (focused) document.getElementById(focused)?.focus();
  }

  opener.opening.subscribe(() => {
    wanted.value = true;
    if (opener.opening.value) fill(opener.opening.value);
  });
  watch([opener.opening, app.session.run, wanted], () => {
    // While a changed choice is being applied, the run moves on a moment before the summary does.
    const current = opener.opening.value?.net === app.session.run.value?.net || box.contains(document.activeElement);
    box.hidden = !(wanted.value && opener.opening.value && current);
  });
  return wanted;
}

function field({ key, label, value, alternatives }: Choice, opener: Opener): HTMLElement[] {
  const id = `assumed-${key}`;
  const control = alternatives
    ? h("select", { id }, ...alternatives.map((each) => h("option", { value: each.value }, each.label)))
    : h("input", { id, inputmode: "decimal", autocomplete: "off" });
  control.value = value;
  control.onchange = () => opener.choose(key, control.value.trim());
  return [h("label", { for: id }, label), control];
}
