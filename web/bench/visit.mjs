// What a first visit costs from a host that compresses nothing, and how long the one file holds the main thread.
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { header, longestTask, median, row, withBrowser } from "./lib/browser.mjs";

const megabytes = (bytes) => `${(bytes / 1e6).toFixed(2)} MB`;

/** Runs in the page. It notes when the ants start to move. */
function noteStart() {
  new MutationObserver(() => {
    if (document.body?.dataset.state === "running") window.started ??= performance.now();
  }).observe(document, { subtree: true, attributeFilter: ["data-state"] });
}

/** A new window goes on loading the browser's own toolbar for a while, which would be counted against the page. */
async function quietPage(browser) {
  const page = await browser.newPage();
  await page.waitForTimeout(1500);
  return page;
}

async function visit(browser, address) {
  const page = await quietPage(browser);
  await page.addInitScript(noteStart);
  const replies = [];
  page.on("response", (reply) => replies.push([reply.url(), Number(reply.headers()["content-length"] ?? 0)]));
  await page.goto(address);
  const millis = await (await page.waitForFunction(() => window.started, null, { polling: 100 })).jsonValue();
  await page.close();
  const bytes = (pattern) => replies.reduce((sum, [url, size]) => sum + (pattern.test(url) ? size : 0), 0);
  return { millis, all: bytes(/^http/), readable: bytes(/(\/|\.css)$/) };
}

/** What no page could avoid: the milliseconds that it takes to fetch, unpack and compile the two programs. */
async function unpacking(browser, address) {
  const page = await quietPage(browser);
  await page.route("**/*.js", (route) => route.abort());
  await page.goto(address);
  const millis = await page.evaluate(async () => {
    const manifest = JSON.parse(document.getElementById("asset-manifest").textContent);
    const began = performance.now();
    const compile = async (name) => {
      const { body } = await fetch(manifest[name].url, { cache: "no-store" });
      await WebAssembly.compile(await new Response(body.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer());
    };
    await Promise.all(["solver.wasm", "stage.wasm"].map(compile));
    return performance.now() - began;
  });
  await page.close();
  return millis;
}

async function oneFile(browser) {
  const path = resolve("dist/antwave.html");
  row("The one file", megabytes(statSync(path).size), "12 MB");
  const page = await browser.newPage();
  await page.goto(`${pathToFileURL(path)}#v=1&at=0`);
  await page.waitForSelector("body[data-state=paused] [data-renderer=ready]", { timeout: 120_000 });
  const longest = await longestTask(browser, page, async () => {
    const buffer = Buffer.from("From,To\nAlder,Birch\nBirch,Cherry\nCherry,Alder\n");
    await page.setInputFiles("input[type=file]", { name: "links.csv", mimeType: "text/csv", buffer });
    await page.waitForURL((url) => !url.hash.includes("net=paper-9"));
  });
  row("Its longest task while it unpacks the readers and opens a file", longest, "100 ms");
}

await withBrowser(async (browser, address) => {
  const [visits, floors] = [[], []];
  for (let i = 0; i < 5; i++) {
    visits.push(await visit(browser, address));
    floors.push(await unpacking(browser, address));
  }
  header("Loading", "Measured", "At most");
  row("A first visit", megabytes(visits[0].all), "4.5 MB");
  row("Until the explainer can be read", `${Math.round(visits[0].readable / 1000)} kB`, "150 kB");
  const [start, floor] = [median(visits.map(({ millis }) => millis)), median(floors)];
  row("Until ants move, on loopback; median of 5 with an empty cache", `${(start / 1000).toFixed(2)} s`, "3 s");
  row(`That, over the ${Math.round(floor)} ms of unpacking and compiling`, (start / floor).toFixed(1), "4");
  await oneFile(browser);
});
