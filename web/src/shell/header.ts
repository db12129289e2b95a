// The choice of network, algorithm and seed.
import type { App } from "../app";
import { byId, h } from "../dom";
import { changeAlgorithm, changeNetwork, changeScene, changeSettings, rivalsOf, usualAlgorithm } from "../run/edits";
import type { Algorithm } from "../run/messages";
import { isOwn } from "../run/session";
import { watch } from "../signal";

const own = "own";
const scenePrefix = "scene=";

export function mountHeader(app: App): void {
  const { player, session } = app;
  const network = byId<HTMLSelectElement>("network");
  const algorithm = byId<HTMLSelectElement>("algorithm");
  const seed = byId<HTMLInputElement>("seed");
  /** The last network that is not built in, so that a look at a built-in one does not lose it. */
  let kept: { net: string; title: string } | null = null;

  /** The run's rivals, and from a problem with a map of its own also the way back to the usual one. */
  function offeredAlgorithms(): Algorithm[] {
    const [catalogue, current] = [session.catalogue.value, session.run.value?.algorithm];
    const heads = [!current?.problem.anyNetwork && usualAlgorithm(catalogue), current];
    return heads.flatMap((head) => (head ? rivalsOf(catalogue, head) : []));
  }

  const onField = (): Algorithm | undefined => session.catalogue.value?.algorithms.find(({ problem }) => problem.field);

  function show(): void {
    const [catalogue, run] = [session.catalogue.value, session.run.value];
    if (!catalogue) return;
    const builtin = catalogue.networks.some(({ name }) => name === run?.net);
    const packed = run !== null && isOwn(run);
    if (run && packed) kept = { net: run.net, title: run.network.name || "Your network" };
    const networks = catalogue.networks.map(({ name, title }) => h("option", { value: name }, title));
    if (kept) networks.push(h("option", { value: own }, kept.title));
    if (run?.net && !builtin && !packed) networks.push(h("option", { value: run.net }, run.network.name));
    const scenes =
      onField()?.problem.field?.scenes.map(({ name, title }) => h("option", { value: scenePrefix + name }, title)) ??
      [];
    const scene = run?.algorithm.problem.field && scenePrefix + run.values.scene;
    if (scene && !scenes.some(({ value }) => value === scene))
      scenes.push(h("option", { value: scene }, run.network.name));
    network.replaceChildren(
      h("optgroup", { label: "Optical networks" }, ...networks),
      h("optgroup", { label: "Real ants on open ground" }, ...scenes),
    );
    network.value = scene ?? (packed ? own : (run?.net ?? ""));
    const offered = offeredAlgorithms();
    algorithm.replaceChildren(...offered.map(({ name, title }) => h("option", { value: name }, title)));
    algorithm.value = run?.algorithm.name ?? "";
    seed.value = run?.values.seed ?? "1";
    network.disabled = algorithm.disabled = seed.disabled = false;
  }

  async function apply(change: Promise<unknown>): Promise<void> {
    if (!(await app.attempt(change))) show();
  }

  const reseed = (): void => void apply(changeSettings(player, { seed: String(2 + Math.floor(Math.random() * 9998)) }));
  network.onchange = () => {
    const [{ value }, wanderers] = [network, onField()];
    if (wanderers && value.startsWith(scenePrefix))
      void apply(changeScene(player, wanderers, value.slice(scenePrefix.length)));
    else void apply(changeNetwork(player, value === own && kept ? kept.net : value));
  };
  algorithm.onchange = () => apply(changeAlgorithm(player, offeredAlgorithms()[algorithm.selectedIndex]));
  seed.onchange = () => apply(changeSettings(player, { seed: seed.value.trim() }));
  byId("reseed").onclick = reseed;
  app.keyboard.add({ keys: ["n"], label: "New seed", act: reseed });
  watch([session.catalogue, session.run], show);
}
