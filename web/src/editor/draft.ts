// Keeps the drawing in the browser. The tab's own storage serves a reload, even beside another tab with another
// drawing; the lasting storage serves the next visit.
import { stringify } from "../long-json";
import type { Steps } from "../turns";
import type { Drawing, Ends } from "./drawing";

export interface Draft {
  drawing: Drawing;
  past: Drawing[];
  future: Drawing[];
  /** The link's name for the network that the drawing is, or null once it has been changed. */
  net: string | null;
}

export type Lifetime = "for good" | "in this tab" | "not at all";

const version = 1;
const [draftKey, openKey] = ["antwave-drawing", "antwave-drawing-open"];
const stores = ["sessionStorage", "localStorage"] as const;
/** The undo history is kept only as far as it holds this many nodes, links and demands. */
const mostHistoryItems = 10_000;

/** Merely naming a storage throws where it is blocked. */
function attempt<T>(store: (typeof stores)[number], use: (storage: Storage) => T): T | undefined {
  try {
    return use(window[store]);
  } catch {
    return undefined;
  }
}

/** Says how long the draft will last. */
export function* saveDraft(draft: Draft): Steps<Lifetime> {
  const write = (past: Drawing[], future: Drawing[]) => stringify({ version, ...draft, past, future });
  const [past, future] = [latest(draft.past), latest(draft.future)];
  const whole = yield* write(past, future);
  const kept: boolean[] = [];
  for (const store of stores) {
    const put = (text: string): boolean =>
      attempt(store, (storage) => storage.setItem(draftKey, text) ?? true) ?? false;
    yield;
    kept.push(put(whole) || (past.length + future.length > 0 && put(yield* write([], []))));
  }
  const [inTab, lasting] = kept;
  // An older draft in the tab would hide the newer, lasting one.
  if (lasting && !inTab) attempt("sessionStorage", (storage) => storage.removeItem(draftKey));
  return lasting ? "for good" : inTab ? "in this tab" : "not at all";
}

function latest(drawings: Drawing[]): Drawing[] {
  let items = 0;
  const tooMany = ({ nodes, links, demands }: Drawing) => {
    items += 1 + nodes.length + links.length + demands.length;
    return items > mostHistoryItems;
  };
  return drawings.slice(drawings.findLastIndex(tooMany) + 1);
}

/** A draft that cannot be read is set aside under another key, not overwritten, and the reason is thrown. */
export function loadDraft(): Draft | null {
  const text = stores.map((store) => attempt(store, (storage) => storage.getItem(draftKey))).find(Boolean);
  if (!text) return null;
  let cause = "is damaged";
  try {
    const { version: found, drawing, past, future, net } = JSON.parse(text);
    if (found > version) cause = "is from a newer Antwave";
    if (found === version && [drawing, ...past, ...future].every(isDrawing)) return { drawing, past, future, net };
  } catch {
    // Damaged, as said below.
  }
  attempt("localStorage", (storage) => storage.setItem(`${draftKey}-unread`, text));
  throw new Error(`The drawing kept in this browser ${cause}, so it was set aside.`);
}

function isDrawing({ nodes, links, demands, fibre, geographic }: Drawing): boolean {
  const joins = ({ source, target }: Ends) => [source, target].every((node) => Number.isInteger(node) && node in nodes);
  return (
    typeof geographic === "boolean" &&
    typeof fibre === "string" &&
    nodes.every(({ id, place }) => typeof id === "string" && place.length === 2 && place.every(Number.isFinite)) &&
    links.every(joins) &&
    demands.every((demand) => joins(demand) && Number.isInteger(demand.channels))
  );
}

export function rememberOpen(open: boolean): void {
  attempt("sessionStorage", (storage) => (open ? storage.setItem(openKey, "1") : storage.removeItem(openKey)));
}

export function wasOpen(): boolean {
  return attempt("sessionStorage", (storage) => storage.getItem(openKey)) === "1";
}
