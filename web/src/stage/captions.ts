// Chooses what is written on the stage, the most important first.
import type { Label } from "./labels";
import type { Layout, Point } from "./layout";
import { along, type Line, lengthOf } from "./line";
import type { Picture, Subject } from "./picture";

/** Text beyond these counts could not be read, and would only slow the drawing. */
const [mostNames, mostFigures, mostNotes] = [70, 120, 120];

/** The followed ant's source and destination. */
type Journey = readonly [number, number] | null;

export function caption(layout: Layout, picture: Picture, subject: Subject, journey: Journey): Label[] {
  const { highlight, loads, cut } = subject;
  const links = [...picture.links.keys()].filter((link) => shows(picture, along(picture.links[link] as Line, 0.5)));
  const lit = highlight?.labels?.map((text, i) => [highlight.links[i] ?? -1, text] as const) ?? [];
  const pointed = [
    ...picture.arrows.flatMap(({ label, arc, labelAt }): Label[] =>
      label ? [{ text: label, on: { link: arc >> 1, part: labelAt }, look: "note", needed: true }] : [],
    ),
    ...onLinks(lit, highlight?.strands ? "note" : "accent", picture),
    ...onLinks(
      links.filter((link) => cut[link]).map((link) => [link, "✕ cut"]),
      "danger",
      picture,
    ),
  ];
  const written = new Set(pointed.map(({ on }) => ("link" in on ? on.link : -1)));
  const counting = picture.peak > 0 && !highlight && subject.view === "load";
  const counted = counting ? links.filter((link) => !written.has(link)) : [];
  const figure = (look: Label["look"]) => (link: number) => ({ text: String(loads[link]), on: { link }, look });
  const roomy = links.length <= mostFigures;
  // The busiest links all have the same load, so in a tight picture the longest few say it for the rest.
  const length = (link: number) => lengthOf(picture.links[link] as Line);
  const peaks = counted
    .filter((link) => loads[link] === picture.peak)
    .sort((a, b) => length(b) - length(a))
    .slice(0, roomy ? mostFigures : 4);
  const others = roomy ? counted.filter((link) => loads[link] !== picture.peak) : [];
  const [flags, figures] = [journeyEnds(layout, journey), peaks.map(figure("peak"))];
  const rush = journey ? null : subject.rush;
  if (rush !== null)
    flags.push({ text: `rush to ${layout.names[rush]}`, on: { node: rush }, look: "peak", needed: true });
  // Among very many nodes no label finds room, and the NWR must be found all the same.
  if (figures[0] && picture.sizes.unit < 8) Object.assign(figures[0], { needed: true });
  const named = names(layout, picture).filter(
    ({ on }) => !("node" in on && (on.node === journey?.[0] || on.node === journey?.[1] || on.node === rush)),
  );
  // Names come before loads where there is room for both, so that they stay still while the loads change.
  const rest = named.length > 40 ? [...figures, ...named] : [...named, ...figures];
  return [...flags, ...pointed, ...rest, ...exits(layout), ...others.map(figure("figure"))];
}

function shows({ width, height }: Picture, { x, y }: Point): boolean {
  return x > 0 && y > 0 && x < width && y < height;
}

function onLinks(texts: (readonly [number, string])[], look: Label["look"], picture: Picture): Label[] {
  const written = texts.filter(([link, text]) => text && picture.links[link]).slice(0, mostNotes);
  return written.map(([link, text]) => ({ text, on: { link }, look, needed: written.length <= 16 }));
}

function journeyEnds({ names }: Layout, journey: Journey): Label[] {
  if (!journey) return [];
  const [source, target] = journey;
  const flag = (word: string, node: number): Label => {
    return { text: `${word} ${names[node]}`, on: { node }, look: "peak", needed: true };
  };
  return source === target ? [flag("from and to", source)] : [flag("from", source), flag("to", target)];
}

/** The names of the nodes in view, those with most links first. */
export function names(layout: Layout, picture: Picture): Label[] {
  const degree = new Int32Array(layout.points.length);
  for (const { source, target } of layout.ways) {
    for (const node of [source, target]) degree[node] = (degree[node] ?? 0) + 1;
  }
  const seen = [...picture.nodes.entries()].filter(([, spot]) => shows(picture, spot));
  // Names may take about a twelfth of the stage, or they would hide the network.
  const room = Math.min(mostNames, Math.max(10, (picture.width * picture.height) / 17_000));
  const most = seen.length > 2 * mostNames ? room / 3 : seen.length <= 20 ? 20 : room;
  return seen
    .sort(([a, p], [b, q]) => q.opacity - p.opacity || (degree[b] ?? 0) - (degree[a] ?? 0))
    .slice(0, most)
    .map(([node, { opacity }], rank) => ({
      text: layout.names[node] ?? "",
      on: { node },
      look: opacity < 0.4 ? "faint" : seen.length > 30 ? "small" : "name",
      hub: rank < most / 4 || seen.length <= 20,
    }));
}

/** Says where a link that leaves the map is going. */
function exits({ ways, names }: Layout): Label[] {
  const leaving = [...ways.entries()].filter(([, { wrap }]) => wrap).slice(0, 6);
  return leaving.flatMap(([link, { source, target }]): Label[] => [
    { text: `to ${names[target]}`, on: { link, part: 0.3 }, look: "figure" },
    { text: `to ${names[source]}`, on: { link, part: 0.7 }, look: "figure" },
  ]);
}
