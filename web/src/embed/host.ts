import type { App } from "../app";
import type { Player } from "../run/player";
import { keyIn } from "../shell/address";
import { throttled, watch } from "../signal";
import { sentence } from "../words";
import { type Command, isForPlayer, readCommand } from "./commands";
import type { Rest } from "./rest";

const progressMillis = 100;

/** The page that holds the player. It obeys that page alone, and tells it how the run is going. */
export class Host {
  private obey: (command: Command) => Promise<void> = async () => {};
  private release = (): void => {};
  /** Commands wait for the player to be ready, and then for each other. */
  private queue = new Promise<void>((resolve) => {
    this.release = resolve;
  });

  constructor(wake: () => void) {
    window.addEventListener("message", ({ source, data }) => {
      if (source !== window.parent || source === window || !isForPlayer(data)) return;
      try {
        const command = readCommand(data);
        this.queue = this.queue.then(() => this.obey(command)).catch(postError);
        wake();
      } catch (cause) {
        postError(cause);
      }
    });
  }

  attach({ player, notices, book, lesson }: App, rest: Rest): void {
    let [ready, last] = [false, ""];
    const report = throttled(progressMillis, () => {
      const now = progress(player, rest);
      if (now && JSON.stringify(now) !== last) post("progress", now);
      if (now) last = JSON.stringify(now);
    });
    this.obey = async (command) => {
      await perform(command, player, rest);
      if (command.antwave === "load") {
        [book.value, lesson.value] = [keyIn(command.link, "book"), keyIn(command.link, "lesson")];
      }
      notices.clearError();
      last = ""; // so that every command is answered
      setTimeout(report);
    };
    watch([player.state], () => {
      if (player.state.value === "error") postError(notices.errorText);
      if (ready || player.state.value === "loading") return;
      ready = true;
      post("ready");
      this.release();
    });
    watch([player.state, player.session.moment, rest.resting], report);
    reportResults(player);
  }
}

async function perform(command: Command, player: Player, rest: Rest): Promise<void> {
  if (command.antwave === "load") {
    await player.open(command.link);
    rest.cancel();
    return;
  }
  if (!player.session.run.value) throw new Error(`There is no run to ${command.antwave}. Load a link first.`);
  rest.cancel();
  player.failed.value = false;
  if (command.antwave === "seek") player.seek(command.cycle);
  else player[command.antwave]();
}

function progress({ state, session }: Player, { resting }: Rest): object | null {
  const [run, moment] = [session.run.value, session.moment.value];
  if (!run || !moment || state.value === "loading" || state.value === "error") return null;
  return {
    state: resting.value ? "resting" : state.value,
    cycle: moment.cycle,
    cycles: run.cycles,
    best: moment.score,
    blocked: moment.caveat.blocked,
  };
}

/** Once each time that a run reaches its end. */
function reportResults({ state, session }: Player): void {
  let reported: object | null = null;
  watch([state, session.moment], () => {
    const [run, moment] = [session.run.value, session.moment.value];
    if (state.value !== "done") reported = null;
    else if (run && moment?.done && reported !== run) {
      reported = run;
      const { cycle, score: best, digest, caveat } = moment;
      const reproduced = run.check ? run.check === digest : null;
      post("result", { cycle, best, blocked: caveat.blocked, digest, link: `${run.link}&check=${digest}`, reproduced });
    }
  });
}

function postError(cause: unknown): void {
  post("error", { message: sentence(cause) });
}

/** Any origin may hear: the player knows nothing but the links that its host gave it. */
function post(antwave: "ready" | "progress" | "result" | "error", details: object = {}): void {
  if (window.parent !== window) window.parent.postMessage({ antwave, ...details }, "*");
}
