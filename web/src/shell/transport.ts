// Play, pause, step and speed.
import type { App } from "../app";
import { byId, setText } from "../dom";
import { antsOf } from "../live/calls";
import { stopHere } from "../run/edits";
import { speedNames, speeds } from "../run/pace";
import { watch } from "../signal";

export function mountTransport(app: App): void {
  const { player, session, keyboard } = app;
  const buttons: [id: string, keys: string[], label: string, act: () => void][] = [
    ["play", [" ", "k"], "Play or pause", () => player.toggle()],
    ["step", ["ArrowRight"], "One step forward", () => player.stepForward()],
    ["step-back", ["ArrowLeft"], "One step back", () => player.stepBack()],
    ["next-cycle", ["Shift+ArrowRight"], "One cycle forward", () => player.seek(player.cycle + 1)],
    ["", ["Shift+ArrowLeft"], "One cycle back", () => player.seek(player.cycle - 1)],
    ["restart", ["r"], "Restart", () => player.restart()],
    ["stop", ["s"], "Stop here, and keep the best plan so far", () => void app.attempt(stopHere(player))],
  ];
  for (const [id, keys, label, act] of buttons) {
    const guarded = (): void => (session.run.value ? act() : undefined);
    if (id) byId(id).onclick = guarded;
    keyboard.add({ keys, label, act: guarded });
  }

  const slider = byId<HTMLInputElement>("speed");
  function setSpeed(index: number): void {
    player.speed.value = speeds[index] ?? player.speed.value;
    if (player.speed.value !== "think" || antsOf(session).length === 0) return;
    player.follow.value ??= 0;
    app.panel.value = "ant";
  }
  slider.oninput = () => {
    app.details.value = true; // or the slider would fold away under the pointer
    setSpeed(slider.valueAsNumber);
  };
  keyboard.add({
    keys: ["[", "]"],
    label: "Slower, faster",
    act: (key) => setSpeed(speeds.indexOf(player.speed.value) + (key === "[" ? -1 : 1)),
  });
  watch([player.speed], () => {
    slider.valueAsNumber = speeds.indexOf(player.speed.value);
    slider.setAttribute("aria-valuetext", speedNames[player.speed.value]);
    setText(byId("speed-name"), speedNames[player.speed.value]);
  });

  byId("unfold").onclick = () => {
    app.details.value = !app.details.value;
  };
  keyboard.add({ keys: ["i"], label: "Show or hide the details", act: () => byId("unfold").click() });
  watch([app.details, player.follow, player.speed], () => {
    // Whoever follows an ant or slows the run down wants the step buttons too.
    const stepping = player.follow.value !== null || player.speed.value === "think" || player.speed.value === "slow";
    byId("unfold").ariaExpanded = String(app.details.value);
    byId("transport").classList.toggle("unseen", !app.details.value && !stepping);
    byId("stage-area").classList.toggle("detailed", app.details.value);
  });

  watch([player.state], () => {
    const state = player.state.value;
    const label = state === "running" ? "Pause" : state === "done" ? "Play again" : "Play";
    byId("play").setAttribute("aria-label", label);
    byId("play").title = `${label} (Space)`;
    byId("play")
      .querySelector("use")
      ?.setAttribute("href", state === "running" ? "#icon-pause" : "#icon-play");
    // aria-disabled, unlike disabled, lets a button keep the focus when a run ends under it.
    for (const id of ["step", "next-cycle", "stop"]) byId(id).setAttribute("aria-disabled", String(state === "done"));
  });
}
