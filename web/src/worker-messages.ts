/** The page's first two messages to a worker: a lock to hold for as long as it lives, and the Go program to run. */
export type Start = { lock: string } | { module: WebAssembly.Module };

export interface Call {
  method: string;
  request: string;
  payload: Uint8Array;
}

/** A worker answers every message, in order. `fatal` means that it can answer no more. */
export type Answer = { reply: Uint8Array; bytes: Uint8Array } | { error: string; hint?: string; fatal?: boolean };
