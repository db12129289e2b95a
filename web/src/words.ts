import type { Network } from "./network";
import type { Measure } from "./run/messages";

/** Puts commas between thousands. toLocaleString would first load its tables, which holds up the page's start. */
function grouped(digits: string): string {
  return digits.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

/** "12,345.678", with at most three decimals. */
export function thousands(value: number): string {
  return grouped(String(Number(value.toFixed(3))));
}

/** "1 channel", "2,000 channels". */
export function count(value: number, noun: string): string {
  return `${thousands(value)} ${noun}${value === 1 ? "" : "s"}`;
}

/** A score as its problem writes it. */
export function figure({ decimals }: Measure, score: number): string {
  return grouped(score.toFixed(decimals));
}

export function unitOf({ one, many }: Measure, score: number | null): string {
  return score === 1 ? one : many;
}

/** "13 wavelengths". */
export function scoreWords(measure: Measure, score: number): string {
  return `${figure(measure, score)} ${unitOf(measure, score)}`;
}

export function nodeName(network: Network, node: number): string {
  return network.nodes[node]?.id ?? "";
}

export function linkName(network: Network, link: number): string {
  return `${network.links[link]?.source}–${network.links[link]?.target}`;
}

/** "Paris → Prague", from the numbers of the two nodes. */
export function pairName(network: Network, [source, target]: readonly [number, number, ...number[]]): string {
  return `${nodeName(network, source)} → ${nodeName(network, target)}`;
}

/** An error's message, as a sentence. */
export function sentence(cause: unknown): string {
  const text = cause instanceof Error ? cause.message : String(cause);
  // A file's name keeps its own case.
  const start = /^[a-z]+[ ,]/.test(text) ? text[0]?.toUpperCase() : text[0];
  return `${start ?? ""}${text.slice(1)}${/[.?!]$/.test(text) ? "" : "."}`;
}
