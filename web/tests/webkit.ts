// Drives Safari's engine, as WebKitGTK, over plain WebDriver. Neither Playwright nor Puppeteer can drive the system's.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { expect } from "@playwright/test";
import { findProgram } from "./browsers";
import { test as base } from "./visit";

interface WebKitPage {
  goto(url: string): Promise<void>;
  evaluate<A, R>(work: (argument: A) => R, argument?: A): Promise<Awaited<R>>;
  waitFor(selector: string): Promise<void>;
  /** A PNG of the window. */
  screenshot(): Promise<Buffer>;
}

/** Gives a test a page in WebKit, on a screen of its own, or skips the test where there is no WebKit. */
export const test = base.extend<{ webkit: WebKitPage }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  webkit: async ({}, use) => {
    const missing = !findProgram("WebKitWebDriver") || !findProgram("Xvfb");
    base.skip(missing, "WebKitWebDriver or Xvfb is not on PATH; Debian has them in webkit2gtk-driver and xvfb");
    // The browser ends when its screen does, even in the middle of a script.
    const screen = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1280x800x24"]);
    const env = { ...process.env, DISPLAY: `:${String(await once(screen.stdout, "data")).trim()}` };
    const port = await freePort();
    const driver = spawn("WebKitWebDriver", [`--port=${port}`], { env, stdio: "ignore" });
    try {
      const address = `http://127.0.0.1:${port}`;
      await expect(() => command("GET", `${address}/status`)).toPass({ timeout: 20_000 });
      const capabilities = { alwaysMatch: { timeouts: { script: null } } };
      const { sessionId } = await command<{ sessionId: string }>("POST", `${address}/session`, { capabilities });
      await use(pageOf(`${address}/session/${sessionId}`));
    } finally {
      driver.kill();
      screen.kill();
    }
  },
});

function pageOf(session: string): WebKitPage {
  const evaluate: WebKitPage["evaluate"] = (work, argument) =>
    command("POST", `${session}/execute/sync`, { script: `return (${work})(arguments[0])`, args: [argument ?? null] });
  const has = (selector: string) => evaluate((wanted: string) => document.querySelector(wanted) !== null, selector);
  return {
    evaluate,
    goto: (url) => command("POST", `${session}/url`, { url }),
    waitFor: (selector) => expect.poll(() => has(selector), { message: selector, timeout: 60_000 }).toBe(true),
    screenshot: async () => Buffer.from(await command<string>("GET", `${session}/screenshot`), "base64"),
  };
}

async function command<T>(method: string, url: string, request?: object): Promise<T> {
  const response = await fetch(url, { method, body: request && JSON.stringify(request) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
  return value;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}
