// Keeps the address and the run in step, in both directions.
import type { App, Panel } from "../app";
import type { Run } from "../run/session";
import { throttled, watch } from "../signal";
import { nextTurn } from "../turns";
import { changeAddress, isWritten, restMillis } from "./history";

/** Changes to one setting that come this close together share an entry in the browser's history. */
const coalesceMillis = 1200;
/** A refused address is written again after this long. */
const retryMillis = 2000;
/** Browsers are slow to take a longer link than this, so it is written apart from other work. */
const longLink = 100_000;

/** What a bare address opens: the paper's GU/O, with a deposit large enough that it learns within seconds. */
export const openingRun = "#v=1&net=paper-9&algo=guo&seed=1&cycles=150&q=2000";

/** A key that is needed before the solver, which reads the rest of the link, may be downloaded. */
export function keyIn(fragment: string, key: "v" | "net" | "problem" | "embed" | "lesson" | "book"): string | null {
  const unescaped = fragment.replace(/%(?:25)*([0-9a-f]{2})/gi, (_, hex) => String.fromCharCode(Number(`0x${hex}`)));
  // The escapes of Markdown and HTML, line breaks, the > of a quoted mail, and invisible characters.
  const tidy = unescaped.replace(/[^!-~]|[\\>]|amp;/g, "");
  return [...tidy.matchAll(new RegExp(`[#&]${key}=([0-9a-z-]+)`, "gi"))].at(-1)?.[1] ?? null;
}

const asksForEmbed = (fragment: string): boolean => keyIn(fragment, "embed") === "1";

/** Whether this page is the compact player. */
export const embedded = asksForEmbed(location.hash);

/** The lesson that a teacher's copy of the one-file app opens on. */
const carriedBook = document.getElementById("carried-book")?.textContent ?? null;

/** The view keys for what is on show, ready to follow a link. With `moment` they include the playhead. */
export function viewKeys({ player, panel, lesson }: App, moment: boolean): string {
  const step = player.lapse.value < 0 ? Math.floor(player.time.value) : 0;
  const keys = {
    at: moment && player.cycle,
    step: moment && step > 0 && step !== Infinity && step,
    ant: player.follow.value ?? false,
    speed: player.speed.value !== "auto" && player.speed.value,
    view: player.chosenView.value ?? false,
    routes: player.routes.value !== "best" && player.routes.value,
    panel: panel.value !== "learn" && panel.value,
    lesson: lesson.value !== null && encodeURIComponent(lesson.value),
  };
  return Object.entries(keys)
    .map(([key, value]) => (value === false ? "" : `&${key}=${value}`))
    .join("");
}

/** A teacher's lesson comes last in a link, so that the run survives if the link is cut short. */
export function bookKey({ book }: App): string {
  return book.value === null ? "" : `&book=${book.value}`;
}

/** The link to the run on show, with its moment if it is paused. It is empty while there is no run. */
export function fragmentOnShow(app: App): string {
  const { player, session } = app;
  const [run, state] = [session.run.value, player.state.value];
  if (!run) return "";
  const check = run.check || (state === "done" ? session.moment.value?.digest : "");
  const held = state === "paused" || (state === "loading" && !player.eager);
  return `${run.link}${check ? `&check=${check}` : ""}${viewKeys(app, held)}${bookKey(app)}`;
}

/** "Nine European cities · GU/O · seed 7". */
export function runName({ network, algorithm, values }: Run): string {
  return `${network.name?.slice(0, 80) || "Your network"} · ${algorithm.title.split(":")[0]} · seed ${values.seed}`;
}

/** Opens a scene of the lesson on show, as a new entry in the history. If it fails, the present run goes on. */
export type Visit = (fragment: string) => Promise<void>;

export function mountAddress(app: App): Visit {
  const { player, session, notices } = app;
  const embedKey = embedded ? "&embed=1" : "";
  /** The fragment as this page last read or wrote it. Any other is the visitor's, and is about to be read. */
  let known = location.hash;
  let reading = 0;
  let last = { run: session.run.value, changed: "", when: 0 };
  /** Whether the next address to be written gets an entry of its own. */
  let push = false;
  let unwritten: Run | null = null;
  let unfolded = false;
  let timer = 0;

  function read(): void {
    if (asksForEmbed(location.hash) !== embedded) {
      location.reload();
      return;
    }
    known = location.hash;
    push = false;
    // In an entry that this page wrote, a missing key means the default. In any other link it means "as it is".
    const revisited = isWritten();
    const lesson = keyIn(known, "lesson");
    const book = keyIn(known, "book") ?? (lesson === null ? carriedBook : null);
    if (lesson || revisited || book !== app.book.value) app.lesson.value = lesson;
    app.book.value = book;
    open(known.length > 1 ? known : openingRun, revisited)
      .catch(refuse)
      .finally(write);
  }

  function visit(fragment: string): Promise<void> {
    push = changeAddress("pushState", fragment + bookKey(app), false) !== "changed";
    known = location.hash;
    return open(fragment, false).finally(write);
  }

  async function open(fragment: string, revisited: boolean): Promise<void> {
    const error = notices.errorText;
    reading++;
    try {
      const run = await player.open(fragment);
      if (run.view.panel || revisited) app.panel.value = (run.view.panel ?? "learn") as Panel;
      // The details that one link has unfolded fold away with the next.
      if (run.view.details || unfolded) app.details.value = unfolded = run.view.details === "1";
      if (notices.errorText === error) notices.clearError();
      last = { run, changed: "", when: 0 };
    } finally {
      reading--;
    }
  }

  function refuse(cause: unknown): void {
    player.pause();
    player.failed.value = true;
    const afresh = (): void => location[embedded ? "replace" : "assign"](`${openingRun}${embedKey}${bookKey(app)}`);
    const resume = (): void => {
      player.failed.value = false;
    };
    notices.error(cause, { "Start afresh": afresh, ...(session.run.value && { "Keep the run I had": resume }) });
  }

  /** Whether a run gets an entry of its own in the history. An embedded player's would be its host's too. */
  function isNewEntry(run: Run): boolean {
    if (run.link === last.run?.link) return false;
    const differs = (key: string): boolean => run.values[key] !== last.run?.values[key];
    const changed = run.net === last.run?.net ? Object.keys(run.values).filter(differs).join() : "net";
    const slid = session.catalogue.value?.parameters.some(({ key, slider }) => key === changed && slider);
    const drawn = changed.replace("cycles,", "") === run.algorithm.problem.field?.event;
    const again = (drawn || (slid && changed === last.changed)) && performance.now() - last.when < coalesceMillis;
    last = { run, changed, when: performance.now() };
    return !again && !embedded;
  }

  function write(): void {
    const run = session.run.value;
    if (!run || reading > 0 || player.failed.value || location.hash !== known) return;
    const fragment = fragmentOnShow(app) + embedKey;
    push = isNewEntry(run) || push;
    document.title = `${runName(run)} · Antwave`;
    if (fragment === known && isWritten() && !push) return;
    const outcome = changeAddress(push ? "pushState" : "replaceState", fragment, true);
    known = location.hash;
    clearTimeout(timer);
    if (outcome === "changed") [push, unwritten] = [false, null];
    else if (outcome !== "too long") timer = window.setTimeout(write, outcome === "refused" ? retryMillis : restMillis);
    if ((outcome === "refused" || outcome === "too long") && unwritten !== run) {
      unwritten = run;
      notices.note("This browser will not put the run in its address. Use Share to keep it.");
    }
  }

  const writeInTurn = (): void => {
    if ((session.run.value?.link.length ?? 0) > longLink) void nextTurn().then(write);
    else write();
  };
  const writeSoon = throttled(250, writeInTurn);
  watch([session.run, player.state, player.failed, app.panel, app.lesson, app.book], writeInTurn);
  watch([session.moment, player.time, player.follow, player.speed, player.routes, player.chosenView], writeSoon);
  session.run.subscribe(() => {
    for (const note of session.run.value?.notes ?? []) notices.note(note);
  });
  window.addEventListener("hashchange", read);
  read();
  return visit;
}
