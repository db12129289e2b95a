// How long the page is held up by the largest network that it takes.
import { antwave, full, header, longestTask, median, row, withBrowser } from "./lib/browser.mjs";

const file = antwave(["generate", "mesh", "--nodes", "5000", "--degree", "7.9", "--channels", "200000"]);

/** By the name of what was done, the milliseconds of its longest task in each visit. */
const longest = new Map();

async function visit(browser, address) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  page.setDefaultTimeout(300_000);
  const measure = async (name, work) => {
    const task = await longestTask(browser, page, async () => {
      await work();
      await page.waitForTimeout(4000);
    });
    longest.set(name, [...(longest.get(name) ?? []), Number.parseInt(task, 10)]);
  };
  await page.goto(`${address}#v=1&at=0`);
  await page.waitForSelector("body[data-state=paused] [data-renderer=ready]");
  // The driver hands a file over by script, which is slow work that a visitor's file does not cause.
  await page.evaluate((text) => Object.assign(window, { largest: new File([text], "largest.json") }), file);
  await measure("Opening the file, until ants walk", async () => {
    await page.evaluate(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(window.largest);
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    });
    await page.waitForFunction(() => /Scout/.test(document.title) && document.body.dataset.state === "running", null, {
      polling: 500,
    });
  });
  await measure("Opening the editor on it", () => page.keyboard.press("d"));
  await measure("Moving a node there", async () => {
    for (const key of [".", "ArrowLeft"]) await page.keyboard.press(key);
  });
  await page.close();
}

await withBrowser(async (browser, address) => {
  for (let i = 0; i < (full ? 5 : 1); i++) await visit(browser, address);
});
header("5,000 nodes and 200,000 channels", "The longest task, median", "Range");
for (const [name, millis] of longest) {
  row(name, `${median(millis)} ms`, `${Math.min(...millis)} to ${Math.max(...millis)} ms`);
}
