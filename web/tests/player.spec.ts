// Session, Player and the edits, in Node. A small stand-in for the solver lets each test hold back or lose a reply.
import { expect, test } from "@playwright/test";
import { Refusal, WorkerLost } from "../src/go-worker";
import { changeNetwork, toggleLink } from "../src/run/edits";
import { Player } from "../src/run/player";
import type { Solver } from "../src/run/solver";

Object.assign(globalThis, {
  matchMedia: () => ({ matches: false }),
  requestAnimationFrame: (tick: () => void) => setTimeout(tick, 1),
  cancelAnimationFrame: clearTimeout,
  document: { hidden: false },
});

const algorithm = (name: string) => ({
  name,
  usual: name === "guo",
  defaults: { cycles: "100", rev: name === "scout" ? "2" : "1" },
  events: ["cut", "mend"],
  legend: {},
  problem: {
    name: "plan",
    key: "plan",
    linkVersion: 1,
    anyNetwork: true,
    views: ["trails", "light"],
    endView: "light",
    lines: [{ key: "best" }],
  },
});

/** Its score in cycle n is 1000 − n, and one call runs at most ten cycles. */
class StandIn {
  calls: string[] = [];
  loseNext = "";
  private cycle = 0;
  private cycles = 0;

  async call(method: string, request: { link: string; cycle: number; rows: number }) {
    this.calls.push(method);
    await new Promise((resolve) => setTimeout(resolve));
    if (method === this.loseNext) {
      [this.loseNext, this.cycle] = ["", 0];
      throw new WorkerLost("The worker stopped.");
    }
    const answers: Record<string, () => unknown> = {
      catalogue: () => ({ algorithms: ["guo", "scout"].map(algorithm), parameters: [{ key: "cycles", max: 1e6 }] }),
      open: () => this.open(request.link),
      seek: () => this.seek(request.cycle, request.rows),
      record: () => ({ steps: 3, choices: [] }),
      lookAhead: () => ({ cycle: this.cycles, digest: "end" }),
    };
    return { value: answers[method]?.(), bytes: new Uint8Array() };
  }

  close() {}

  private open(link: string) {
    const { v: _, net = "small", at, speed, ...given } = Object.fromEntries(new URLSearchParams(link.slice(1)));
    const values: Record<string, string | undefined> = { cycles: "100", ...given };
    if (values.rho) throw new Refusal("rho is wrong");
    if (net === "huge" && values.algo !== "scout") throw new Refusal("in any words at all", "scout");
    const events = ["cut", "mend"].flatMap((key) =>
      (values[key]?.split(",") ?? []).map((item) => ({
        key,
        what: item.split("@")[0],
        cycle: Number(item.split("@")[1]),
      })),
    );
    [this.cycle, this.cycles] = [0, Number(values.cycles)];
    const run = { link, net, values, events, cycles: this.cycles, view: { at, speed }, notes: [], ants: [[0, 1, 1]] };
    return { ...run, algorithm: algorithm(values.algo ?? "guo"), network: { links: [{}, {}, {}] } };
  }

  private seek(to: number, rows: number) {
    this.cycle = Math.min(to, this.cycles, (to < this.cycle ? 0 : this.cycle) + 10);
    const history = Array.from({ length: Math.max(0, this.cycle - rows) }, (_, row) => 1000 - rows - row);
    const done = this.cycle === this.cycles;
    return { cycle: this.cycle, done, history, digest: done ? "end" : undefined };
  }
}

let player: Player;
let solver: StandIn;
let recovered: string[];

test.beforeEach(() => {
  [solver, recovered] = [new StandIn(), []];
  player = new Player({ onRecovered: (why) => recovered.push(why) }, solver as Solver);
});
test.afterEach(() => player.close());

const place = () =>
  expect.poll(() => `${player.state.value} ${player.session.moment.value?.cycle}`, { intervals: [5] });

test("two quick cuts both land in the cycle on show", async () => {
  await player.open("#v=1&at=40");
  await place().toBe("paused 40");
  await toggleLink(player, 0);
  expect(player.session.moment.value).toBeNull();
  await Promise.all([toggleLink(player, 1), toggleLink(player, 2)]);
  expect(player.session.run.value?.values.cut).toBe("0@40,1@40,2@40");
  await place().toBe("paused 40");
});

test("a second toggle undoes a cut in its own cycle, and mends it in a later one", async () => {
  await player.open("#v=1&at=40");
  await Promise.all([toggleLink(player, 0), toggleLink(player, 0), toggleLink(player, 1)]);
  expect(player.session.run.value?.values).toMatchObject({ cut: "1@40" });
  player.seek(95);
  await place().toBe("paused 95");
  await toggleLink(player, 1);
  expect(player.session.run.value?.values).toMatchObject({ cut: "1@40", mend: "1@95", cycles: "195" });
});

test("going back shows no cycle on the way, and keeps the later history", async () => {
  await player.open("#v=1&at=60");
  await place().toBe("paused 60");
  const shown: unknown[] = [];
  player.session.moment.subscribe(() => shown.push(player.session.moment.value?.cycle));
  player.seek(35);
  await place().toBe("paused 35");
  expect([shown, player.session.history.cycles, player.session.history.at(59)]).toEqual([[35], 60, 941]);
});

test("a lost worker is given the link again, and the run goes on", async () => {
  await player.open("#v=1&at=20");
  await place().toBe("paused 20");
  solver.loseNext = "seek";
  player.seek(50);
  await place().toBe("paused 50");
  expect([recovered.length, solver.calls.filter((call) => call === "open").length]).toEqual([1, 2]);
  expect(player.session.history.cycles).toBe(50);
});

test("a refused link leaves the run as it was", async () => {
  const run = await player.open("#v=1&at=20");
  await expect(player.open("#v=1&rho=2")).rejects.toThrow("rho is wrong");
  expect(player.session.run.value).toBe(run);
  await place().toBe("paused 20");
});

test("with no animation nothing is recorded, and Play at the end starts again", async () => {
  await player.open("#v=1&speed=max");
  await place().toBe("done 100");
  expect(solver.calls).not.toContain("record");
  player.speed.value = "slow";
  player.play();
  await place().toBe("running 0");
});

test("a step back from the start of a cycle is the last step of the one before", async () => {
  await player.open("#v=1&at=7");
  await place().toBe("paused 7");
  player.stepBack();
  await place().toBe("paused 6");
  await expect.poll(() => player.time.value).toBe(3);
});

test("a network that is too large goes to the algorithm that the solver names, at its newest revision", async () => {
  await player.open("#v=1&at=0");
  const run = await changeNetwork(player, "huge");
  expect(run.values).toMatchObject({ algo: "scout", rev: "2" });
});
