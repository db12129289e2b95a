// The row of tools under open ground.
import "./field.css";
import type { App } from "../app";
import { h, svg } from "../dom";
import type { Field } from "../run/messages";
import { Signal, watch } from "../signal";
import type { Point } from "../stage/layout";
import type { Stage } from "../stage/stage";
import { ToolBrush } from "./brush";
import { addStroke } from "./strokes";

const follow = { name: "follow", help: "Click an ant to see what it senses" };

const icons: Record<string, string> = {
  follow: "M6 3v16l4.5-4 3 6.5 2.5-1.2-3-6.3h6z",
  wall: "M3 6h18v12H3zM3 12h18M12 6v6M7.5 12v6M16.5 12v6",
  erase: "M14 4l7 7-9 9H7l-4-4zM8.5 10.5l6.5 6.5M12 20h9",
  food: "M9 7a3 3 0 1 0 0-.1M3.5 16a3 3 0 1 0 0-.1M14.5 16a3 3 0 1 0 0-.1",
  wipe: "M3 9h11a3 3 0 1 0-3-3M3 13h15a3 3 0 1 1-3 3M3 17h7",
};

export function mountFieldTools(app: App, stage: Stage): void {
  const { player, session } = app;
  const { board, field: view } = stage;
  const field = new Signal<Field | null>(null);
  const chosen = new Signal(follow.name);
  const row = h("div", { id: "field-tools", class: "segments", role: "radiogroup", "aria-label": "Tool" });
  const keys = "Arrow keys move the tool. With Shift they draw, and Enter makes a dot.";
  const hand = h(
    "div",
    { id: "field-hand", role: "application", tabindex: 0, "aria-label": `The ground. ${keys}` },
    h("p", {}, keys),
  );
  board.foot.append(row);
  board.root.append(hand);
  let brush: ToolBrush | null = null;

  // The declaration comes anew with every link, and the tool in hand must outlive the links that it makes.
  watch([session.run, stage.drawable], () => {
    const declared = session.run.value?.algorithm.problem.field ?? null;
    document.body.toggleAttribute("data-field", declared !== null);
    field.value = declared && stage.drawable.value ? (field.value ?? declared) : null;
  });
  watch([field], () => {
    chosen.value = follow.name;
    row.hidden = !field.value;
    row.replaceChildren(
      ...[follow, ...(field.value?.tools ?? [])].map(({ name, help }) => {
        const choose = (): void => {
          chosen.value = name;
        };
        return h(
          "label",
          { title: `${help} (E)` },
          h("input", { type: "radio", name: "tool", value: name, checked: name === chosen.value, onchange: choose }),
          svg("svg", { class: "icon", viewBox: "0 0 24 24", "aria-hidden": "true" }, svg("path", { d: icons[name] })),
          h(
            "span",
            {},
            name.replace(/./, (first) => first.toUpperCase()),
          ),
        );
      }),
    );
  });
  watch([field, chosen], () => {
    const [ground, old] = [field.value, brush];
    const tool = ground?.tools.find(({ name }) => name === chosen.value);
    old?.end();
    const on = ground &&
      tool && { changed: view.changed, stroke: (path: Point[]) => app.attempt(addStroke(player, ground, tool, path)) };
    view.brush = brush = ground && tool && on ? new ToolBrush(board, ground, tool, on) : null;
    brush?.moveTo(old?.cell ?? null);
    // The camera would chase a followed ant from under the tool.
    if (brush) player.follow.value = null;
    for (const radio of row.querySelectorAll("input")) radio.checked = radio.value === chosen.value;
    hand.hidden = !brush;
    board.root.classList.toggle("drawing", brush !== null);
    view.changed();
  });
  player.follow.subscribe(() => {
    if (player.follow.value !== null) chosen.value = follow.name;
  });

  hand.onfocus = () => brush?.moveTo(brush.cell ?? brush.middle);
  hand.onblur = () => {
    brush?.end();
    brush?.moveTo(null);
  };
  hand.onkeyup = ({ key }) => key === "Shift" && brush?.end();
  hand.onkeydown = (event) => {
    if (event.key === " ") player.toggle();
    if (event.key === " " || brush?.press(event)) event.preventDefault();
  };
  app.keyboard.add({
    keys: ["e"],
    label: "Next tool, on open ground",
    act() {
      const names = [follow, ...(field.value?.tools ?? [])].map(({ name }) => name);
      chosen.value = names[names.indexOf(chosen.value) + 1] ?? follow.name;
      queueMicrotask(() => hand.focus({ preventScroll: true }));
    },
  });
}
