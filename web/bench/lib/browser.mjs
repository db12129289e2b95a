// What the page's benchmarks share: a browser, a server, and ways to measure.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chromium } from "@playwright/test";

export const full = process.argv.includes("--full");
export const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function header(...titles) {
  console.log();
  row(...titles);
  console.log(`${"|---".repeat(titles.length)}|`);
}

/** Runs the built command line, and returns what it prints. */
export function antwave(args, input) {
  return execFileSync("bin/antwave", args, { input, maxBuffer: 1 << 30, stdio: "pipe" }).toString();
}

/** The start of a link to a network file's text. */
export function linkTo(file) {
  const { link } = JSON.parse(antwave(["solve", "-", "--algo", "shortest", "--json"], file));
  return `#v=1&${link.match(/net=[^&]+/)[0]}`;
}

/** Gives some work the system's Chromium, and the address of dist/ on loopback. */
export async function withBrowser(work) {
  const search = "command -v chromium || command -v chromium-browser || command -v google-chrome";
  const executablePath = process.env.ANTWAVE_CHROMIUM || execFileSync("sh", ["-c", search]).toString().trim();
  const browser = await chromium.launch({ executablePath, args: ["--enable-unsafe-swiftshader"] });
  const server = spawn("bin/antwave", ["serve", "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
  try {
    await work(browser, /http\S+/.exec(await once(server.stdout, "data"))[0]);
  } finally {
    server.kill();
    await browser.close();
  }
}

/** Does some work, and returns a function from a thread's name to the processor time of each of its tasks, in milliseconds. */
export async function threadTimes(browser, page, work) {
  await browser.startTracing(page, { categories: ["toplevel", "__metadata"] });
  await work();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const thread = ({ pid, tid }) => `${pid} ${tid}`;
  return (name) => {
    const named = new Set(traceEvents.filter(({ args }) => args?.name === name).map(thread));
    const tasks = traceEvents.filter(
      (event) => named.has(thread(event)) && event.name === "ThreadControllerImpl::RunTask",
    );
    return tasks.map(({ tdur = 0 }) => tdur / 1000);
  };
}

/** The most processor time that one task of the page's main thread takes while some work is done. */
export async function longestTask(browser, page, work) {
  const tasks = (await threadTimes(browser, page, work))("CrRendererMain");
  return `${Math.round(tasks.reduce((most, millis) => Math.max(most, millis)))} ms`;
}
