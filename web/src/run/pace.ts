// How quickly each speed plays a run. None of this reaches the solver.
import type { Calls } from "./messages";

export const speeds = ["think", "slow", "auto", "fast", "max"] as const;
export type Speed = (typeof speeds)[number];

export const speedNames: Record<Speed, string> = {
  think: "One ant thinks",
  slow: "Slow",
  auto: "Auto speed",
  fast: "Fast",
  max: "No animation",
};

export function prefersStillness(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

/** How long the ants wait at each node, so that a choice can be read. */
export function dwellSeconds(speed: Speed): number {
  return speed === "think" ? 1.8 : 0;
}

/** Steps a second, in a cycle of so many that is shown step by step. */
export function stepRate(speed: Speed, steps: number): number {
  if (speed === "think" || speed === "slow") return 0.9;
  return Math.max(1.2, (steps + 1) / (speed === "auto" ? 4 : 1));
}

/** Steps a second on a field, where ants walk without a break. It is slower while the camera is close on one of them. */
export function fieldRate(speed: Speed, following: boolean): number {
  return { think: 1, slow: following ? 3 : 15, auto: following ? 8 : 60, fast: following ? 30 : 180, max: 0 }[speed];
}

/** A run of any length plays in about this long. */
const runSeconds = { auto: 24, fast: 8 };

/**
 * Cycles a second in a time-lapse of a run of so many, once it has been watched for some seconds. It starts gently,
 * and more gently still for a run that may end early, because that does most in its first cycles.
 */
export function cycleRate(speed: Speed, length: number, watched: number, endsEarly: boolean): number {
  if (speed !== "auto" && speed !== "fast") return 0;
  const haste = runSeconds.auto / runSeconds[speed];
  const least = haste * Math.max(0.22, Math.min(0.55, length / 14));
  const rising = endsEarly ? least * 1.3 ** (haste * watched) : 3 * haste * 2 ** watched;
  return Math.max(least, Math.min(length / runSeconds[speed], rising));
}

/** How much quicker than usual the clock of live traffic runs, and its ants with it. */
export function callHaste(speed: Speed): number {
  return speed === "fast" ? 6 : 1;
}

/** Cycles a second in live traffic, where a usual call lasts 7 seconds, and at least two come in each. */
export function callRate({ ants, holds }: Calls): number {
  return 1 / Math.max(0.001, Math.min(7 * holds, ants.length / 2));
}

/** A time-lapse shows each cycle for at least this long, and longer if its record has many bytes. */
export function leastSeconds(bytes: number): number {
  return Math.min(1.5, Math.max(0.16, bytes / 1.5e6));
}
