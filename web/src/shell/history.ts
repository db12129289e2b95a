// Writes the address, no faster than every browser allows.

/** Chromium takes a longer address from a script, but cannot load it again. */
const longestFragment = 2_000_000;
/** Older WebKit refuses more than 100 changes in 30 s. A burst of 30, and then two a second, make at most 90. */
const burst = 30;
export const restMillis = 500;

let spare = burst;
let counted = 0;

/** `written` marks an entry that this page wrote in full, as against a link that it has yet to read. */
export function changeAddress(
  method: "pushState" | "replaceState",
  fragment: string,
  written: boolean,
): "changed" | "too soon" | "refused" | "too long" {
  if (fragment.length > longestFragment) return "too long";
  const now = performance.now();
  [spare, counted] = [Math.min(burst, spare + (now - counted) / restMillis), now];
  if (spare < 1) return "too soon";
  spare--;
  try {
    history[method](written ? "written" : null, "", fragment);
  } catch {
    return "refused";
  }
  // Some browsers refuse without a word.
  return location.hash === new URL(fragment, location.href).hash ? "changed" : "refused";
}

export function isWritten(): boolean {
  return history.state === "written";
}
