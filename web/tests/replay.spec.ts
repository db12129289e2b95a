// The browsers' half of the replay guard. core/run/replay_test.go is the other.
import { execFileSync } from "node:child_process";
import { expect } from "@playwright/test";
import { firefoxPath, launchFirefox } from "./browsers";
import { projectRoot } from "./host";
import { test } from "./webkit";

interface Outcome {
  link: string;
  digest: string;
  bound?: { value: number; weights: number[] };
}

let native: Outcome[] = [];

test.beforeAll(() => {
  const random = process.env.ANTWAVE_RANDOM_LINKS ?? "60";
  const args = ["run", "./core/tools/replayer", "-links", "core/run/testdata/links.txt", "-random", random];
  const lines = execFileSync("go", args, { cwd: projectRoot, encoding: "utf8", maxBuffer: 2 ** 28 });
  native = JSON.parse(`[${lines.trim().split("\n")}]`);
  expect(native.length).toBeGreaterThan(Number(random));
});

/** Runs in the page: replays links in a worker made of the site's own files, with no stage to wait for. */
async function replayInWorker(links: string[]): Promise<Outcome[]> {
  const manifest = JSON.parse(document.getElementById("asset-manifest")?.textContent ?? "");
  const packed = (await fetch(manifest["solver.wasm"].url)).body;
  const bytes = await new Response(packed?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  const worker = new Worker(manifest["worker.js"].url);
  const send = (message: object) =>
    new Promise<Uint8Array>((resolve, reject) => {
      worker.onmessage = ({ data }) => (data.error ? reject(new Error(data.error)) : resolve(data.bytes));
      worker.postMessage(message);
    });
  const call = (method: string, request: object) =>
    send({ method, request: [new TextEncoder().encode(JSON.stringify(request))], payload: [] });
  await send({ module: await WebAssembly.compile(bytes) });
  const outcomes: Outcome[] = [];
  for (const address of links) {
    await call("open", { link: address });
    await call("seek", { cycle: 2 ** 30, rows: 2 ** 30, millis: 1e7 });
    const { link, digest, bound } = JSON.parse(new TextDecoder().decode(await call("file", { kind: "result" })));
    outcomes.push(bound ? { link, digest, bound } : { link, digest });
  }
  worker.terminate();
  return outcomes;
}

/** A link with a packed network and a cut, to open in the page itself. */
function sample(): Outcome {
  return native.find(({ link }) => /net=\d.*cut=/.test(link)) as Outcome;
}

/** Runs in the page. */
const ending = () => [...document.querySelectorAll("#verdict, #digest")].map(({ textContent }) => textContent);

const links = (): string[] => native.map(({ link }) => link);

test("Chromium gives the native digests and bounds", async ({ page }) => {
  await page.goto(`./${sample().link}&speed=max`);
  await expect(page.locator("#verdict, #digest")).toHaveText(["Reproduced exactly.", sample().digest]);
  expect(await page.evaluate(replayInWorker, links())).toEqual(native);
});

test("Firefox gives the native digests and bounds", async ({ baseURL }) => {
  test.skip(!firefoxPath, "Firefox is not on PATH; Debian has it in firefox-esr");
  const browser = await launchFirefox();
  try {
    const page = await browser.newPage();
    await page.goto(`${baseURL}${sample().link}&speed=max`);
    await page.waitForSelector("body[data-state=done]", { timeout: 60_000 });
    expect(await page.evaluate(ending)).toEqual(["Reproduced exactly.", sample().digest]);
    expect(await page.evaluate(replayInWorker, links())).toEqual(native);
  } finally {
    await browser.close();
  }
});

test("WebKit gives the native digests and bounds", async ({ webkit: page, baseURL }) => {
  await page.goto(`${baseURL}${sample().link}&speed=max`);
  await page.waitFor("body[data-state=done]");
  expect(await page.evaluate(ending)).toEqual(["Reproduced exactly.", sample().digest]);
  expect(await page.evaluate(replayInWorker, links())).toEqual(native);
});
