// The page's door to wasm/reader, which is downloaded on the first call.
import { download } from "../dom";
import { GoWorker } from "../go-worker";
import type { Network } from "../network";

/** An assumption that can be changed. Without alternatives, its value is a number. */
export interface Choice {
  key: string;
  label: string;
  value: string;
  alternatives?: { value: string; label: string }[];
}

export interface Opened {
  network: Network;
  /** The link of the run, when a result file was opened. */
  link?: string;
  notes: string[];
  choices: Choice[];
}

/** The files can be read in more than one way, and making the choice answers it. */
export class Question extends Error {
  constructor(
    message: string,
    readonly choice: Choice,
  ) {
    super(message);
  }
}

export interface Source {
  name: string;
  data: Uint8Array;
}

export interface Recipe {
  shape?: "ring" | "grid" | "mesh";
  nodes?: number;
  degree?: number;
  traffic?: "uniform" | "gravity" | "random" | "none";
  channels?: number;
  seed?: number;
}

export const saveFormats = {
  json: { label: "Network file", type: "application/json" },
  csv: { label: "CSV", type: "text/csv" },
  graphml: { label: "GraphML", type: "application/graphml+xml" },
} as const;
export type SaveFormat = keyof typeof saveFormats;

const reader = new GoWorker("reader.wasm");

/** Reads one network from files. Traffic or nodes alone apply to the base. */
export async function readNetwork(
  sources: Source[],
  choices: Record<string, string>,
  base: Network | undefined,
): Promise<Opened> {
  const payload = new Uint8Array(sources.reduce((size, { data }) => size + data.length, 0));
  let offset = 0;
  const files = sources.map(({ name, data }) => {
    payload.set(data, offset);
    offset += data.length;
    return { name, size: data.length };
  });
  type Answer = Opened | { question: string; choice: Choice };
  const { value } = await reader.call<Answer>("open", { files, choices, base }, payload);
  if ("question" in value) throw new Question(value.question, value.choice);
  return value;
}

/** Decodes a text file, guessing its code page. */
export async function readText({ name, data }: Source): Promise<string> {
  return (await reader.call<string>("text", { files: [{ name }] }, data)).value;
}

/** Hands the visitor the network as a file. It need not have lengths or demands. */
export async function saveNetwork(network: Network, format: SaveFormat): Promise<void> {
  const { bytes } = await reader.call("save", { format }, new TextEncoder().encode(JSON.stringify(network)));
  const name = (network.name ?? "").replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "");
  download(
    `${name.slice(0, 60) || "network"}.${format}`,
    new Blob([bytes.slice()], { type: saveFormats[format].type }),
  );
}

export async function generateNetwork(recipe: Recipe): Promise<Network> {
  return (await reader.call<Network>("generate", { recipe })).value;
}
