// The solver's speed in the page, and how quickly the page answers.
import { antwave, full, header, linkTo, longestTask, median, row, withBrowser } from "./lib/browser.mjs";

/** Runs in the page: the milliseconds from an action until an element's text, or else the state, is as wanted. */
function timeUntil({ hash, press, id, wanted }) {
  return new Promise((resolve) => {
    const began = performance.now();
    const observer = new MutationObserver(() => {
      const now = id ? document.getElementById(id).textContent : document.body.dataset.state;
      if (now !== wanted) return;
      observer.disconnect();
      resolve(performance.now() - began);
    });
    observer.observe(document.body, { subtree: true, childList: true, attributeFilter: ["data-state"] });
    if (hash) location.hash = hash;
    else document.getElementById(press).click();
  });
}

const state = (page, name) => page.waitForSelector(`body[data-state=${name}]`, { state: "attached", timeout: 300_000 });

async function show(page, hash, name) {
  await page.evaluate((to) => location.assign(to), hash);
  await page.waitForTimeout(300);
  await state(page, name);
}

function nativeRun(link) {
  const began = performance.now();
  const [, digest] = /Digest +(\w+)/.exec(antwave(["replay", "-"], link));
  return { millis: performance.now() - began, digest };
}

/** Another run comes first, so that no checkpoint is kept; by then the bound, in its own worker, has been found. */
async function pageRun(page, link, digest) {
  await show(page, `${link.replace(/&(algo|cycles)=\w+/g, "")}&algo=shortest&speed=max`, "done");
  await page.waitForSelector("#rival:not(:empty)", { state: "attached", timeout: 300_000 });
  return page.evaluate(timeUntil, { hash: `${link}&speed=max`, id: "digest", wanted: digest });
}

async function speed(page) {
  const mesh = linkTo(antwave(["generate", "mesh", "--nodes", "100", "--degree", "5", "--channels", "6000"]));
  const larger = linkTo(antwave(["generate", "mesh", "--nodes", "300", "--channels", "20000"]));
  const aWhile = (link) => {
    const args = ["solve", "-", "--algo", "scout", "--conversion", "none", "--time", "2s", "--json"];
    const { network } = JSON.parse(antwave(["replay", `${link}&algo=shortest`, "--json"]));
    return `${link}&algo=scout&conversion=none&cycles=${JSON.parse(antwave(args, JSON.stringify(network))).history.length}`;
  };
  const runs = [
    ["GU/O, an ant a channel, paper-15, 250 cycles", "#v=1&net=paper-15&ants=channel", "0.1 s; 0.5 s"],
    ["The same, 20,000 cycles", "#v=1&net=paper-15&ants=channel&cycles=20000", "3 times"],
    ["LU, europe-18, 8,000 cycles", "#v=1&net=europe-18&algo=lu&cycles=8000", "3 times"],
    ["GU/D, 100 nodes, 6,000 channels, 30 cycles", `${mesh}&algo=gud`, "3 times"],
    ["Scout without conversion, 300 nodes, 20,000 channels", aWhile(larger), "3 times"],
  ];
  header("Run (median of 3)", "Native", "In the page", "Ratio", "At most");
  for (const [name, link, target] of full ? runs : runs.slice(0, 2)) {
    const [native, inPage] = [[], []];
    for (let i = 0; i < 3; i++) {
      const { millis, digest } = nativeRun(link);
      native.push(millis);
      inPage.push(await pageRun(page, link, digest));
    }
    const seconds = (times) => `${(median(times) / 1000).toFixed(2)} s`;
    row(name, seconds(native), seconds(inPage), (median(inPage) / median(native)).toFixed(1), target);
  }
}

async function slowestSeek(page) {
  let slowest = 0;
  for (const net of full ? ["paper-4", "paper-9", "paper-15", "nsfnet-14", "europe-18"] : ["nsfnet-14"]) {
    await show(page, `#v=1&net=${net}&ants=channel&at=0`, "paused");
    await page.waitForTimeout(1500);
    const { x, y, width, height } = await page.locator("#chart").boundingBox();
    for (const share of [0.97, 0.3, 0.8, 0.12, 0.55]) {
      await page.evaluate(() => {
        window.seeking = new Promise((resolve) => {
          addEventListener("pointerdown", ({ timeStamp }) => {
            const watcher = new MutationObserver(() => resolve(performance.now() - timeStamp));
            watcher.observe(document.getElementById("cycle"), { childList: true });
          });
        });
      });
      await page.mouse.click(x + share * width, y + height / 2);
      slowest = Math.max(slowest, await page.evaluate("window.seeking"));
      await page.waitForTimeout(500);
    }
  }
  return `${Math.round(slowest)} ms`;
}

async function slowestPause(page) {
  const times = [];
  for (let i = 0; i < 5; i++) {
    await page.waitForTimeout(700);
    times.push(await page.evaluate(timeUntil, { press: "play", wanted: "paused" }));
    await page.evaluate(() => document.getElementById("play").click());
  }
  return `${Math.round(Math.max(...times))} ms`;
}

async function answering(browser, page) {
  header("Answering", "Measured", "At most");
  row("Seeking on the chart, with an ant a channel: the slowest", await slowestSeek(page), "200 ms");
  await show(page, "#v=1&net=europe-18&ants=channel&cycles=2000000&speed=max", "running");
  row("Pausing with no animation: the slowest of 5", await slowestPause(page), "100 ms");
  const everySpeed = await longestTask(browser, page, async () => {
    for (const key of "[[[[]]]]") {
      await page.keyboard.press(key);
      await page.waitForTimeout(1500);
    }
  });
  row("The longest task, at every speed", everySpeed, "100 ms");
  await show(page, "#v=1&net=paper-15&at=0&panel=lab", "paused");
  await page.getByRole("radio", { name: "Sweep" }).check();
  const sweeping = await longestTask(browser, page, async () => {
    await page.getByRole("button", { name: "Sweep" }).click();
    await page.locator(".lab-tool:visible").getByRole("button", { name: "Download CSV" }).click({ trial: true });
  });
  row("The longest task during a sweep", sweeping, "100 ms");
}

async function largeNetwork(browser, page) {
  const link = linkTo(antwave(["generate", "mesh", "--nodes", "1000", "--channels", "100000"]));
  const began = performance.now();
  const longest = await longestTask(browser, page, async () => {
    await show(page, `${link}&algo=scout&panel=learn`, "running");
    await page.waitForFunction(() => document.getElementById("best-nwr").textContent, null, {
      timeout: 300_000,
      polling: 100,
    });
    row(
      "1,000 nodes and 100,000 channels: until the first score",
      `${((performance.now() - began) / 1000).toFixed(1)} s`,
      "",
    );
    await page.waitForTimeout(10_000);
  });
  row("Its longest task, from opening the link", longest, "100 ms");
  row("Pausing it: the slowest of 5", await slowestPause(page), "100 ms");
}

/** The memory of the page's script heap and its workers' WebAssembly, early and late in a long run. */
async function memory(browser, address) {
  const page = await browser.newPage();
  await page.route("**/worker-*.js", async (route) => {
    const spy =
      "{ const i = WebAssembly.instantiate; WebAssembly.instantiate = async (...a) => (self.made = await i(...a)); }";
    await route.fulfill({ contentType: "text/javascript", body: spy + (await (await route.fetch()).text()) });
  });
  await page.goto(`${address}#v=1&net=paper-9&cycles=100000&at=10000&speed=max`);
  const session = await page.context().newCDPSession(page);
  const megabytes = async () => {
    await session.send("HeapProfiler.collectGarbage");
    const { usedSize } = await session.send("Runtime.getHeapUsage");
    const solver = await page.workers()[0].evaluate(() => self.made.exports.mem.buffer.byteLength);
    return `page ${(usedSize / 1e6).toFixed(1)} MB, solver ${(solver / 1e6).toFixed(1)} MB`;
  };
  await state(page, "paused");
  const early = await megabytes();
  await page.click("#play");
  await state(page, "done");
  row("Memory at cycle 10,000, then at 100,000", `${early}; ${await megabytes()}`, "a few numbers a cycle");
  await page.close();
}

await withBrowser(async (browser, address) => {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.goto(`${address}#v=1&at=0`);
  await state(page, "paused");
  await speed(page);
  await answering(browser, page);
  if (full) await largeNetwork(browser, page);
  await page.close();
  await memory(browser, address);
});
