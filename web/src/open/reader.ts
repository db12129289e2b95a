// The page's door to wasm/reader, which is downloaded on the first call.
import { joinBytes } from "../bytes";
import { download, fileStem } from "../dom";
import { GoWorker, type Reply } from "../go-worker";
import type { Network } from "../network";
import type { Payload } from "../worker-messages";
import type { Choice, Opened, ReaderMethods, Recipe } from "./messages";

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

export const saveFormats = {
  json: { label: "Network file", type: "application/json" },
  csv: { label: "CSV", type: "text/csv" },
  graphml: { label: "GraphML", type: "application/graphml+xml" },
} as const;
export type SaveFormat = keyof typeof saveFormats;

const reader: {
  call<M extends keyof ReaderMethods>(
    method: M,
    request: ReaderMethods[M]["request"],
    payload?: Payload,
  ): Promise<Reply<ReaderMethods[M]["reply"]>>;
} = new GoWorker("reader.wasm");

/** Reads one network from files. Traffic or nodes alone apply to the base. */
export async function readNetwork(
  sources: Source[],
  choices: Record<string, string>,
  base: Network | undefined,
): Promise<Opened> {
  const files = sources.map(({ name, data }) => ({ name, size: data.length }));
  const payload = joinBytes(sources.map(({ data }) => data));
  const { opened, asked } = (await reader.call("open", { files, choices, base: base ?? null }, payload)).value;
  if (asked) throw new Question(asked.question, asked.choice);
  return opened as Opened;
}

/** Decodes a text file, guessing its code page. */
export async function readText({ name, data }: Source): Promise<string> {
  return (await reader.call("text", { name, size: data.length }, data)).value;
}

/** Hands the visitor the network as a file. It need not have lengths or demands. */
export async function saveNetwork(network: Network, format: SaveFormat): Promise<void> {
  const { bytes } = await reader.call("save", { format }, { json: network });
  const name = `${fileStem(network.name ?? "") || "network"}.${format}`;
  download(name, new Blob([bytes.slice()], { type: saveFormats[format].type }));
}

export async function generateNetwork(recipe: Recipe): Promise<Network> {
  return (await reader.call("generate", recipe)).value.network;
}
