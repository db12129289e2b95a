// Written by `go test ./core/page -update`. The Go type named above each interface explains its fields.
import type { Network } from "../network";

export interface ReaderMethods {
  generate: { request: Recipe; reply: Generated };
  open: { request: OpenRequest; reply: OpenReply };
  save: { request: SaveRequest; reply: Record<string, never> };
  text: { request: SentFile; reply: string };
}

/** assume.Alternative */
export interface Alternative {
  value: string;
  label: string;
}

/** reader.asked */
export interface Asked {
  question: string;
  choice: Choice;
}

/** assume.Choice */
export interface Choice {
  key: string;
  label: string;
  value: string;
  alternatives?: Alternative[];
}

/** reader.generated */
export interface Generated {
  network: Network;
}

/** reader.openReply */
export interface OpenReply {
  opened?: Opened;
  asked?: Asked;
}

/** reader.openRequest */
export interface OpenRequest {
  files: SentFile[];
  choices: Record<string, string>;
  base: Network | null;
}

/** formats.Opened */
export interface Opened {
  network: Network;
  link?: string;
  notes: string[];
  choices: Choice[];
}

/** reader.recipe */
export interface Recipe {
  shape: string;
  nodes: number;
  traffic: string;
  seed: number;
}

/** reader.saveRequest */
export interface SaveRequest {
  format: string;
}

/** reader.sentFile */
export interface SentFile {
  name: string;
  size: number;
}
