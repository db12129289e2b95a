import type { Piece } from "./long-json";

/** The page's first two messages to a worker: a lock to hold for as long as it lives, and the Go program to run. */
export type Start = { lock: string } | { module: WebAssembly.Module };

/** What is too bulky for a request. The program gets it as bytes, and text or JSON as UTF-8. */
export type Payload = Uint8Array | string | { json: unknown };

/** The request is JSON. It and the payload come in parts, which the worker joins. */
export interface Call {
  method: string;
  request: Uint8Array[];
  payload: Uint8Array[];
}

/** The reply is JSON. Where it is long, its long lists are empty, and their items come as pieces. */
export interface Answered {
  reply: Uint8Array;
  pieces?: Piece[];
  bytes: Uint8Array;
}

/** A worker answers every message, in order. `fatal` means that it can answer no more. */
export type Answer = Answered | { error: string; hint?: string; fatal?: boolean };
