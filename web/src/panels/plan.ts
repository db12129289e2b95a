// The plan: which routes to show, a grid of links against wavelengths, and the loads as a table.
import "./plan.css";
import type { App } from "../app";
import { byId, h, setText } from "../dom";
import { isLive } from "../live/calls";
import { toggleLink } from "../run/edits";
import type { Lightpath } from "../run/messages";
import type { Routes, Run } from "../run/session";
import { Signal, throttled, watch } from "../signal";
import { count, linkName, pairName, thousands } from "../words";
import { describeLightpath, lightUp } from "./lightpath";
import { PlanGrid } from "./plan-grid";

const linksAPage = 40;
const mostBlockedListed = 12;

const routeWords: Record<Routes, [label: string, meaning: string]> = {
  best: ["Best", "The best plan found so far."],
  probabilistic: ["Probabilistic", "The routes that the ants walked in the last cycle."],
  deterministic: ["Deterministic", "The routes if each ant had always taken its likeliest link."],
};

export function mountPlan(app: App): void {
  const { player, session } = app;
  const first = new Signal(0);
  const visible = (): boolean => app.panel.value === "plan";
  const links = (): number[] =>
    [...(session.run.value?.network.links.keys() ?? [])].slice(first.value, first.value + linksAPage);
  const caption = h("p", { id: "lightpath", "aria-live": "polite" });
  const grid = new PlanGrid(point);
  const blocked = h("p", { class: "blocked" });
  const loads = loadTable(app, links);
  byId("panel-plan").replaceChildren(
    ...routeSwitch(app),
    blocked,
    pager(app, first),
    caption,
    grid.element,
    loads.element,
  );

  let lit = false;
  function point(path: Lightpath | null): void {
    const run = session.run.value;
    if (path || lit) app.spotlight.value = run && path && lightUp(run.network, path);
    lit = path !== null;
    setText(
      caption,
      run && path
        ? describeLightpath(run.network, path)
        : "Each square is one wavelength on one link. Point at one to light its whole route.",
    );
  }

  let asked = 0;
  const refresh = throttled(250, async () => {
    const [run, moment, ticket] = [session.run.value, session.moment.value, ++asked];
    if (!visible() || !run || !moment) return;
    setText(blocked, blockedWords(run, moment.blocked ?? []));
    loads.show();
    const request = { line: player.routes.value, links: [first.value, first.value + linksAPage] as [number, number] };
    const reply = await session.ask("lightpaths", request).catch(() => null);
    if (reply && ticket === asked && run === session.run.value) grid.show(run, links(), reply.value);
  });
  watch([session.moment, app.panel, first, app.theme], refresh);
  watch([session.run], () => {
    if (links().length === 0) first.value = 0;
  });
  watch([session.run, app.panel], () => {
    grid.forget();
    point(null);
  });
}

function routeSwitch({ player, session }: App): HTMLElement[] {
  const meaning = h("p", { class: "hint" });
  const radios = (Object.keys(routeWords) as Routes[]).map((value) => {
    const onchange = (): void => {
      player.routes.value = value;
    };
    return h("input", { type: "radio", name: "routes", value, onchange });
  });
  const labels = radios.map((radio) => h("label", {}, radio, routeWords[radio.value as Routes][0]));
  const group = h("div", { class: "segments", role: "radiogroup", "aria-label": "Routes to show" }, ...labels);
  watch([player.routes, session.run], () => {
    group.hidden = isLive(session.run.value);
    if (group.hidden) return setText(meaning, "The calls that are up as this cycle begins.");
    for (const radio of radios) radio.checked = radio.value === player.routes.value;
    const oneSet =
      session.run.value?.algorithm.problem.lines.some(({ label }) => !label) && player.routes.value !== "best";
    setText(
      meaning,
      oneSet ? "This algorithm has one set of routes: those that it holds now." : routeWords[player.routes.value][1],
    );
  });
  return [group, meaning];
}

function pager({ session }: App, first: Signal<number>): HTMLElement {
  const total = (): number => session.run.value?.network.links.length ?? 0;
  const turn = (by: number, label: string, sign: string): HTMLElement => {
    const onclick = (): void => {
      const pages = Math.ceil(total() / linksAPage);
      first.value = ((first.value / linksAPage + by + pages) % pages) * linksAPage;
    };
    return h("button", { type: "button", "aria-label": label, onclick }, sign);
  };
  const range = h("span");
  const element = h("div", { class: "picker" }, turn(-1, "Earlier links", "‹"), turn(1, "Later links", "›"), range);
  watch([first, session.run], () => {
    element.hidden = total() <= linksAPage;
    setText(
      range,
      `Links ${first.value + 1} to ${Math.min(total(), first.value + linksAPage)} of ${thousands(total())}`,
    );
  });
  return element;
}

function blockedWords({ network }: Run, blocked: [number, number, number][]): string {
  if (blocked.length === 0) return "";
  const named = blocked.slice(0, mostBlockedListed).map((pair) => `${pairName(network, pair)} (${pair[2]})`);
  const more = blocked.length > named.length ? `, and ${count(blocked.length - named.length, "more pair")}` : "";
  return `Blocked, with no route: ${named.join(", ")}${more}.`;
}

/** Rows are kept from cycle to cycle, so that a keyboard or a screen reader keeps its place among them. */
function loadTable(app: App, links: () => number[]): { element: HTMLElement; show(): void } {
  const body = h("tbody");
  const headings = ["Link", "km", "Load", "Fibre"].map((text) => h("th", { scope: "col" }, text));
  const element = h(
    "table",
    { id: "loads" },
    h("caption", {}, "Loads"),
    h("thead", {}, h("tr", {}, ...headings)),
    body,
  );

  function addRow(): HTMLTableRowElement {
    const index = body.rows.length;
    const button = h("button", {
      type: "button",
      onclick: () => app.attempt(toggleLink(app.player, links()[index] ?? 0)),
    });
    return body.appendChild(h("tr", {}, h("th", { scope: "row" }), h("td"), h("td"), h("td", {}, button)));
  }

  function show(): void {
    const [network, moment, shown] = [app.session.run.value?.network, app.session.moment.value, links()];
    if (!network || !moment) return;
    const { loads = [], cut = [] } = moment;
    const highest = loads.reduce((a, b) => Math.max(a, b), 1);
    while (body.rows.length > shown.length) body.deleteRow(-1);
    shown.forEach((link, index) => {
      const row = body.rows[index] ?? addRow();
      const [name, load, action] = [linkName(network, link), loads[link] ?? 0, cut[link] ? "Mend" : "Cut"];
      const loadWords = cut[link] ? "cut" : `${load === highest ? "busiest: " : ""}${load}`;
      const texts = [name, String(network.links[link]?.km), loadWords, action];
      row.querySelectorAll("th, td:not(:last-child), button").forEach((cell, column) => {
        setText(cell, texts[column] ?? "");
      });
      row.querySelector("button")?.setAttribute("aria-label", `${action} ${name}`);
      row.classList.toggle("busiest", load === highest);
    });
  }
  return { element, show };
}
