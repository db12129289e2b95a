// The command line that repeats a run.
import type { Catalogue } from "../run/messages";
import type { Run } from "../run/session";

/** Linux refuses a longer argument, but not a longer echo, which is part of the shell. */
const longestArgument = 100_000;

/** `solve` or `simulate` where the network has a name, because its flags are easy to change. Otherwise `replay`. */
export function commandFor(run: Run, check: string, catalogue: Catalogue | null): string {
  if (catalogue?.networks.some(({ name }) => name === run.net)) {
    return `antwave ${run.values.problem === "live" ? "simulate" : "solve"} ${run.net} ${flags(run)}`;
  }
  const link = quote(check ? `${run.link}&check=${check}` : run.link);
  return link.length > longestArgument ? `echo ${link} | antwave replay -` : `antwave replay ${link}`;
}

/** Defaults never change, so they can be left out. The newest revision may, so rev stays. */
function flags({ values: { algo, seed, problem: _, ...rest }, algorithm, network }: Run): string {
  const defaults: Record<string, string> = { ...algorithm.defaults, fibre: network.fibre };
  const changed = Object.entries(rest).filter(([key, value]) => value !== defaults[key] || key === "rev");
  return [["algo", algo], ["seed", seed], ...changed].map(([key, value = ""]) => `--${key} ${quote(value)}`).join(" ");
}

/** Double quotes suit sh, PowerShell and cmd alike, since the solver writes no $, `, \, !, % or quote in a link. */
function quote(word: string): string {
  return /^[\w.-]+$/.test(word) ? word : `"${word}"`;
}
