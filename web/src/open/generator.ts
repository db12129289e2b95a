// The form that generates a network.
import { h } from "../dom";
import type { Recipe } from "./messages";

export function generatorForm(submit: (recipe: Recipe) => void): HTMLFormElement {
  const choose = (options: Record<string, string>): HTMLSelectElement =>
    h("select", {}, ...Object.entries(options).map(([value, label]) => h("option", { value }, label)));
  const whole = (value: number, min: number, max: number): HTMLInputElement =>
    h("input", { type: "number", value, min, max, step: 1, required: true });
  const shape = choose({ mesh: "Mesh", ring: "Ring", grid: "Grid" });
  const nodes = whole(20, 3, 5000);
  const traffic = choose({ uniform: "Uniform", gravity: "Gravity", random: "Random" });
  const seed = whole(1, 0, 999_999_999);
  const onsubmit = (event: Event): void => {
    event.preventDefault();
    submit({
      shape: shape.value,
      nodes: nodes.valueAsNumber,
      traffic: traffic.value,
      seed: seed.valueAsNumber,
    });
  };
  const labelled = Object.entries({ Shape: shape, Nodes: nodes, Traffic: traffic, Seed: seed }).map(
    ([text, control]) => {
      control.id = `generate-${text.toLowerCase()}`;
      return h("div", {}, h("label", { class: "hint", for: control.id }, text), control);
    },
  );
  return h("form", { class: "generator", onsubmit }, ...labelled, h("button", { type: "submit" }, "Generate"));
}
