// The main thread's processor time a frame with 10,000 ants on the stage, and how much is drawn while paused.
// The time is all scripts' together: the page's, the stage's and Ebitengine's. The graphics card's is not in it.
import { full, header, linkTo, row, withBrowser } from "./lib/browser.mjs";

const ants = 10_000;

/** A grid whose ants all cross it from side to side, so that none arrives while it is measured. */
function grid(columns, rows, diagonals) {
  const id = (x, y) => `${x}.${y}`;
  const cells = Array.from({ length: columns * rows }, (_, i) => [i % columns, Math.floor(i / columns)]);
  const steps = [
    [1, 0],
    [0, 1],
    ...(diagonals
      ? [
          [1, 1],
          [-1, 1],
        ]
      : []),
  ];
  const inside = (x, y) => x >= 0 && x < columns && y < rows;
  return {
    format: "antwave-network",
    version: 1,
    nodes: cells.map(([x, y]) => ({ id: id(x, y), x, y })),
    links: cells.flatMap(([x, y]) =>
      steps
        .filter(([dx, dy]) => inside(x + dx, y + dy))
        .map(([dx, dy]) => ({ source: id(x, y), target: id(x + dx, y + dy) })),
    ),
    demands: cells
      .filter(([x]) => x === 0 || x === columns - 1)
      .map(([x, y]) => ({ source: id(x, y), target: id(columns - 1 - x, rows - 1 - y), channels: ants / rows / 2 })),
  };
}

/** Runs in every frame of the page. Ebitengine's draw calls of one picture all come in one task. */
function countPictures() {
  const { drawElements } = WebGL2RenderingContext.prototype;
  let counted = false;
  WebGL2RenderingContext.prototype.drawElements = function (...args) {
    if (!counted) {
      top.pictures = (top.pictures ?? 0) + 1;
      counted = true;
      queueMicrotask(() => {
        counted = false;
      });
    }
    drawElements.apply(this, args);
  };
}

async function measure(browser, name, link, view = "speed=slow&at=0&step=2") {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.addInitScript(countPictures);
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const read = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    const millis = 1000 * metrics.find(({ name }) => name === "ScriptDuration").value;
    return { millis, pictures: await page.evaluate("window.pictures") };
  };
  const during = async (millis) => {
    const before = await read();
    await page.waitForTimeout(millis);
    const after = await read();
    return { millis: after.millis - before.millis, pictures: after.pictures - before.pictures };
  };
  await page.goto(`${link}&${view}`);
  await page.waitForSelector("body[data-state=paused] [data-renderer=ready]", { timeout: 120_000 });
  await page.locator(".board-legend li").first().waitFor({ timeout: 120_000 });
  await page.click("#play");
  await during(5000);
  const walking = await during(6000);
  await page.click("#play");
  await during(1500);
  const paused = await during(2000);
  const each = (walking.millis / walking.pictures).toFixed(1);
  row(name, `${each} ms, over ${walking.pictures} frames`, paused.pictures);
  await page.close();
}

await withBrowser(async (browser, url) => {
  const link = (network) => url + linkTo(JSON.stringify(network));
  header("10,000 ants on", "Processor time a frame", "Frames drawn in 2 s paused");
  const small = `${link(grid(20, 5, false))}&algo=guo&ants=channel`;
  await measure(browser, "100 nodes, 175 links, GU/O, in step", small);
  await measure(browser, "The same in time-lapse", small, "at=0");
  if (full) await measure(browser, "5,000 nodes, 19,552 links, scout", `${link(grid(100, 50, true))}&algo=scout`);
});
