// What a worker replies about a study. core/page/lab.go is the other side, and core/internal/engine/lab explains each number.

/** A sweep of the run in a link, or with no link the paper's Table 1. */
export interface Design {
  link?: string;
  /** Values are as the visitor typed them. */
  axes?: { key: string; values: string }[];
  seeds?: number;
}

export interface Axis {
  key: string;
  values: string[];
}

export interface Plan {
  axes: Axis[];
  seeds: number;
  runs: number;
  /** The memory that one run may need. */
  bytes: number;
  measure: string;
  /** What all the runs have in common, as key=value. */
  shared: string[];
  notes: string[];
  /** The paper's Table 1, by network and then algorithm. */
  published: Record<string, Record<string, number>>;
}

/** One finished run. The page only passes it from worker to worker. */
export interface Outcome {
  run: number;
  cycles: number;
}

export interface Spread {
  runs: number;
  best: number;
  median: number;
  mean: number;
  worst: number;
  deviation: number;
}

/** The runs with one score, and the number of the first of them. */
export interface Tally {
  score: number;
  runs: number;
  first: number;
}

/** One value of every axis. The last axis changes fastest. */
export interface Cell {
  values: string[];
  refusal?: string;
  spread?: Spread;
  /** From the best score to the worst. */
  tallies: Tally[];
}
