// A network being drawn, and the edits to its nodes and links. A drawing never changes: an edit returns a new one,
// or throws a sentence for the visitor.
import type { Network, Places } from "../network";
import { mapInSteps, type Steps } from "../turns";
import { thousands } from "../words";

export type Place = [number, number];

/** Unlike a network's, links and demands name their nodes by number, so that a rename touches nothing else. */
export interface Drawing extends Pick<Network, "name" | "about" | "fibre" | "channelGbps"> {
  /** Places are longitude and latitude, rather than x and y. */
  geographic: boolean;
  nodes: { id: string; place: Place }[];
  links: (Ends & { km?: number; cut?: boolean })[];
  demands: (Ends & { gbps?: number; channels: number })[];
}

export interface Ends {
  source: number;
  target: number;
}

/** As in core/internal/limit. */
export const most = { nodes: 5_000, links: 20_000, channels: 200_000 };
const farthest = 1e12;

export function blank(geographic: boolean): Drawing {
  return { name: "My network", fibre: "shared", channelGbps: 10, geographic, nodes: [], links: [], demands: [] };
}

export function* fromNetwork(network: Network, { points, geographic }: Places): Steps<Drawing> {
  const { nodes, links, demands, ...rest } = network;
  const index = new Map(nodes.map(({ id }, node) => [id, node]));
  const numbered = <T extends { source: string; target: string }>(item: T) => {
    return { ...item, source: index.get(item.source) ?? 0, target: index.get(item.target) ?? 0 };
  };
  return {
    ...rest,
    geographic,
    nodes: nodes.map(({ id }, node) => ({ id, place: points[node] ?? [0, 0] })),
    links: yield* mapInSteps(links ?? [], numbered),
    demands: yield* mapInSteps(demands ?? [], numbered),
  };
}

export function toNetwork(drawing: Drawing): Network {
  const { geographic, nodes, links, demands, ...rest } = drawing;
  const named = <T extends Ends>(item: T) => {
    return { ...item, source: nameOf(drawing, item.source), target: nameOf(drawing, item.target) };
  };
  return {
    format: "antwave-network",
    version: 1,
    ...rest,
    nodes: nodes.map(({ id, place: [x, y] }) => (geographic ? { id, lon: x, lat: y } : { id, x, y })),
    links: links.map(named),
    demands: demands.map(named),
  };
}

export function nameOf({ nodes }: Drawing, node: number): string {
  return nodes[node]?.id ?? "";
}

export function linkName(drawing: Drawing, link: number): string {
  const { source = -1, target = -1 } = drawing.links[link] ?? {};
  return `${nameOf(drawing, source)}–${nameOf(drawing, target)}`;
}

export function touches({ source, target }: Ends, node: number): boolean {
  return source === node || target === node;
}

export function checkLimit(count: number, things: keyof typeof most): void {
  if (count > most[things]) throw new Error(`A network can have at most ${thousands(most[things])} ${things}.`);
}

/** A, B, … Z, AA, AB and so on. */
function letters(count: number): string {
  return (count >= 26 ? letters(Math.floor(count / 26) - 1) : "") + String.fromCharCode(65 + (count % 26));
}

export function addNode(drawing: Drawing, place: Place): Drawing {
  checkLimit(drawing.nodes.length + 1, "nodes");
  const taken = new Set(drawing.nodes.map(({ id }) => id));
  let count = 0;
  while (taken.has(letters(count))) count++;
  return { ...drawing, nodes: [...drawing.nodes, { id: letters(count), place }] };
}

export function renameNode(drawing: Drawing, node: number, name: string): Drawing {
  const id = name.trim();
  if (!id) throw new Error("A node needs a name.");
  if (id === nameOf(drawing, node)) return drawing;
  if (drawing.nodes.some((other) => other.id === id)) throw new Error(`There is already a node called “${id}”.`);
  return { ...drawing, nodes: drawing.nodes.map((old, i) => (i === node ? { ...old, id } : old)) };
}

/** A length that is just the distance between its nodes follows them. Any other was measured, and is kept. */
export function moveNode(drawing: Drawing, node: number, place: Place): Drawing {
  const [east, north] = drawing.geographic ? [360, 90] : [farthest, farthest];
  if (!(Math.abs(place[0]) <= east && Math.abs(place[1]) <= north)) {
    throw new Error(
      drawing.geographic
        ? "Longitude runs from −180 to 180, and latitude from −90 to 90."
        : "x and y must be numbers within ±10¹².",
    );
  }
  const follows = (link: Drawing["links"][number]) =>
    link.km !== undefined &&
    touches(link, node) &&
    Math.abs(link.km - distance(drawing, link)) <= (link.km < 10 ? 0.001 : 0.501);
  return {
    ...drawing,
    nodes: drawing.nodes.map((old, i) => (i === node ? { ...old, place } : old)),
    links: drawing.links.map((link) => (follows(link) ? { ...link, km: undefined } : link)),
  };
}

/** Its links and its traffic go with it. */
export function deleteNode(drawing: Drawing, node: number): Drawing {
  const renumber = (other: number) => (other > node ? other - 1 : other);
  const without = <T extends Ends>(items: T[]) =>
    items
      .filter((item) => !touches(item, node))
      .map((item) => ({ ...item, source: renumber(item.source), target: renumber(item.target) }));
  const nodes = drawing.nodes.filter((_, i) => i !== node);
  return { ...drawing, nodes, links: without(drawing.links), demands: without(drawing.demands) };
}

export function addLink(drawing: Drawing, source: number, target: number): Drawing {
  if (source === target) throw new Error("A link joins two different nodes.");
  checkLimit(drawing.links.length + 1, "links");
  // In a network that came with no lengths every link is 1 long, and a new one should be no different.
  const unmeasured = drawing.links.length > 0 && drawing.links.every(({ km }) => km === 1);
  return { ...drawing, links: [...drawing.links, { source, target, ...(unmeasured && { km: 1 }) }] };
}

/** With no length, a link is as long as the distance between its nodes. */
export function measureLink(drawing: Drawing, link: number, km: number | undefined): Drawing {
  if (km !== undefined && !(km >= 1e-9 && km <= farthest)) {
    throw new Error("A length is a number above 0. Leave it empty to use the distance between the nodes.");
  }
  return { ...drawing, links: drawing.links.map((old, i) => (i === link ? { ...old, km } : old)) };
}

export function deleteLink(drawing: Drawing, link: number): Drawing {
  return { ...drawing, links: drawing.links.filter((_, i) => i !== link) };
}

/** In kilometres on a map. The solver works out its own, to the last bit. */
export function distance({ nodes, geographic }: Drawing, { source, target }: Ends): number {
  const [[x0, y0], [x1, y1]] = [nodes[source]?.place ?? [0, 0], nodes[target]?.place ?? [0, 0]];
  if (!geographic) return Math.hypot(x1 - x0, y1 - y0);
  const [earthKm, radians] = [6371, Math.PI / 180];
  const half = (degrees: number) => Math.sin((degrees * radians) / 2) ** 2;
  const haversine = half(y1 - y0) + Math.cos(y0 * radians) * Math.cos(y1 * radians) * half(x1 - x0);
  return 2 * earthKm * Math.asin(Math.sqrt(Math.min(1, haversine)));
}
