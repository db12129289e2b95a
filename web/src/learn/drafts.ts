// A teacher's drafts, in the browser's storage. Every later version must read what is stored here.

export interface Draft {
  id: string;
  text: string;
}

const draftsKey = "antwave.lessons";
/** This tab's, so that a reload opens the editor again on the same draft. */
const editingKey = "antwave.editing";
const mostDrafts = 8;

/** The latest comes first. */
export function loadDrafts(): Draft[] {
  try {
    const drafts: Draft[] = JSON.parse(localStorage.getItem(draftsKey) ?? "").drafts;
    return drafts.filter(({ id, text }) => typeof id === "string" && typeof text === "string");
  } catch {
    return [];
  }
}

/** Returns false if the storage is blocked or full. */
export function saveDraft(draft: Draft): boolean {
  const drafts = [draft, ...loadDrafts().filter(({ id }) => id !== draft.id)].filter(({ text }) => text.trim());
  try {
    localStorage.setItem(draftsKey, JSON.stringify({ version: 1, drafts: drafts.slice(0, mostDrafts) }));
    return true;
  } catch {
    return false;
  }
}

/** The id of the draft that was being edited before a reload. A link that was followed to here has its own lesson. */
export function recallEditing(): string | null {
  const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (arrival?.type === "navigate") return null;
  try {
    return sessionStorage.getItem(editingKey);
  } catch {
    return null;
  }
}

export function rememberEditing(id: string | null): void {
  try {
    if (id === null) sessionStorage.removeItem(editingKey);
    else sessionStorage.setItem(editingKey, id);
  } catch {
    // The editor then stays closed after a reload.
  }
}

export function titleOf(text: string): string {
  return /^#+ +(.{1,60})/m.exec(text)?.[1]?.trim() ?? "Untitled";
}
