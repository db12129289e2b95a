// Decides how each node and link looks, and where it is on the stage. Lengths are in the page's pixels.
import type { Choice, Problem } from "../run/messages";
import type { Camera } from "./camera";
import { type Arrow, fanOut } from "./fan";
import { ends, type Layout, type Point } from "./layout";
import { type Line, strokes } from "./line";
import { goalColours, mix, type Palette, type Rgb, wavelengthColour } from "./palette";

export type View = Problem["views"][number];

/** Links and nodes to light up. Strengths, labels and strands go with the links, in their order. */
export interface Highlight {
  links: number[];
  strength?: number[];
  labels?: string[];
  /** A lightpath's own strands, in place of the whole links. */
  strands?: Strand[];
  nodes?: number[];
}

/** One wavelength on a link: arc 2 × link from its source to its target, and one more back. */
export interface Strand {
  arc: number;
  wavelength: number;
}

/** What there is to show, apart from what the renderer reads from the solver's own bytes. */
export interface Subject {
  view: View;
  loads: number[];
  cut: boolean[];
  /** A colour's number for each node, while colours mean goals. */
  goals: number[] | null;
  /** The highest wavelength on show, and the most strands that a link should have room for. */
  highest: number;
  widest: number;
  highlight: Highlight | null;
  following: boolean;
  /** The node that a rush of calls is bound for. */
  rush: number | null;
  choice: Choice | null;
  /** The link under the pointer, while links can be picked. */
  hovered: number | null;
}

/** A network with nothing on it. */
export const bare: Subject = {
  view: "load",
  loads: [],
  cut: [],
  goals: null,
  highest: 0,
  widest: 0,
  highlight: null,
  following: false,
  rush: null,
  choice: null,
  hovered: null,
};

export interface Spot extends Point {
  radius: number;
  colour: Rgb;
  opacity: number;
}

export interface Picture {
  width: number;
  height: number;
  view: View;
  /** Breadth is that of the widest bundle of trails, and pitch the distance between two strands of light. */
  sizes: { unit: number; ant: number; followed: number; breadth: number; pitch: number };
  /** How strongly ants and bundles show. */
  presence: number;
  /** The highest load, or 0. */
  peak: number;
  goals: Rgb[];
  nodes: Spot[];
  links: Line[];
  arrows: Arrow[];
}

export interface Viewpoint {
  layout: Layout;
  camera: Camera;
  palette: Palette;
  /** 1, or more in presenter mode. */
  magnify: number;
}

const clamp = (value: number, least: number, most: number) => Math.max(least, Math.min(most, value));

/** Things are drawn smaller the more crowded they are, down to a unit of leastUnit. */
export function compose(viewpoint: Viewpoint, subject: Subject, leastUnit = 2): Picture {
  const { layout, camera, palette } = viewpoint;
  const sizes = measure(viewpoint, subject, leastUnit);
  // Seen from far away the network recedes, or it would drown its ants and its busy links.
  const solid = clamp(sizes.unit / 5, 0.4, 1);
  const lit = subject.highlight && litNodes(layout, subject.highlight);
  const goals = goalColours(palette, 1 + (subject.goals?.reduce((a, b) => Math.max(a, b), 0) ?? -1));
  const nodes = layout.points.map((point, node): Spot => {
    const { x, y } = camera.toStage(point);
    const colour = goals[subject.goals?.[node] ?? -1] ?? palette.node;
    return { x, y, radius: 0.4 + 0.35 * sizes.unit, colour, opacity: lit && !lit.has(node) ? 0.35 : solid };
  });
  const dense = layout.ways.length > 3.5 * nodes.length;
  const links = layout.ways.map((way): Line => {
    const [from, to] = ends(way, nodes);
    const wrap = way.wrap * camera.scale;
    const [dx, dy] = [to.x + wrap - from.x, to.y - from.y];
    const bend = way.swerve + (way.fan && way.fan * Math.min(0.3, (2.6 * sizes.unit) / Math.hypot(dx, dy)));
    const [width, colour] = [Math.max(0.6, (dense ? 0.04 : 0.11) * sizes.unit), palette.road];
    const [stroke, drawn] = [strokes.plain, subject.view === "load"];
    return { from, to, bendX: -dy * bend, bendY: dx * bend, wrap, width, colour, opacity: solid, stroke, drawn };
  });
  const peak = subject.loads.reduce((most, load, link) => (subject.cut[link] ? most : Math.max(most, load)), 0);
  const { width, height } = camera;
  const arrows = subject.choice && !lit ? fanOut(subject.choice, layout, links, sizes.followed, palette) : [];
  const presence = lit ? 0.27 : 1;
  const picture = { width, height, view: subject.view, sizes, presence, peak, goals, nodes, links, arrows };
  showLoadsAndCuts(picture, subject, palette);
  if (subject.highlight) showHighlight(picture, subject.highlight, subject.highest || peak, palette);
  const hovered = links[subject.hovered ?? -1];
  if (hovered) Object.assign(hovered, { colour: palette.accent, width: hovered.width + 3, opacity: 1, drawn: true });
  return picture;
}

/** Everything is sized by the room that a usual link and a node have. */
function measure({ layout, camera, magnify }: Viewpoint, { widest }: Subject, leastUnit: number): Picture["sizes"] {
  const { points, ways } = layout;
  const stride = Math.ceil(ways.length / 500);
  const lengths = ways
    .filter((_, link) => link % stride === 0)
    .map((way) => {
      const [from, to] = ends(way, points);
      return Math.hypot(to.x + way.wrap - from.x, to.y - from.y) * camera.scale;
    })
    .sort((a, b) => a - b);
  const usual = lengths[Math.floor(0.4 * lengths.length)] ?? 150;
  const room = Math.min(usual, (2.2 * camera.span) / Math.sqrt(Math.max(1, points.length, ways.length / 2)));
  const unit = clamp(Math.min(2 * Math.sqrt(room), 0.3 * room), leastUnit, 38 * magnify);
  const breadth = Math.max(1.5, Math.min(1.55 * unit, 0.36 * room));
  return {
    unit,
    ant: Math.max(6, 0.8 * unit),
    followed: clamp(1.25 * unit, 24, 46 * magnify),
    breadth,
    pitch: Math.min(0.13 * breadth, (1.6 * breadth) / Math.max(1, widest)),
  };
}

function litNodes({ ways }: Layout, { links, nodes = [] }: Highlight): Set<number> {
  return new Set([...nodes, ...links.flatMap((link) => [ways[link]?.source ?? -1, ways[link]?.target ?? -1])]);
}

function showLoadsAndCuts({ links, peak, sizes }: Picture, { loads, cut, view }: Subject, palette: Palette): void {
  const [thin, thick] = [Math.max(0.5, 0.05 * sizes.unit), Math.max(3, 0.5 * sizes.unit)];
  links.forEach((line, link) => {
    const load = loads[link] ?? 0;
    if (cut[link]) {
      const width = Math.max(1.5, 1.6 * thin);
      Object.assign(line, { colour: palette.danger, stroke: strokes.broken, width, drawn: true, cut: true });
    } else if (peak > 0 && view === "load") {
      line.width = thin + (thick - thin) * (load / peak);
      line.opacity = Math.max(line.opacity, load / peak);
      if (load === peak) Object.assign(line, { colour: palette.peak, onTop: true });
    }
  });
}

function showHighlight({ links, sizes }: Picture, highlight: Highlight, highest: number, palette: Palette): void {
  for (const line of links) Object.assign(line, { opacity: 0.3, onTop: false }, line.cut || { colour: palette.road });
  const strongest = highlight.strength?.reduce((most, value) => Math.max(most, value), 0) || 1;
  highlight.links.forEach((link, i) => {
    const [share, strand] = [(highlight.strength?.[i] ?? strongest) / strongest, highlight.strands?.[i]];
    const look = strand
      ? { colour: wavelengthColour(palette, strand.wavelength, highest), stroke: strokes.rimmed, strand }
      : { colour: mix(palette.paper, palette.accent, 0.55 + 0.45 * share), stroke: strokes.railed };
    const width = Math.max(strand ? 5 : 3, 0.34 * sizes.unit) * (0.35 + 0.65 * share);
    Object.assign(links[link] ?? {}, { ...look, width, opacity: 1, drawn: true, onTop: true });
  });
}
