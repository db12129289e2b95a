// Cutting and mending fibres in the middle of a run.
import type { App } from "../app";
import { byId, h, setText } from "../dom";
import { toggleLink } from "../run/edits";
import { watch } from "../signal";
import { count, linkName } from "../words";

/** The list holds this many links. The rest can be clicked, or found in the Plan panel. */
const mostListed = 400;

export function mountCutter(app: App): void {
  const { session, cutting, pickedLink } = app;
  const list = byId<HTMLSelectElement>("cut-link");

  const shown = (): boolean => cutting.value || pickedLink.value !== null;

  function close(): void {
    if (byId("cut-card").contains(document.activeElement)) byId("cut").focus();
    cutting.value = false;
    pickedLink.value = null;
  }

  function toggle(): void {
    if (cutting.value) close();
    else cutting.value = session.run.value?.algorithm.events.includes("cut") ?? false;
  }

  function act(link: number): void {
    close();
    void app.attempt(toggleLink(app.player, link));
  }

  function fill(): void {
    const [run, moment] = [session.run.value, session.moment.value];
    if (!run || !moment) return void list.replaceChildren();
    const { cut = [], loads = [] } = moment;
    const links = new Set([...cut.keys()].filter((link) => link < mostListed || cut[link]));
    const busiest = loads.reduce((best, load, link) => (load > (loads[best] ?? 0) ? link : best), 0);
    const chosen = pickedLink.value ?? (cut.includes(true) ? cut.indexOf(true) : busiest);
    list.replaceChildren(
      ...[...links.add(chosen)].map((link) => h("option", { value: link }, linkName(run.network, link))),
    );
    list.value = String(chosen);
    describe();
  }

  function describe(): void {
    const [link, moment] = [Number(list.value), session.moment.value];
    const facts = `${session.run.value?.network.links[link]?.km} km, ${count(moment?.loads?.[link] ?? 0, "channel")}`;
    setText(byId("cut-hint"), cutting.value ? "Click a link on the map, or choose one:" : facts);
    setText(byId("cut-act"), moment?.cut?.[link] ? "Mend" : "Cut");
  }

  byId("cut").onclick = toggle;
  byId("cut-close").onclick = close;
  byId("cut-act").onclick = () => list.value && act(Number(list.value));
  list.onchange = describe;
  app.keyboard.add({ keys: ["c"], label: "Cut or mend a fibre", act: toggle });
  document.addEventListener("keydown", ({ key }) => key === "Escape" && close());
  // The card outlives an edit that was still on its way when it opened.
  let subject = "";
  watch([session.run], () => {
    const now = `${session.run.value?.net} ${session.run.value?.algorithm.events}`;
    if (now !== subject) close();
    subject = now;
  });
  session.moment.subscribe(() => shown() && (list.length > 0 ? describe() : fill()));
  watch([cutting, pickedLink], () => {
    if (cutting.value && pickedLink.value !== null) return act(pickedLink.value);
    byId("cut-card").hidden = !shown();
    byId("cut").setAttribute("aria-expanded", String(cutting.value));
    if (shown()) fill();
    if (cutting.value) list.focus({ preventScroll: true });
  });
}
