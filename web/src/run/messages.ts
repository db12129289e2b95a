// What the solver's worker replies. core/page is the other side.
import type { Network, Places } from "../network";

export interface Algorithm {
  name: string;
  title: string;
  doing: string;
  legend: { pheromone: string; repellent: string; settled: boolean };
  /** Names the score of a lesson's toy. Absent when the score is the NWR. */
  measure?: string;
  /** Of every parameter that it reads, apart from fibre. */
  defaults: Record<string, string>;
}

export interface Parameter {
  key: string;
  label: string;
  help: string;
  group: string;
  kind: "choice" | "subset" | "whole" | "number";
  choices?: string[];
  min: number;
  max: number;
  slider?: [min: number, max: number, step: number];
}

export interface Catalogue {
  networks: { name: string; title: string }[];
  algorithms: Algorithm[];
  parameters: Parameter[];
}

/** A link being cut, or mended, just before a cycle. */
export interface RunEvent {
  cycle: number;
  link: number;
  cut: boolean;
}

export type Traffic = [source: number, target: number, channels: number];

/** The reply to `open`. The network and its places are left out when the page has them already. */
export interface Opened {
  /** Spells out every setting, with no check and no view key. */
  link: string;
  net: string;
  values: Record<string, string>;
  events: RunEvent[];
  check: string;
  view: Record<string, string>;
  notes: string[];
  ants: Traffic[];
  network?: Network;
  places?: Places;
}

/** A lower bound. `carried` over `total`, rounded up, is `value`. */
export interface Proof {
  value: number;
  weights: number[];
  carried: number;
  total: number;
}

/** A run between two cycles. */
export interface Moment {
  /** The number of cycles run, and so the number of the coming one. */
  cycle: number;
  done: boolean;
  /** -1 while there is no plan. */
  best: number;
  loads: number[];
  cut: boolean[];
  blocked: Traffic[];
  /** Probabilistic, deterministic and best, for each cycle that the page lacked. */
  history: number[];
  tour?: number[];
  proof?: Proof;
  digest?: string;
}

/** One link out of a node, as the followed ant saw it. core/internal/problem/record explains each number. */
export interface Option {
  link: number;
  to: number;
  barred?: "on-route" | "dead-end" | "cut";
  own: number;
  others: number;
  alpha: number;
  beta: number;
  gamma: number;
  sight: number;
  load: number;
  cost: number;
}

export interface Choice {
  step: number;
  node: number;
  options: Option[] | null;
  draw: number;
  noise: boolean;
  link: number;
  to: number;
  back: boolean;
}

/** What the ants do in the coming cycle. The moves themselves come as bytes, for the stage. */
export interface Recorded {
  steps: number;
  sampled: boolean;
  choices: Choice[];
  story: string;
}

export interface Lightpath {
  channel: number;
  source: number;
  target: number;
  links: number[];
  wavelengths: number[];
}

/** How the run will end. */
export interface Ending {
  cycle: number;
  digest: string;
}

/** What a run is measured against. */
export interface Reference {
  nagatsu: number;
  proof?: Proof;
}

export type Routes = "best" | "probabilistic" | "deterministic";
