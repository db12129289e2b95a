// The followed ant's choices at a fork, as arrows sized by their chances.
import type { Choice, Option } from "../run/messages";
import type { Layout } from "./layout";
import { type Line, lengthOf, type Pen, strokes } from "./line";
import type { Palette } from "./palette";

/** It runs between two parts of the way along an arc. With no length it is a bar across a link that is barred. */
export interface Arrow extends Pen {
  arc: number;
  from: number;
  to: number;
  label: string;
  /** Where the label would like to be, along the link. */
  labelAt: number;
}

/** Size is the ant's own length, which the arrows start clear of. */
export function fanOut(choice: Choice, { ways }: Layout, links: Line[], size: number, palette: Palette): Arrow[] {
  const allowed = choice.options.filter(({ barred }) => !barred);
  const draws = allowed.some(({ gamma }) => gamma > 0);
  const cheapest = Math.min(...allowed.map(({ cost, sight }) => cost + sight));
  // An ant that searches has no chances. It is shown the cost that it sees down each link, and the cheapest is largest.
  const weigh = ({ gamma, cost, sight }: Option): [share: number, label: string] => {
    const chance = choice.noise ? 1 / allowed.length : gamma;
    if (draws) return [chance, chance < 0.005 ? "<1%" : `${Math.round(100 * chance)}%`];
    return [0.8 * (cheapest / (cost + sight)) ** 3, `cost ${(cost + sight).toFixed(1)}`];
  };
  return choice.options.flatMap((option): Arrow[] => {
    const line = links[option.link];
    if (!line || line.cut) return [];
    const arc = 2 * option.link + (ways[option.link]?.source === choice.node ? 0 : 1);
    const length = lengthOf(line);
    const from = Math.min(0.4, ((option.barred ? 1.15 : 0.85) * size) / length);
    const pen = { colour: palette.ink, opacity: 1, stroke: strokes.plain };
    if (option.barred)
      return [{ ...pen, opacity: 0.55, width: 0.45 * size, arc, from, to: from, label: "", labelAt: 0 }];
    const [share, label] = weigh(option);
    const to = Math.min(0.55 + 0.3 * share, from + (size * (0.7 + 3.2 * share)) / length);
    const beyond = Math.min(0.92, to + (0.75 * size) / length);
    const width = 1.5 + 0.42 * size * share;
    return [
      { ...pen, opacity: 0.6 + 0.4 * share, width, arc, from, to, label, labelAt: arc % 2 ? 1 - beyond : beyond },
    ];
  });
}
