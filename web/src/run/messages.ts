// Written by `go test ./core/page -update`. The Go type named above each interface explains its fields.
import type { Network } from "../network";

export interface SolverMethods {
  catalogue: { request: Record<string, never>; reply: Catalogue };
  file: { request: FileRequest; reply: Record<string, never> };
  lightpaths: { request: LightpathsRequest; reply: Lightpath[] };
  lookAhead: { request: LookAheadRequest; reply: Ending | null };
  open: { request: OpenRequest; reply: Opened };
  pack: { request: Record<string, never>; reply: string };
  qr: { request: QrRequest; reply: string[] };
  record: { request: RecordRequest; reply: Recorded };
  reference: { request: ReferenceRequest; reply: Reference };
  seek: { request: SeekRequest; reply: Moment };
  spell: { request: SpellRequest; reply: Spelt[] };
  stop: { request: Record<string, never>; reply: string };
  study: { request: StudyRequest; reply: StudyPlan };
  studyCsv: { request: StudyRequest; reply: boolean };
  studyFigure: { request: StudyRequest; reply: Record<string, never> };
  studyLink: { request: StudyRequest; reply: string };
  studyPoints: { request: StudyRequest; reply: Record<string, never> };
  studyRun: { request: StudyRequest; reply: Outcome };
  studySum: { request: StudyRequest; reply: StudySum };
  usual: { request: Record<string, never>; reply: Record<string, string> };
}

/** page.algorithm */
export interface Algorithm {
  name: string;
  title: string;
  problem: Problem;
  usual: boolean;
  revision: number;
  doing: string;
  legend: Legend;
  events: string[];
  seedless: boolean;
  defaults: Record<string, string>;
  referenced: boolean;
}

/** lab.Axis */
export interface Axis {
  key: string;
  values: string[];
}

/** page.before */
export interface Before {
  algo: string;
  label: string;
  score: number;
  link: string;
}

/** page.builtin */
export interface Builtin {
  name: string;
  title: string;
}

/** page.calls */
export interface Calls {
  ants: [number, number, number][];
  holds: number;
}

/** page.catalogue */
export interface Catalogue {
  networks: Builtin[];
  algorithms: Algorithm[];
  parameters: Parameter[];
}

/** problem.Caveat */
export interface Caveat {
  blocked: number;
  words: string;
}

/** page.cell */
export interface Cell {
  values: string[];
  refusal?: string;
  spread?: Spread;
  tallies: Tally[];
}

/** record.Choice */
export interface Choice {
  step: number;
  node: number;
  options: Option[];
  draw: number;
  noise: boolean;
  link: number;
  to: number;
  back: boolean;
}

/** page.design */
export interface Design {
  link?: string;
  axes?: TypedAxis[];
  seeds?: number;
}

/** page.ending */
export interface Ending {
  cycle: number;
  digest: string;
}

/** record.Feeler */
export interface Feeler {
  x: number;
  y: number;
  scent: number;
  finds?: string;
}

/** problem.Field */
export interface Field {
  width: number;
  height: number;
  scenes: FieldScene[];
  event: string;
  longestStroke: number;
  tools: Tool[];
}

/** problem.FieldScene */
export interface FieldScene {
  name: string;
  title: string;
}

/** page.fileRequest */
export interface FileRequest {
  kind: "result" | "plan" | "history";
}

/** record.Landmark */
export interface Landmark {
  kind: "nest" | "food";
  x: number;
  y: number;
  radius: number;
}

/** setting.Legend */
export interface Legend {
  pheromone: string;
  repellent: string;
  settled: boolean;
}

/** problem.Length */
export interface Length {
  key: string;
  per: string;
}

/** problem.Lightpath */
export interface Lightpath {
  channel: number;
  source: number;
  target: number;
  links: number[];
  wavelengths: number[];
}

/** page.lightpathsRequest */
export interface LightpathsRequest {
  line: string;
  links: [number, number];
}

/** problem.Line */
export interface Line {
  key: string;
  label: string;
}

/** page.lookAheadRequest */
export interface LookAheadRequest {
  millis: number;
}

/** problem.Measure */
export interface Measure {
  key: string;
  label: string;
  one: string;
  many: string;
  decimals: number;
  rising: boolean;
}

/** page.moment */
export interface Moment {
  cycle: number;
  done: boolean;
  score: number | null;
  caveat: Caveat;
  history: number[];
  beside?: number[];
  digest?: string;
  highest?: number;
  loads?: number[];
  cut?: boolean[];
  blocked?: [number, number, number][];
  found?: number[];
  slots?: number;
  proof?: Proof;
}

/** page.openRequest */
export interface OpenRequest {
  link: string;
  net?: string;
}

/** page.opened */
export interface Opened {
  link: string;
  net: string;
  algorithm: Algorithm;
  values: Record<string, string>;
  cycles: number;
  events: RunEvent[];
  check: string;
  view: Record<string, string>;
  notes: string[];
  ants: [number, number, number][];
  network?: Network;
  places?: Places;
}

/** record.Option */
export interface Option {
  link: number;
  to: number;
  barred?: "on-route" | "dead-end" | "cut" | "full" | "detour";
  own: number;
  alpha: number;
  beta: number;
  gamma: number;
  others: number;
  sight: number;
  load: number;
  free: number;
  cost: number;
}

/** lab.Outcome */
export interface Outcome {
  run: number;
  score: number;
  caveat: Caveat;
  found: number;
  cycles: number;
  bound?: number;
  interval?: [number, number];
  digest: string;
  refusal?: string;
}

/** setting.Parameter */
export interface Parameter {
  key: string;
  label: string;
  help: string;
  group: string;
  kind: "choice" | "subset" | "whole" | "number";
  choices?: string[];
  min: number;
  max: number;
  slider?: [number, number, number];
}

/** page.places */
export interface Places {
  points: [number, number][];
  geographic: boolean;
  colours: number[];
}

/** problem.Problem */
export interface Problem {
  name: string;
  key: string;
  linkVersion: number;
  anyNetwork: boolean;
  noNetwork: boolean;
  field?: Field;
  measure: Measure;
  lines: Line[];
  length?: Length;
  views: ("trails" | "light" | "load")[];
  endView?: "light";
  before?: string;
  beside?: string;
  watchable?: Record<string, string>;
  curve?: string;
}

/** problem.Proof */
export interface Proof {
  value: number;
  weights: number[];
  carried: number;
  total: number;
}

/** page.qrRequest */
export interface QrRequest {
  address: string;
}

/** page.recordRequest */
export interface RecordRequest {
  follow: number;
  next?: boolean;
}

/** page.recorded */
export interface Recorded {
  steps: number;
  caption: string;
  strands: "ant" | "colour" | "single";
  crowding: boolean;
  choices: Choice[];
  story: string;
  calls?: Calls;
  landmarks?: Landmark[];
  senses?: Sense[];
}

/** page.reference */
export interface Reference {
  rival?: Rival;
  proof?: Proof;
  before?: Before;
}

/** page.referenceRequest */
export interface ReferenceRequest {
  link: string;
  cycle: number;
}

/** problem.Rival */
export interface Rival {
  algo: string;
  label: string;
  score: number;
}

/** problem.Event */
export interface RunEvent {
  cycle: number;
  key: string;
  what: string;
}

/** page.seekRequest */
export interface SeekRequest {
  cycle: number;
  millis: number;
  rows: number;
  line?: string;
  light?: boolean;
}

/** record.Sense */
export interface Sense {
  x: number;
  y: number;
  colony: number;
  laden: boolean;
  feelers: [Feeler, Feeler, Feeler];
  heeds: number;
  words: string;
}

/** page.spellRequest */
export interface SpellRequest {
  links: string[];
}

/** page.spelt */
export interface Spelt {
  link?: string;
  fault?: string;
}

/** lab.Spread */
export interface Spread {
  runs: number;
  best: number;
  median: number;
  mean: number;
  worst: number;
  deviation: number;
  found: number;
  interval?: [number, number];
  blocked: number;
}

/** page.studyPlan */
export interface StudyPlan {
  axes: Axis[];
  seeds: number;
  runs: number;
  bytes: number;
  measure: Measure;
  shared: string[];
  notes: string[];
  figure: boolean;
  published: Record<string, Record<string, number>>;
}

/** page.studyRequest */
export interface StudyRequest {
  design: Design | null;
  outcomes: Outcome[];
  run: number;
  width?: number;
}

/** page.studySum */
export interface StudySum {
  cells: Cell[];
  caveats: string[];
}

/** lab.Tally */
export interface Tally {
  score: number;
  runs: number;
  first: number;
}

/** problem.Tool */
export interface Tool {
  name: string;
  radius: number;
  help: string;
}

/** page.typedAxis */
export interface TypedAxis {
  key: string;
  values: string;
}
