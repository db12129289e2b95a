// JSON with long lists, such as a large network's demands, written and read a piece at a time.
import type { Steps } from "./turns";

const pieceItems = 2000;

/** Some items of a list, and the keys that lead to that list. */
export interface Piece {
  path: string[];
  items: string;
}

const isLong = (value: unknown): value is unknown[] => Array.isArray(value) && value.length > pieceItems;
const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function* piecesOf(list: unknown[]): Generator<string> {
  for (let at = 0; at < list.length; at += pieceItems) yield JSON.stringify(list.slice(at, at + pieceItems));
}

/** Gives what JSON.stringify gives for plain data. */
export function* stringify(value: unknown): Steps<string> {
  const parts: string[] = [];
  if (isLong(value)) {
    for (const piece of piecesOf(value)) {
      parts.push(piece.slice(1, -1));
      yield;
    }
    return `[${parts.join()}]`;
  }
  if (!isRecord(value)) return JSON.stringify(value);
  for (const [key, field] of Object.entries(value)) {
    if (field !== undefined) parts.push(`${JSON.stringify(key)}:${yield* stringify(field)}`);
  }
  return `{${parts.join()}}`;
}

/** Empties a value's long lists, and returns what they held. */
export function takePieces(value: unknown, path: string[] = []): Piece[] {
  if (isLong(value)) return Array.from(piecesOf(value.splice(0)), (items) => ({ path, items }));
  return isRecord(value) ? Object.entries(value).flatMap(([key, field]) => takePieces(field, [...path, key])) : [];
}

/** Reads a value, and puts back the pieces that were taken from it. */
export function* parse(text: string, pieces: Piece[]): Steps<unknown> {
  const value = JSON.parse(text);
  for (const { path, items } of pieces) {
    path.reduce((outer, key) => outer[key], value).push(...JSON.parse(items));
    yield;
  }
  return value;
}
