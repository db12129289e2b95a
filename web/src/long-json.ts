// JSON with long lists, such as a large network's demands, written and read a piece at a time.
import type { Steps } from "./turns";

const pieceItems = 2000;
const partLength = 50_000;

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

/** In order, these make what JSON.stringify gives for plain data. */
function* fragments(value: unknown): Generator<string> {
  let before = "";
  if (isLong(value)) {
    for (const piece of piecesOf(value)) {
      yield (before || "[") + piece.slice(1, -1);
      before = ",";
    }
    yield "]";
  } else if (isRecord(value)) {
    yield "{";
    for (const [key, field] of Object.entries(value)) {
      if (field === undefined) continue;
      yield `${before}${JSON.stringify(key)}:`;
      yield* fragments(field);
      before = ",";
    }
    yield "}";
  } else yield JSON.stringify(value);
}

export function* stringify(value: unknown): Steps<string> {
  let text = "";
  for (const fragment of fragments(value)) {
    text += fragment;
    yield;
  }
  return text;
}

/** The JSON as parts of UTF-8, which can be handed to a worker without being copied. */
export function* encode(value: unknown): Steps<Uint8Array[]> {
  const [encoder, parts] = [new TextEncoder(), [] as Uint8Array[]];
  let text = "";
  for (const fragment of fragments(value)) {
    text += fragment;
    if (text.length < partLength) continue;
    parts.push(encoder.encode(text));
    text = "";
    yield;
  }
  return [...parts, encoder.encode(text)];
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
